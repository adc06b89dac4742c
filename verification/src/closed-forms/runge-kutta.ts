/** The state at x + h, by one classical step of y′ = slope(x, y). */
export function rungeKutta(
  slope: (x: number, y: readonly number[]) => readonly number[],
  x: number,
  y: readonly number[],
  h: number,
): number[] {
  const ahead = (run: number, k: readonly number[]): readonly number[] =>
    slope(
      x + run,
      y.map((v, i) => v + run * k[i]),
    );
  const k1 = slope(x, y);
  const k2 = ahead(h / 2, k1);
  const k3 = ahead(h / 2, k2);
  const k4 = ahead(h, k3);
  return y.map((v, i) => v + (h * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i])) / 6);
}
