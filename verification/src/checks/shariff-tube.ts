import type { Formulation, MaterialSpec, Result } from "isochor";
import { radialError } from "../closed-forms/cell-errors.ts";
import { planeStrainBoreDisplacement, type Tube } from "../closed-forms/tube.ts";
import { altered, builtIn } from "./altered.ts";
import { type Check, check, gather, type Suite } from "./check.ts";
import { solved } from "./solved.ts";
import { quarter, type Shape, slice } from "./tube-models.ts";

const source = "Shariff and Parker (2000)";
/** Young's modulus is 1. */
const tube: Tube = { inner: 1, outer: 2, c10: 1 / 6, c01: 0 };
const [PRESSURE, STEPS, CELLS] = [0.211, 4, 5];
const linear = slice(tube, CELLS, "quad4", PRESSURE);

function inflate(shape: Shape, formulation: string | Formulation, nu: number): Promise<Result | undefined> {
  const materials: MaterialSpec[] = [{ model: "blatz-neo-hooke", E: 1, nu }];
  return solved({ ...shape, formulation, materials, steps: STEPS, tolerance: 1e-6 });
}

/** Their one-dimensional element is sampled at its mid-radius alone. Two points along the axis stop hourglassing. */
function atMidRadius(name: string): Formulation {
  const points = [-1, 1].map((side) => [0, side / Math.sqrt(3)]);
  return altered(builtIn(name), () => ({ quadrature: { points, weights: [2, 2] } }));
}

async function* incompressible(): AsyncGenerator<Check> {
  const error = radialError(1 / CELLS, 1);
  const meshes = { "5 quad4": linear, "6 quad8": quarter(tube, [3, 2], "quad8", PRESSURE) };
  for (const [label, shape] of Object.entries(meshes)) {
    const result = await inflate(shape, "key", 0.5);
    for (let step = 0; step < STEPS; step++) {
      const pressure = (PRESSURE * (step + 1)) / STEPS;
      const expected = planeStrainBoreDisplacement(tube, pressure);
      yield check({
        name: `shariff-tube: bore displacement at ${pressure.toFixed(3)} E, ${label}`,
        source: "closed form",
        expected,
        actual: result?.steps[step].probes.bore[0] ?? null,
        tolerance: expected - planeStrainBoreDisplacement(tube, pressure / (1 + error)),
        basis: `five linear cells err by up to ${(100 * error).toFixed(2)}% in stiffness, and the paper finds six quadratic ones as good`,
      });
    }
  }
}

async function* iterations(): AsyncGenerator<Check> {
  const count = async (nu: number): Promise<number> =>
    (await inflate(linear, atMidRadius("key"), nu))?.iterations ?? Number.NaN;
  const expected = await count(0.5);
  for (const nu of [0.499, 0.4999, 0.49999, 0.499999]) {
    const name = `shariff-tube: iterations at ν = ${nu}, as at 0.5`;
    yield check({
      name,
      source,
      expected,
      actual: await count(nu),
      tolerance: 0,
      basis: "the paper finds them identical",
    });
  }
}

async function* compressible(): AsyncGenerator<Check> {
  const elements = [
    ["their element", linear, atMidRadius],
    ["5 quad8", slice(tube, CELLS, "quad8", PRESSURE), (name: string) => name],
  ] as const;
  for (const [label, shape, formulation] of elements) {
    for (const nu of [0, 0.3]) {
      const bore = async (name: string): Promise<number> =>
        (await inflate(shape, formulation(name), nu))?.probes.bore[0] ?? Number.NaN;
      const expected = await bore("displacement");
      yield check({
        name: `shariff-tube: key as displacement at ν = ${nu}, ${label}`,
        source,
        expected,
        actual: await bore("key"),
        tolerance: 5e-4 * 10 ** Math.floor(Math.log10(expected)),
        basis: "the paper finds four figures equal",
      });
    }
  }
}

export const shariffTube: Suite = {
  name: "shariff-tube",
  title: "The tube of Shariff and Parker (2000), by Key's principle with Blatz's law",
  run: () => gather(incompressible(), iterations(), compressible()),
};
