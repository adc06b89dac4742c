const MOST_SWEEPS = 60;

/** Of a symmetric tridiagonal matrix, the largest first, by the QR method with Wilkinson's shift. */
export function tridiagonalEigenpairs(
  diagonal: readonly number[],
  beside: readonly number[],
): { value: number; vector: Float64Array }[] {
  const d = [...diagonal];
  const e = beside.slice(0, d.length - 1);
  const vectors = d.map((_, i) => new Float64Array(d.length).fill(1, i, i + 1));
  const isNegligible = (i: number): boolean =>
    !(Math.abs(e[i]) > Number.EPSILON * (Math.abs(d[i]) + Math.abs(d[i + 1])));

  for (let last = d.length - 1; last > 0; last--) {
    for (let sweep = 0; sweep < MOST_SWEEPS && !isNegligible(last - 1); sweep++) {
      let first = last - 1;
      while (first > 0 && !isNegligible(first - 1)) first--;
      const half = (d[last - 1] - d[last]) / 2;
      const shift = d[last] - e[last - 1] ** 2 / (half + (half < 0 ? -1 : 1) * Math.hypot(half, e[last - 1]));
      // Each rotation clears `bulge` against `lead`, and makes a new bulge one row down.
      let [lead, bulge] = [d[first] - shift, e[first]];
      for (let i = first; i < last; i++) {
        const length = Math.hypot(lead, bulge);
        const [c, s] = length === 0 ? [1, 0] : [lead / length, bulge / length];
        if (i > first) e[i - 1] = length;
        const [a, b, between] = [d[i], d[i + 1], e[i]];
        d[i] = c * c * a + 2 * c * s * between + s * s * b;
        d[i + 1] = a + b - d[i];
        lead = e[i] = c * s * (b - a) + (c * c - s * s) * between;
        if (i + 1 < last) [bulge, e[i + 1]] = [s * e[i + 1], c * e[i + 1]];
        rotate(vectors[i], vectors[i + 1], c, s);
      }
    }
  }
  return d.map((value, i) => ({ value, vector: vectors[i] })).sort((a, b) => b.value - a.value);
}

function rotate(x: Float64Array, y: Float64Array, c: number, s: number): void {
  for (let k = 0; k < x.length; k++) {
    const held = x[k];
    x[k] = c * held + s * y[k];
    y[k] = c * y[k] - s * held;
  }
}
