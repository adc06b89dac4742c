// The elastic closed forms of the lecture notes "Three-dimensional material models", which name no author or year.
import { tabulate } from "@isochor/fit";
import { material, planeStress, response } from "@isochor/materials";
import { tensor2 } from "@isochor/tensor";
import { incompressibleBar } from "../closed-forms/mooney-rivlin-bar.ts";
import { type Check, check, exactly, type Suite } from "./check.ts";
import { pullChecks } from "./one-cell.ts";

const source = "Three-dimensional material models, closed form";
const [E, nu] = [100_000, 0.3];
const LINEAR = { model: "st-venant-kirchhoff", E, nu } as const;
/** Of S = c0 tr(E) I + c1 E. */
const [c0, c1] = [(E * nu) / ((1 + nu) * (1 - 2 * nu)), E / (1 + nu)];
const SHEAR = 0.8;

export const notesLaws: Suite = {
  name: "notes-laws",
  title: "St Venant-Kirchhoff, Mooney-Rivlin and Ogden solids in tension, shear and dilatation",
  async run() {
    const rubber = { c10: 0.4, c01: 0.1 };
    const [stretch, shrunk, bulk] = [1.5, 0.95, 50];
    return [
      ...(await pullChecks(
        { material: LINEAR, mode: "uniaxial", stretch },
        {
          name: "notes-laws: St Venant-Kirchhoff bar",
          source,
          stress: (E * stretch * (stretch ** 2 - 1)) / 2,
          lateralStretch: Math.sqrt(1 - nu * (stretch ** 2 - 1)),
        },
      )),
      ...(await pullChecks(
        { material: { ...LINEAR, model: "linear-cauchy" }, mode: "uniaxial", stretch },
        {
          name: "notes-laws: linear-cauchy bar",
          source,
          stress: (E * (stretch ** 2 - 1) * (1 - nu * (stretch ** 2 - 1))) / 2,
        },
      )),
      ...planeStrainShear(),
      ...planeStressShear(),
      ...(await pullChecks(
        {
          material: { model: "mooney-rivlin", ...rubber, bulk: "incompressible" },
          mode: "uniaxial",
          stretch,
        },
        { name: "notes-laws: Mooney-Rivlin bar", source, stress: incompressibleBar(rubber, stretch) },
      )),
      // U = 4.5 K (λ − 1)², shared among three faces.
      ...(await pullChecks(
        {
          material: { model: "ogden", mu: [1], alpha: [3], bulk, volumetric: "cube-root" },
          mode: "volumetric",
          stretch: shrunk,
        },
        { name: "notes-laws: Ogden dilatation", source, stress: 3 * bulk * (shrunk - 1) },
      )),
    ];
  },
};

/** The Cauchy stresses in the plane, times J. */
function inPlane(lame: number): Record<string, number> {
  return {
    xx: ((lame + 2 * c1) * SHEAR ** 2 + (lame + c1) * SHEAR ** 4) / 2,
    yy: ((lame + c1) * SHEAR ** 2) / 2,
    xy: (c1 * SHEAR + (lame + c1) * SHEAR ** 3) / 2,
  };
}

function compared(name: string, expected: Record<string, number>, actual: Record<string, number>): Check[] {
  return Object.entries(expected).map(([key, value]) =>
    check({ name: `notes-laws: ${name}, ${key}`, source, actual: actual[key], ...exactly(value) }),
  );
}

function planeStrainShear(): Check[] {
  const { simpleShear } = tabulate({ material: LINEAR, shear: [0, SHEAR], points: 2 });
  return compared("plane-strain shear", { ...inPlane(c0), zz: (c0 * SHEAR ** 2) / 2 }, simpleShear[1]);
}

function planeStressShear(): Check[] {
  const [F, out] = [tensor2([1, SHEAR, 0, 0, 1, 0, 0, 0, 1]), response()];
  planeStress(material(LINEAR), F, out, false);
  const P = out.stress;
  return compared(
    "plane-stress shear",
    { ...inPlane((c0 * c1) / (c0 + c1)), thickness: Math.sqrt(1 - (c0 * SHEAR ** 2) / (c0 + c1)) },
    { xx: P[0] + SHEAR * P[1], yy: P[4], xy: P[1], thickness: F[8] },
  );
}
