import type { Formulation } from "@isochor/kernel";
import { type Material, material } from "@isochor/materials";
import { type CellType, referenceCell } from "@isochor/mesh";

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

export function rubberWith(bulk: number | "incompressible"): Material {
  return material({ model: "neo-hooke", mu: 1, bulk });
}

/** Why a formulation cannot be diagnosed on a cell, which is in plane strain if it is plane. */
export function misfitOn(
  formulation: Formulation,
  type: CellType,
  bulk: number | "incompressible" = 1e4,
): string | undefined {
  const cell = referenceCell(type);
  return formulation.misfit({
    cell,
    analysis: cell.dimension === 3 ? "3d" : "plane-strain",
    material: rubberWith(bulk),
  });
}

/** The cells of order 1 and 2 that a formulation can be diagnosed on, the plane ones first. */
export function fittingCells(formulation: Formulation): CellType[] {
  return CELLS.filter((cell) => !misfitOn(formulation, cell));
}
