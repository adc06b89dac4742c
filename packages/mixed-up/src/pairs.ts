import type { FieldSpec, Formulation } from "@isochor/kernel";
import type { CellType } from "@isochor/mesh";
import { needsCells } from "@isochor/terms";
import { mixedElement } from "./element.ts";

const QUADRATIC_PRODUCTS: readonly CellType[] = ["quad8", "quad9", "hex20", "hex27"];

/** Not inf-sup stable: its displacements converge, but its pressure can form a checkerboard. */
export function q1p0(): Formulation {
  return pair("q1p0", "linear displacement, constant pressure", ["quad4", "hex8"], "constant");
}

export function q2q1(): Formulation {
  return pair("q2q1", "quadratic displacement, continuous linear pressure", QUADRATIC_PRODUCTS, "continuous");
}

/** The pressure is linear in the cell's reference coordinates, as in Aly (1981). */
export function q2p1(): Formulation {
  return pair("q2p1", "quadratic displacement, discontinuous linear pressure", QUADRATIC_PRODUCTS, "linear");
}

export function p2p1(): Formulation {
  return pair("p2p1", "quadratic simplices, continuous linear pressure", ["tri6", "tet10"], "continuous");
}

function pair(
  name: string,
  summary: string,
  cells: readonly CellType[],
  space: FieldSpec["space"],
): Formulation {
  return {
    name,
    family: "mixed-up",
    summary,
    misfit({ cell, analysis }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      if (cells.some((type) => type === cell.type)) return undefined;
      return needsCells(cells);
    },
    element: ({ material }, declare) =>
      mixedElement(material, declare({ name: "pressure", space, unit: "stress", role: "multiplier" })),
  };
}
