/** Below this strain a body has only moved, and the rest is round-off. */
export const LEAST_STRAIN = 1e-9;

/** |E|², with Green's E, for the F whose nine numbers begin at `start`. */
export function squaredStrain(F: Float64Array, start = 0): number {
  let sum = 0;
  for (let i = start; i < start + 3; i++) {
    for (let j = start; j < start + 3; j++)
      sum += ((F[i] * F[j] + F[3 + i] * F[3 + j] + F[6 + i] * F[6 + j] - Number(i === j)) / 2) ** 2;
  }
  return sum;
}
