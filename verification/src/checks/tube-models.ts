// The models that the suites on tubes and spheres share.
import type { CellType } from "@isochor/mesh";
import type { Model } from "isochor";
import type { Tube } from "../closed-forms/tube.ts";

export type Shape = Omit<Model, "materials">;
type Radii = Pick<Tube, "inner" | "outer">;

/** A long tube, as one row of axisymmetric cells. The probe `bore` is its displacement there. */
export function slice({ inner, outer }: Radii, cells: number, cell: CellType, pressure: number): Shape {
  return {
    mesh: {
      box: {
        origin: [inner, 0],
        size: [outer - inner, (outer - inner) / cells],
        divisions: [cells, 1],
        cell,
      },
    },
    analysis: "axisymmetric",
    constraints: ["ymin", "ymax"].map((on) => ({ on, y: 0 })),
    loads: [{ on: "xmin", pressure }],
    probes: { bore: { displacement: [inner, 0] } },
  };
}

export const SYMMETRY = [
  { on: "bottom", y: 0 },
  { on: "left", x: 0 },
];

/** The same, as a quarter in plane strain. */
export function quarter(
  { inner, outer }: Radii,
  divisions: number[],
  cell: CellType,
  pressure: number,
): Shape {
  return {
    mesh: { ring: { inner, outer, divisions, cell } },
    analysis: "plane-strain",
    constraints: SYMMETRY,
    loads: [{ on: "bore", pressure }],
    probes: { bore: { displacement: [inner, 0] } },
  };
}

/** A unit square in plane strain with free sides. The probe `force` is its nominal stress. */
export function stretched(stretch: number, cell: CellType): Shape {
  return {
    mesh: { box: { size: [1, 1], divisions: [2, 2], cell } },
    analysis: "plane-strain",
    constraints: [
      { on: "xmin", x: 0 },
      { on: "ymin", y: 0 },
      { on: "xmax", x: stretch - 1 },
    ],
    probes: { force: { reaction: "xmax" } },
  };
}

/** From the xx, yy, zz and xy of a stress, at an angle from the x axis of a tube along z. */
export function polar([xx, yy, , xy]: Iterable<number>, angle: number): { radial: number; hoop: number } {
  const radial = (xx + yy) / 2 + ((xx - yy) / 2) * Math.cos(2 * angle) + xy * Math.sin(2 * angle);
  return { radial, hoop: xx + yy - radial };
}
