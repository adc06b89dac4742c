import { augmentedLagrangian } from "@isochor/penalty";
import type { Formulation } from "isochor";
import { planeStrainBoreDisplacement } from "../closed-forms/tube.ts";
import { tube } from "../cylinder.ts";
import { grid, PRESSURE, type Row, row } from "./aly-rows.ts";
import { type Check, check, gather, printed, type Suite } from "./check.ts";

type Pressure = "continuous" | "discontinuous";

/** The element of his equations 3.8b and 4.2. */
function hisElement(pressure: Pressure): Formulation {
  return augmentedLagrangian({ pressure, invariants: "shifted", rule: "full" });
}

/** Table 4.2: the bore displacement at each pressure, which is the same on both of his meshes. */
const INFLATION: [number, string][] = [
  [150, "7.182"],
  [165, "9.571"],
  [180, "14.02"],
  [187.5, "18.92"],
  [195, "44.78"],
];

async function* inflation([pressure, text]: [number, string]): AsyncGenerator<Check> {
  const source = "Aly (1981), Table 4.2";
  const name = `aly-tube: p = ${pressure}`;
  const exact = planeStrainBoreDisplacement(tube, pressure);
  yield check({ name: `${name}, closed form: u`, source, actual: exact, ...printed(text) });
  for (const cells of [5, 9]) {
    const shape = grid(cells, pressure);
    yield* row({
      name: `${name}, ${cells} quad8`,
      table: "4.2",
      shape,
      formulation: hisElement("continuous"),
      values: [text],
    });
  }
}

/** Table 4.6, which is the same for quad8 and quad9. Its 372.30 is the 372.3 of Table 4.4, with a zero added. */
const ELEMENTS: [pressure: Pressure, cells: number, values: Row["values"]][] = [
  ["continuous", 1, ["7.176", "-96.36", "372.3"]],
  ["discontinuous", 1, ["7.176", "-96.36", "372.3"]],
  ["continuous", 5, ["7.182", "-137.4", "551.1"]],
  ["discontinuous", 5, ["7.182", "-137.4", "550.9"]],
];

async function* elements(): AsyncGenerator<Check> {
  const mixed = (
    table: string,
    cell: "quad8" | "quad9",
    [pressure, cells, values]: (typeof ELEMENTS)[number],
  ): Row => ({
    name: `aly-tube: ${pressure} pressure, ${cells} ${cell}`,
    table,
    shape: grid(cells, PRESSURE, cell),
    formulation: hisElement(pressure),
    values,
  });
  for (const cell of ["quad8", "quad9"] as const)
    for (const entry of ELEMENTS) yield* row(mixed("4.6", cell, entry));
  yield* row(mixed("4.5", "quad8", ["continuous", 9, ["7.182", "-129.5", "511.4"]]));
}

export const alyTube: Suite = {
  name: "aly-tube",
  title: "The tube of Aly (1981), with an augmented Lagrangian",
  run: () => gather(...INFLATION.map(inflation), elements()),
};
