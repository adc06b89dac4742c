// The models and tools that the suites on tubes and spheres share.
import type { Element } from "@isochor/kernel";
import type { CellType } from "@isochor/mesh";
import { type Formulation, formulations, type Model, type Result, solve } from "isochor";
import type { Tube } from "../closed-forms/tube.ts";
import type { Check } from "./check.ts";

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

/** For a uniform strain, which every cell holds exactly. */
export function exactly(
  expected: number,
  scale = expected,
): { expected: number; tolerance: number; basis: string } {
  return {
    expected,
    tolerance: 1e-7 * Math.abs(scale),
    basis: "a uniform strain, so ten times the solver's tolerance",
  };
}

/** Nothing if the solve stopped short. */
export async function solved(model: Model): Promise<Result | undefined> {
  const result = await solve(model);
  return result.converged ? result : undefined;
}

export function builtIn(name: string): Formulation {
  return formulations.find((formulation) => formulation.name === name) as Formulation;
}

/** A formulation with part of its element replaced, where a paper samples it at other points. */
export function altered(own: Formulation, change: (element: Element) => Partial<Element>): Formulation {
  return {
    ...own,
    element(setting, declare) {
      const element = own.element(setting, declare);
      return { ...element, ...change(element) };
    },
  };
}

/** From the xx, yy, zz and xy of a stress, at an angle from the x axis of a tube along z. */
export function polar([xx, yy, , xy]: Iterable<number>, angle: number): { radial: number; hoop: number } {
  const radial = (xx + yy) / 2 + ((xx - yy) / 2) * Math.cos(2 * angle) + xy * Math.sin(2 * angle);
  return { radial, hoop: xx + yy - radial };
}

export async function gather(...parts: AsyncIterable<Check>[]): Promise<Check[]> {
  const checks: Check[] = [];
  for (const part of parts) for await (const own of part) checks.push(own);
  return checks;
}
