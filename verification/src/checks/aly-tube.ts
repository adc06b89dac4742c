import { type Material, rewrite } from "@isochor/materials";
import { determinant } from "@isochor/tensor";
import type { Formulation } from "isochor";
import { quadraticRadialError } from "../closed-forms/cell-errors.ts";
import { planeStrainBoreDisplacement } from "../closed-forms/tube.ts";
import { tube } from "../cylinder.ts";
import { grid, PRESSURE, type Row, row, rubber } from "./aly-rows.ts";
import { type Check, check, printed, type Suite } from "./check.ts";
import { builtIn, gather, solved } from "./tube-models.ts";

/**
 * A mixed pair with the energy of his equation 4.2: shifted invariants, and μ (J − 1)² under the full rule.
 * Ours have isochoric invariants. The two agree only where J = 1, which coarse cells do not hold at each point.
 */
function withHisEnergy(pair: string): Formulation {
  const own = builtIn(pair);
  const shifted = { I1: "I1 * J^(2/3) - (J^2 - 1)", I2: "I2 * J^(4/3) - 2 * (J^2 - 1)" };
  return {
    ...own,
    element({ material, ...setting }, declare) {
      const law = rewrite(material, shifted, `${material.shearModulus} * (J - 1)^2`);
      const distortional: Material["distortional"] = (F, out, meanStress, stiffness, withTangent) => {
        const { slope, curvature } = law.volumetric(determinant(F));
        law.distortional(F, out, meanStress + slope, stiffness + curvature, withTangent);
      };
      return own.element({ ...setting, material: { ...material, distortional } }, declare);
    },
  };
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
  const { expected, tolerance } = printed(text);
  yield check({ name: `${name}, closed form: u`, source, actual: exact, ...printed(text) });
  for (const [cells, radial] of [
    [5, 5],
    [9, 3],
  ]) {
    const shape = grid(cells, pressure);
    const formulation = withHisEnergy("q2q1");
    yield* row({
      name: `${name}, ${cells} quad8, his energy`,
      table: "4.2",
      shape,
      formulation,
      values: [text],
    });

    const result = await solved({
      ...shape,
      formulation: "augmented-lagrangian",
      materials: rubber("incompressible"),
    });
    const error = quadraticRadialError((tube.outer - tube.inner) / radial, tube.inner);
    yield check({
      name: `${name}, ${cells} quad8, augmented-lagrangian: u`,
      source,
      expected,
      actual: result?.probes.bore[0] ?? null,
      tolerance: tolerance + exact - planeStrainBoreDisplacement(tube, pressure / (1 + error)),
      basis: "the printed digits, and the cells' (h/R)⁴/60 in stiffness, since its invariants are not his",
    });
  }
}

/** Table 4.6, which is the same for quad8 and quad9. Its 372.30 is the 372.3 of Table 4.4, with a zero added. */
const ELEMENTS: [pair: string, cells: number, values: Row["values"]][] = [
  ["q2q1", 1, ["7.176", "-96.36", "372.3"]],
  ["q2p1", 1, ["7.176", "-96.36", "372.3"]],
  ["q2q1", 5, ["7.182", "-137.4", "551.1"]],
  ["q2p1", 5, ["7.182", "-137.4", "550.9"]],
];

async function* elements(): AsyncGenerator<Check> {
  const mixed = (
    table: string,
    cell: "quad8" | "quad9",
    [pair, cells, values]: (typeof ELEMENTS)[number],
  ): Row => ({
    name: `aly-tube: ${pair}, ${cells} ${cell}, his energy`,
    table,
    shape: grid(cells, PRESSURE, cell),
    formulation: withHisEnergy(pair),
    values,
  });
  for (const cell of ["quad8", "quad9"] as const)
    for (const entry of ELEMENTS) yield* row(mixed("4.6", cell, entry));
  yield* row(mixed("4.5", "quad8", ["q2q1", 9, ["7.182", "-129.5", "511.4"]]));
}

export const alyTube: Suite = {
  name: "aly-tube",
  title: "The tube of Aly (1981), with a pressure multiplier",
  run: () => gather(...INFLATION.map(inflation), elements()),
};
