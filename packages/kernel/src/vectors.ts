// Vector algebra for setting a problem up and judging a step. Most of it allocates, so no hot loop uses it.
import type { Mesh } from "@isochor/mesh";

/** Directions that are closer than this to depending on one another do. */
const DEPENDENT = 1e-6;

/** The unit vectors along x, y and z. */
export const AXES = [0, 1, 2].map((axis) => [0, 1, 2].map((i) => Number(i === axis)));

export function unit(vector: readonly number[]): number[] {
  const length = Math.hypot(...vector);
  return vector.map((x) => x / length);
}

/** One step of Gram and Schmidt. Returns the vector's components in the longer basis; nothing if it adds nothing. */
export function extendBasis(
  basis: number[][],
  vector: readonly number[],
  least = DEPENDENT,
): number[] | undefined {
  const local = basis.map((axis) => axis.reduce((sum, x, i) => sum + x * vector[i], 0));
  const rest = vector.map((x, i) => basis.reduce((left, axis, k) => left - local[k] * axis[i], x));
  const length = Math.hypot(...rest);
  if (!(length > least)) return undefined;
  basis.push(rest.map((x) => x / length));
  return [...local, length];
}

export function positionOf({ dimension, coordinates }: Mesh, node: number): Float64Array {
  return coordinates.subarray(dimension * node, dimension * (node + 1));
}

export function largestMagnitude(values: ArrayLike<number>): number {
  let most = 0;
  for (let k = 0; k < values.length; k++) most = Math.max(most, Math.abs(values[k]));
  return most;
}
