// The meshes of Aly (1981), and the rows of his tables.
import { quadrature } from "@isochor/mesh";
import type { Formulation, MaterialSpec } from "isochor";
import { tube } from "../cylinder.ts";
import { altered } from "./altered.ts";
import { type Check, check, printed } from "./check.ts";
import { solved } from "./solved.ts";
import { polar, quarter, type Shape, slice } from "./tube-models.ts";

export const PRESSURE = 150;

export function rubber(bulk: number | "incompressible"): MaterialSpec[] {
  return [{ model: "mooney-rivlin", c10: tube.c10, c01: tube.c01, bulk }];
}

/** One and five cells are axisymmetric. Nine are in plane strain, and lie 3 × 3, as the radius of his stresses shows. */
export function grid(cells: number, pressure = PRESSURE, cell: "quad8" | "quad9" = "quad8"): Shape {
  return cells === 9 ? quarter(tube, [3, 3], cell, pressure) : slice(tube, cells, cell, pressure);
}

export interface Row {
  readonly name: string;
  readonly table: string;
  readonly shape: Shape;
  readonly formulation: Formulation;
  readonly bulk?: number;
  /** The bore displacement, then the radial and hoop stress at the innermost 2 × 2 Gauss point. Null is left out. */
  readonly values: readonly (string | null)[];
}

/** Of that point, in a cell of 30°. */
const ANGLE = (Math.PI / 12) * (1 - 1 / Math.sqrt(3));

export async function* row({ name, table, shape, formulation, bulk, values }: Row): AsyncGenerator<Check> {
  const sampled = altered(formulation, (element) => ({
    extraQuadrature: quadrature("quadrilateral", 3),
    stress: (_, out, cell) => element.stress(cell.extraPoints[0], out, cell),
  }));
  const result = await solved({
    ...shape,
    formulation: sampled,
    materials: rubber(bulk ?? "incompressible"),
    // Some values lie within a millionth of where their last digit changes.
    tolerance: 1e-10,
  });
  const stress = result?.state?.fields.cells.stress ?? [];
  const { radial, hoop } =
    shape.analysis === "axisymmetric" ? { radial: stress[0], hoop: stress[2] } : polar(stress, ANGLE);
  const ours = { u: result?.probes.bore[0] ?? null, σr: radial, σθ: hoop };
  const source = `Aly (1981), Table ${table}`;
  for (const [k, [quantity, actual]] of Object.entries(ours).entries()) {
    const text = values[k];
    if (text) yield check({ name: `${name}: ${quantity}`, source, actual, ...printed(text) });
  }
}
