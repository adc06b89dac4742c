import { MeshError, quote } from "./errors.ts";
import { nodeCount, nodeDistance, scales } from "./geometry.ts";
import type { Facet, Mesh, MeshSet } from "./mesh.ts";
import { enclosed } from "./sets.ts";

/** For each axis, a value or the two ends of a closed interval. An axis left out is unbounded. */
export interface Ranges {
  readonly x?: number | readonly [number, number];
  readonly y?: number | readonly [number, number];
  readonly z?: number | readonly [number, number];
}

const singlePrecision = 2 ** -23;

/** How far each node lies outside the ranges. */
function misses(mesh: Mesh, ranges: Ranges): Float64Array {
  const miss = new Float64Array(nodeCount(mesh));
  for (const [d, axis] of (["x", "y", "z"] as const).entries()) {
    const range = ranges[axis];
    if (range === undefined) continue;
    if (d >= mesh.dimension) throw new MeshError(`z is ${quote(range)}, but the mesh is 2D. Leave z out.`);
    const ends = Array.isArray(range) ? range : [range, range];
    if (ends.length !== 2 || ends.some((end) => typeof end !== "number" || Number.isNaN(end))) {
      throw new MeshError(`${axis} must be a number or a pair [from, to], not ${quote(range)}.`);
    }
    const [low, high] = [Math.min(...ends), Math.max(...ends)];
    for (let node = 0; node < miss.length; node++) {
      const x = mesh.coordinates[node * mesh.dimension + d];
      miss[node] = Math.max(miss[node], low - x, x - high);
    }
  }
  return miss;
}

/**
 * The nodes inside the ranges, and the facets and cells wholly inside; `boundary` has those of the facets
 * that lie on the body's surface. A node may miss by a millionth of the mesh's size plus single-precision
 * round-off, but never by more than a tenth of the way to its nearest neighbour.
 */
export function select(mesh: Mesh, ranges: Ranges): MeshSet & { boundary: Facet[] } {
  const miss = misses(mesh, ranges);
  const { size, reach } = scales(mesh);
  const tolerance = 1e-6 * size + singlePrecision * reach;
  const inside = new Uint8Array(miss.length);
  for (let node = 0; node < miss.length; node++) inside[node] = miss[node] <= tolerance ? 1 : 0;
  for (const { nodes } of mesh.cells) {
    for (const node of nodes) {
      if (!inside[node] || miss[node] === 0) continue;
      for (const other of nodes) {
        if (other !== node && miss[node] > nodeDistance(mesh, node, other) / 10) inside[node] = 0;
      }
    }
  }
  return enclosed(mesh, inside);
}
