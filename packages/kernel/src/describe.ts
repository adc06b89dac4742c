import type { Mesh } from "@isochor/mesh";

export const axisNames = ["x", "y", "z"] as const;

export function describePoint(point: ArrayLike<number>): string {
  return `(${Array.from(point, (x) => Number(x.toPrecision(4))).join(", ")})`;
}

/** A cell as its user knows it: by its number in the file, and by where it is. */
export function describeCell(mesh: Mesh, cell: number): string {
  const { nodes } = mesh.cells[cell];
  const centre = axisNames.slice(0, mesh.dimension).map((_, axis) => {
    return (
      nodes.reduce((sum, node) => sum + mesh.coordinates[node * mesh.dimension + axis], 0) / nodes.length
    );
  });
  return `cell ${mesh.cellLabels?.[cell] ?? cell + 1} near ${describePoint(centre)}`;
}
