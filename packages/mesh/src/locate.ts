import { MeshError, quote } from "./errors.ts";
import { position, scales } from "./geometry.ts";
import { memoise } from "./memoise.ts";
import type { Cell, CellType, Mesh } from "./mesh.ts";
import { nearestPoint, searchInterior } from "./nearest-point.ts";
import type { Point } from "./points.ts";
import { referenceCell } from "./reference-cell.ts";
import { nodeParents } from "./shapes.ts";

export interface Location {
  readonly cell: number;
  /** Reference coordinates in that cell. */
  readonly xi: number[];
  /** From the point to this place: exactly 0 when the mesh holds the point, to within round-off. */
  readonly distance: number;
}

const parentsOf = memoise((type: CellType) => {
  const { shape, order } = referenceCell(type);
  return nodeParents(shape, order);
});

/** Over any cell, the mid-nodes' shape functions sum to at most this in magnitude; tri15 comes closest. */
const overshoot = 3.5;

/** A lower bound on the distance to a cell: that to the box round its vertices, widened by its curvature. */
function leastDistance({ dimension, coordinates }: Mesh, { type, nodes }: Cell, point: Point): number {
  const { vertexCount } = referenceCell(type);
  const parents = parentsOf(type);
  let sum = 0;
  for (let d = 0; d < dimension; d++) {
    let low = Infinity;
    let high = -Infinity;
    let bulge = 0;
    for (let local = 0; local < nodes.length; local++) {
      const x = coordinates[nodes[local] * dimension + d];
      if (local < vertexCount) {
        low = Math.min(low, x);
        high = Math.max(high, x);
      } else {
        let straight = 0;
        for (const parent of parents[local]) straight += coordinates[nodes[parent] * dimension + d];
        bulge = Math.max(bulge, Math.abs(x - straight / parents[local].length));
      }
    }
    sum += Math.max(0, Math.max(low - point[d], point[d] - high) - overshoot * bulge) ** 2;
  }
  return Math.sqrt(sum);
}

/** The cell that holds the point, or else the nearest place in the mesh. Each call passes over all cells. */
export function locate(mesh: Mesh, point: readonly number[]): Location {
  if (point.length !== mesh.dimension || !point.every(Number.isFinite)) {
    throw new MeshError(`A point of this mesh must be ${mesh.dimension} numbers, not ${quote(point)}.`);
  }
  const { size, reach } = scales(mesh);
  const roundOff = 1e-12 * size + 1e-14 * reach;
  const least = mesh.cells.map((cell) => leastDistance(mesh, cell, point));
  const search = (cell: number, method: typeof nearestPoint): Location => {
    const { type, nodes } = mesh.cells[cell];
    const offsets = nodes.map((node) => position(mesh, node).map((x, d) => x - point[d]));
    const { xi, distance } = method(referenceCell(type), offsets);
    return { cell, xi, distance: distance <= roundOff ? 0 : distance };
  };

  let closest = 0;
  for (let cell = 0; cell < least.length; cell++) {
    if (least[cell] < least[closest]) closest = cell;
    if (least[cell] > roundOff) continue;
    const found = search(cell, searchInterior);
    if (found.distance === 0) return found;
  }

  let best = search(closest, nearestPoint);
  const rivals = [...least.keys()].filter((cell) => least[cell] < best.distance);
  for (const cell of rivals.sort((a, b) => least[a] - least[b])) {
    if (least[cell] >= best.distance) break;
    const found = search(cell, nearestPoint);
    if (found.distance < best.distance) best = found;
  }
  return best;
}
