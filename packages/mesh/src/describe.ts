// Cells and places, as messages name them.
import { MeshError } from "./errors.ts";
import { position } from "./geometry.ts";
import type { Mesh } from "./mesh.ts";
import { mean, type Point } from "./points.ts";

/** The number that the user knows a cell by. */
export function cellLabel(mesh: Mesh, cell: number): number {
  return mesh.cellLabels?.[cell] ?? cell + 1;
}

export function formatPoint(point: Point): string {
  const scale = Math.max(...point.map(Math.abs));
  return `(${point.map((x) => (Math.abs(x) < 1e-12 * scale ? 0 : Number(x.toPrecision(6)))).join(", ")})`;
}

/** Such as "12 (quad4, near (0.5, 1))". */
export function describeCell(mesh: Mesh, cell: number): string {
  const { type, nodes } = mesh.cells[cell];
  const centre = mean(nodes.map((node) => position(mesh, node)));
  return `${cellLabel(mesh, cell)} (${type}, near ${formatPoint(centre)})`;
}

export function repeatedCell(mesh: Mesh, copy: number, original: number): MeshError {
  return new MeshError(
    `Cell ${describeCell(mesh, copy)} has the same nodes as cell ${cellLabel(mesh, original)}. Delete one of them.`,
  );
}

/** `sign` is what shows it, such as "its Jacobian is zero". */
export function tangledCell(mesh: Mesh, cell: number, sign: string): MeshError {
  return new MeshError(
    `Cell ${describeCell(mesh, cell)} is tangled: ${sign} inside it. Check the order and the positions of its nodes, or remesh there.`,
  );
}
