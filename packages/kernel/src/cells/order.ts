import { bounds, type Mesh } from "@isochor/mesh";

/** A place on the curve and a cell's index share one double, which sorts far faster than pairs do. */
const CURVE_BITS = 27;
const INDICES = 2 ** (53 - CURVE_BITS);

/** Sorts cells along Morton's curve, so that those close in the list are close in space, and in the cache. */
export function sortByPlace(mesh: Mesh, cells: readonly number[]): Int32Array {
  const { dimension, coordinates } = mesh;
  const { min, max } = bounds(mesh);
  const levels = Math.floor(CURVE_BITS / dimension);
  const spacing = Math.max(...max.map((high, axis) => high - min[axis])) / 2 ** levels;
  const keys = new Float64Array(cells.length);
  cells.forEach((cell, index) => {
    const { nodes } = mesh.cells[cell];
    let place = 0;
    for (let axis = 0; axis < dimension; axis++) {
      let sum = 0;
      for (const node of nodes) sum += coordinates[node * dimension + axis];
      const step = Math.floor((sum / nodes.length - min[axis]) / spacing);
      for (let bit = 0; bit < levels; bit++) place |= ((step >> bit) & 1) << (bit * dimension + axis);
    }
    keys[index] = place * INDICES + cell;
  });
  return new Int32Array(keys.sort().map((key) => key % INDICES));
}
