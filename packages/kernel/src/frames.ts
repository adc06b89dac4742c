// A node that is held along slanting directions has axes of its own, the first of which span those directions. Its
// equations and its prescribed unknowns are in those axes; states, residuals and cells stay in x, y and z.
import type { Region } from "./cells/region.ts";

/** Plain data, which threads can share. */
export interface Frames {
  readonly dimension: number;
  /** The axes of each such node, row by row, under the number of its first unknown. */
  readonly axes: ReadonlyMap<number, Float64Array>;
}

const before = new Float64Array(3);

/** Turns the components at `first`, `first + stride` and so on into a node's axes, or back. */
function turn(
  axes: Float64Array,
  n: number,
  values: Float64Array,
  first: number,
  stride: number,
  back: boolean,
): void {
  for (let i = 0; i < n; i++) before[i] = values[first + i * stride];
  for (let i = 0; i < n; i++) {
    let sum = 0;
    for (let j = 0; j < n; j++) sum += axes[back ? j * n + i : i * n + j] * before[j];
    values[first + i * stride] = sum;
  }
}

/** A vector over the unknowns, in the nodes' own axes. It is the vector itself if no node has any. */
export function toLocal({ dimension, axes }: Frames, vector: Float64Array): Float64Array {
  const local = axes.size > 0 ? vector.slice() : vector;
  for (const [first, own] of axes) turn(own, dimension, local, first, 1, false);
  return local;
}

/** Turns it back, in place. */
export function toGlobal({ dimension, axes }: Frames, vector: Float64Array): Float64Array {
  for (const [first, own] of axes) turn(own, dimension, vector, first, 1, true);
  return vector;
}

/** Turns the kept part of a cell's residual, and of its whole tangent, into its nodes' axes. */
export function turnCell({ dimension, axes }: Frames, region: Region, index: number): void {
  if (axes.size === 0) return;
  const { residual, tangent, unknowns } = region;
  const { size, kept, vectors } = region.layout;
  for (let at = 0; at < vectors; at += dimension) {
    const own = axes.get(unknowns[index * size + at]);
    if (!own) continue;
    turn(own, dimension, residual, at, 1, false);
    for (let k = 0; k < kept; k++) turn(own, dimension, tangent, at * size + k, size, false);
    for (let k = 0; k < kept; k++) turn(own, dimension, tangent, k * size + at, 1, false);
  }
}
