// Surfaces in space: meshes of triangles and quadrilaterals whose nodes have three coordinates.
import type { Mesh } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";

/** 2 for a plane mesh or a surface in space, 3 for a solid. */
export function cellDimension({ cells }: Mesh): 2 | 3 {
  return referenceCell(cells[0].type).dimension as 2 | 3;
}

export function isSurface(mesh: Mesh): boolean {
  return cellDimension(mesh) < mesh.dimension;
}

/** A plane mesh as the surface z = 0. Any other is returned as it is. */
export function lift(mesh: Mesh): Mesh {
  if (mesh.dimension === 3) return mesh;
  const coordinates = new Float64Array(1.5 * mesh.coordinates.length).map((_, k) =>
    k % 3 < 2 ? mesh.coordinates[k - Math.floor(k / 3)] : 0,
  );
  return { ...mesh, dimension: 3, coordinates };
}

/** The normal of a surface's cell at reference coordinates, as long as its area is to the reference cell's. */
export function areaVector({ cells, coordinates }: Mesh, cell: number, xi: readonly number[]): number[] {
  const { type, nodes } = cells[cell];
  const gradients = referenceCell(type).gradients(xi);
  const [a, b] = [0, 1].map((direction) =>
    [0, 1, 2].map((i) =>
      nodes.reduce(
        (sum, node, k) =>
          sum + gradients[2 * k + direction] * (coordinates[3 * node + i] - coordinates[3 * nodes[0] + i]),
        0,
      ),
    ),
  );
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}
