import { material } from "@isochor/materials";
import { cellTypes, referenceCell } from "@isochor/mesh";
import { analyses, dimensionOf } from "../analysis.ts";
import type { Formulation } from "../formulation.ts";
import { rigidMotions } from "../well-posed/rigid-motion.ts";
import { tangentError, zeroEnergyModes } from "./cell.ts";
import { patchError } from "./patch.ts";
import type { Specimen } from "./specimen.ts";
import { newtonOrder, rigidMotionError } from "./strained.ts";

export type ContractProperty =
  | "patch test at constant volume"
  | "patch test under pressure"
  | "tangent"
  | "rigid motion"
  | "zero-energy modes"
  | "quadratic convergence";

/** One property in one setting. It holds if `measure()` is at most `limit`. */
export interface ContractCheck {
  readonly name: string;
  readonly property: ContractProperty;
  readonly cell: Specimen["cell"];
  readonly analysis: Specimen["analysis"];
  readonly limit: number;
  measure(): number;
}

const MATERIALS = {
  "compressible Ogden": material({
    model: "ogden",
    mu: [1.1, -0.1],
    alpha: [1.6, -2],
    bulk: 8,
    volumetric: "log",
  }),
  "Mooney-Rivlin at K/μ = 1e4": material({ model: "mooney-rivlin", c10: 80, c01: 20, bulk: 2e6 }),
  "incompressible Yeoh": material({ model: "yeoh", c10: 5e5, c20: -2e4, c30: 4e3, bulk: "incompressible" }),
};

/** These only bear on the equations at a point. */
const FURTHER_MATERIALS = {
  "compressible Gent": material({ model: "gent", mu: 2, jm: 20, bulk: 30 }),
  "a law that couples shape and volume": material({
    model: "blatz-neo-hooke",
    mu: 1,
    lambda: 5,
  }),
};
const AT_A_POINT: readonly ContractProperty[] = ["patch test under pressure", "tangent"];

const PROPERTIES: Record<ContractProperty, { limit: number; measure(specimen: Specimen): number }> = {
  "patch test at constant volume": { limit: 1e-8, measure: (specimen) => patchError(specimen, 0) },
  "patch test under pressure": { limit: 1e-8, measure: (specimen) => patchError(specimen, 0.6) },
  tangent: { limit: 1e-7, measure: tangentError },
  "rigid motion": { limit: 1e-8, measure: rigidMotionError },
  "zero-energy modes": {
    limit: 0,
    measure: (specimen) => Math.abs(zeroEnergyModes(specimen) - rigidMotions(specimen.analysis).length),
  },
  "quadratic convergence": { limit: 0.1, measure: (specimen) => 2 - newtonOrder(specimen) },
};

/** The checks that a formulation must pass, for every cell, analysis and test material that it fits. */
export function contract(formulation: Formulation): ContractCheck[] {
  const checks: ContractCheck[] = [];
  for (const analysis of analyses) {
    for (const cell of cellTypes.filter((type) => referenceCell(type).dimension === dimensionOf(analysis))) {
      for (const [label, material] of Object.entries({ ...MATERIALS, ...FURTHER_MATERIALS })) {
        if (formulation.misfit({ cell: referenceCell(cell), analysis, material })) continue;
        for (const property of label in MATERIALS
          ? (Object.keys(PROPERTIES) as ContractProperty[])
          : AT_A_POINT) {
          const { limit, measure } = PROPERTIES[property];
          const name = `${formulation.name}, ${cell}, ${analysis}, ${label}: ${property}`;
          checks.push({
            name,
            property,
            cell,
            analysis,
            limit,
            measure: () => measure({ formulation, cell, analysis, material }),
          });
        }
      }
    }
  }
  return checks;
}
