import { material } from "@isochor/materials";
import { type CellType, cellTypes, referenceCell } from "@isochor/mesh";
import { analyses, dimensionOf } from "../analysis.ts";
import { cellKind } from "../cells/kind.ts";
import type { Formulation } from "../formulation.ts";
import { misfitOf } from "../misfit.ts";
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
  /** The other type of cell, in a check on a mixture. */
  readonly filler?: Specimen["filler"];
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
  "a law with fibres": material({
    model: "transversely-isotropic",
    mu: 1,
    nu: 0.3,
    axialE: 4,
    axialG: 1.2,
    fibres: [[1, 0, 0]],
  }),
};

/** Their tangents are unsymmetric. A patch's answer would depend on its steps. */
const INELASTIC_MATERIALS = {
  "a plastic law": material({
    model: "von-mises",
    mu: 1,
    bulk: 20,
    yield: 0.01,
    hardening: 0.3,
    kinematic: { C: 0.5, gamma: 8 },
  }),
  "a law with no energy": material({ model: "linear-cauchy", mu: 1, lambda: 0.5 }),
};

function isChecked(label: string, property: ContractProperty): boolean {
  if (label in MATERIALS || property === "tangent") return true;
  return label in FURTHER_MATERIALS && property === "patch test under pressure";
}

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

/** Each type of cell alone, then those that a mesher mixes. */
const MESHES: readonly (readonly [cell: CellType, filler?: CellType])[] = [
  ...cellTypes.map((cell) => [cell] as const),
  ["quad4", "tri3"],
  ["quad9", "tri6"],
  ["hex8", "wedge6"],
  ["hex27", "wedge18"],
];
/** These show whether different cells work together. */
const OF_A_MIXTURE: readonly ContractProperty[] = [
  "patch test at constant volume",
  "patch test under pressure",
  "quadratic convergence",
];

function checksOn(specimen: Specimen, label: string): ContractCheck[] {
  const { formulation, cell, filler, analysis, material } = specimen;
  const types = filler ? [cell, filler] : [cell];
  const mix = types.map((type) => referenceCell(type));
  if (mix.some((own) => misfitOf(formulation, { cell: own, analysis, material }, mix))) return [];
  // A slack element has no stiffness of its own at rest to count the modes of.
  const isSlack = cellKind(formulation, { cell: mix[0], analysis, material }).element.slack;
  return (Object.keys(PROPERTIES) as ContractProperty[])
    .filter((property) => isChecked(label, property))
    .filter((property) => !(isSlack && property === "zero-energy modes"))
    .filter((property) => !filler || OF_A_MIXTURE.includes(property))
    .map((property) => ({
      name: `${formulation.name}, ${types.join("+")}, ${analysis}, ${label}: ${property}`,
      property,
      cell,
      filler,
      analysis,
      limit: PROPERTIES[property].limit,
      measure: () => PROPERTIES[property].measure(specimen),
    }));
}

/** The checks that a formulation must pass, for every cell, mixture of cells, analysis and test material that it fits. */
export function contract(formulation: Formulation): ContractCheck[] {
  return analyses.flatMap((analysis) =>
    MESHES.filter(([cell]) => referenceCell(cell).dimension <= dimensionOf(analysis)).flatMap(
      ([cell, filler]) =>
        Object.entries({ ...MATERIALS, ...FURTHER_MATERIALS, ...INELASTIC_MATERIALS }).flatMap(
          ([label, material]) => checksOn({ formulation, cell, filler, analysis, material }, label),
        ),
    ),
  );
}
