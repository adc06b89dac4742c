import type { Analysis, Formulation, Problem } from "@isochor/kernel";
import { type Material, material } from "@isochor/materials";
import { box, type CellType, type Mesh, referenceCell } from "@isochor/mesh";

const CELLS: readonly CellType[] = [
  "quad4",
  "quad9",
  "quad8",
  "tri6",
  "tri3",
  "hex8",
  "hex27",
  "hex20",
  "tet10",
  "tet4",
  "wedge18",
  "wedge15",
  "wedge6",
];

export type Bulk = number | "incompressible";

function analysisIn(dimension: number): Analysis {
  return dimension === 3 ? "3d" : "plane-strain";
}

function rubberWith(bulk: Bulk): Material {
  return material({ model: "neo-hooke", mu: 1, bulk });
}

/** Why a formulation cannot be diagnosed on a cell, which is in plane strain if it is plane. */
export function misfitOn(formulation: Formulation, type: CellType, bulk: Bulk = 1e4): string | undefined {
  const cell = referenceCell(type);
  return formulation.misfit({ cell, analysis: analysisIn(cell.dimension), material: rubberWith(bulk) });
}

/** The cells of order 1 and 2 that a formulation can be diagnosed on, the plane ones first. */
export function fittingCells(formulation: Formulation): CellType[] {
  return CELLS.filter((cell) => !misfitOn(formulation, cell));
}

/** A square or a cube of side 1, with `divisions` blocks along each side. */
export function unitBox(cell: CellType, divisions: number): Mesh {
  const size = Array<number>(referenceCell(cell).dimension).fill(1);
  return box({ size, divisions: size.map(() => divisions), cell });
}

/** A body of neo-Hooke rubber with μ = 1. */
export function problemOn(
  mesh: Mesh,
  formulation: Formulation,
  bulk: Bulk,
  constraints: Problem["constraints"] = [],
): Problem {
  const parts = [{ material: rubberWith(bulk), cells: [...mesh.cells.keys()] }];
  return { mesh, analysis: analysisIn(mesh.dimension), formulation, parts, constraints };
}
