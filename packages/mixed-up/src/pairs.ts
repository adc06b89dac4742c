import type { FieldSpec, Formulation } from "@isochor/kernel";
import type { CellType, ReferenceCell } from "@isochor/mesh";
import { needsCells, noteFiller, noteNecking } from "@isochor/terms";
import { mixedElement } from "./element.ts";

const QUADRATIC_PRODUCTS: readonly CellType[] = ["quad8", "quad9", "hex20", "hex27"];
const QUADRATIC_SIMPLICES: readonly CellType[] = ["tri6", "tet10"];
const QUADRATIC_WEDGES: readonly CellType[] = ["wedge15", "wedge18"];

interface Pair {
  readonly name: string;
  readonly summary: string;
  readonly space: FieldSpec["space"];
  readonly cells: readonly CellType[];
  /** Those that it takes only in a body with some of `cells`. */
  readonly guests?: readonly CellType[];
}

/** Not inf-sup stable: its displacements converge, but its pressure can form a checkerboard. */
export function q1p0(): Formulation {
  return pair({
    name: "q1p0",
    summary: "linear displacement, constant pressure",
    space: "constant",
    cells: ["quad4", "hex8"],
    guests: ["tri3", "tet4", "wedge6"],
  });
}

export function q2q1(): Formulation {
  return pair({
    name: "q2q1",
    summary: "quadratic displacement, continuous linear pressure",
    space: "continuous",
    cells: [...QUADRATIC_PRODUCTS, ...QUADRATIC_WEDGES],
    guests: QUADRATIC_SIMPLICES,
  });
}

/** The pressure is linear in the cell's reference coordinates, as in Aly (1981). */
export function q2p1(): Formulation {
  return pair({
    name: "q2p1",
    summary: "quadratic displacement, discontinuous linear pressure",
    space: "linear",
    cells: QUADRATIC_PRODUCTS,
  });
}

export function p2p1(): Formulation {
  return pair({
    name: "p2p1",
    summary: "quadratic simplices, continuous linear pressure",
    space: "continuous",
    cells: QUADRATIC_SIMPLICES,
    guests: [...QUADRATIC_PRODUCTS, ...QUADRATIC_WEDGES],
  });
}

function pair({ name, summary, space, cells, guests = [] }: Pair): Formulation {
  const isOwn = ({ type }: ReferenceCell): boolean => cells.includes(type as CellType);
  return {
    name,
    family: "mixed-up",
    summary,
    misfit({ cell, analysis }, mix = []) {
      if (analysis === "plane-stress") return "does not do plane stress";
      const isGuest = guests.includes(cell.type as CellType) && mix.some(isOwn);
      return isOwn(cell) || isGuest ? undefined : needsCells(cells);
    },
    element(setting, declare) {
      const { cell, material } = setting;
      const p = declare({ name: "pressure", space, unit: "stress", role: "multiplier" });
      // Its name is of one shape of cell. On any other, the same pressure makes Taylor and Hood's pair for that shape.
      const isTaylorHood = space === "continuous" && (!isOwn(cell) || cell.shape === "wedge");
      const element = { ...mixedElement(material, p), ...(isTaylorHood && { variant: "Taylor-Hood" }) };
      return noteNecking(noteFiller(element, cell), setting);
    },
  };
}
