import type { CellType } from "@isochor/mesh";
import type { MeshSpec } from "isochor";

type Grid = { divisions: number[]; cell: CellType };

/** Linear cells, then quadratic cells and quadratic simplices twice their size: all have the same nodes. */
export function onSameNodes(divisions: number[], mesh: (grid: Grid) => MeshSpec): MeshSpec[] {
  const cells: CellType[] = divisions.length === 2 ? ["quad4", "quad9", "tri6"] : ["hex8", "hex27", "tet10"];
  return cells.map((cell, k) =>
    mesh({ cell, divisions: divisions.map((count) => (k === 0 ? count : count / 2)) }),
  );
}
