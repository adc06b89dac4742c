// The paper has only plots, so its equations judge ours.
import type { MaterialSpec } from "isochor";
import {
  bulkModulus,
  type PenalisedMooney,
  planeExtension,
  simpleShear,
} from "../closed-forms/simo-taylor.ts";
import { type Check, check, exactly, gather, type Suite } from "./check.ts";
import { solved } from "./solved.ts";
import { stretched } from "./tube-models.ts";

const source = "Simo and Taylor (1981)";
/** Their example is neo-Hookean, where the two forms are one. With the same shear modulus, a2 tells them apart. */
const LAWS: Record<string, PenalisedMooney> = {
  "neo-Hooke": { form: 2, a1: 50, a2: 0, lambda: 1e4 },
  "form 1": { form: 1, a1: 40, a2: 10, lambda: 1e4 },
  "form 2": { form: 2, a1: 40, a2: 10, lambda: 1e4 },
};

async function* uniform(label: string, law: PenalisedMooney): AsyncGenerator<Check> {
  const formulation = { name: "simo-taylor", form: law.form };
  const materials: MaterialSpec[] = [
    { model: "mooney-rivlin", c10: law.a1 / 2, c01: law.a2 / 2, bulk: bulkModulus(law) },
  ];
  for (const stretch of [0.5, 1.5, 3]) {
    const result = await solved({ ...stretched(stretch, "quad4"), formulation, materials });
    yield check({
      name: `simo-penalty: nominal stress at a stretch of ${stretch}, ${label}`,
      source,
      actual: result?.probes.force[0] ?? null,
      ...exactly(planeExtension(law, stretch)),
    });
  }

  const shear = 2;
  const result = await solved({
    mesh: { box: { size: [1, 1], divisions: [1, 1], cell: "quad4" } },
    analysis: "plane-strain",
    formulation,
    materials,
    constraints: [
      { on: "ymin", x: 0, y: 0 },
      { on: "ymax", x: shear, y: 0 },
    ],
    probes: { stress: { stress: [0.5, 0.5] } },
  });
  const exact = simpleShear(law, shear);
  for (const [k, [component, expected]] of Object.entries(exact).entries()) {
    yield check({
      name: `simo-penalty: σ${component} at a shear of ${shear}, ${label}`,
      source,
      actual: result?.probes.stress[k] ?? null,
      ...exactly(expected, exact.xy),
    });
  }
}

const STEPS = 1000;
/** J runs from 10⁻³ to beyond 10³. */
const [SMALLEST, LARGEST] = [0.1, 11];

/** The stretches at which the force on a cube turns back, as it is dilated to one. Nothing if it does not get there. */
async function turningPoints(penalty: string, stretch: number): Promise<number[] | undefined> {
  const formulation = { name: "simo-taylor", penalty };
  const result = await solved({
    mesh: { box: { size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" } },
    formulation,
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e6 }],
    constraints: ["x", "y", "z"].flatMap((axis) => [
      { on: `${axis}min`, [axis]: 0 },
      { on: `${axis}max`, [axis]: stretch - 1 },
    ]),
    probes: { force: { reaction: "xmax" } },
    steps: STEPS,
  });
  const force = result?.steps.map(({ probes }) => probes.force[0]) ?? [];
  return result?.steps
    .filter((_, k) => (force[k] - force[k - 1]) * (force[k + 1] - force[k]) < 0)
    .map(({ loadFactor }) => 1 + loadFactor * (stretch - 1));
}

/** Where the penalty dominates, the force is λ J^(2/3) (J − 1) or λ J^(−1/3) ln J, and turns at these J. */
const TURNS: Record<string, number[]> = { quadratic: [0.4], log: [Math.exp(3)], combined: [] };

async function* dilation(penalty: string, turns: number[]): AsyncGenerator<Check> {
  const [below, above] = [await turningPoints(penalty, SMALLEST), await turningPoints(penalty, LARGEST)];
  const found = below && above && [...below, ...above];
  yield check({
    name: `simo-penalty: turning points in dilation, ${penalty}`,
    source,
    expected: turns.length,
    actual: found?.length ?? null,
    tolerance: 0,
    basis: "a count, from J = 0.001 to 1331",
  });
  for (const [k, J] of turns.entries()) {
    const step = Math.abs((J < 1 ? SMALLEST : LARGEST) - 1) / STEPS;
    yield check({
      name: `simo-penalty: J at the turning point, ${penalty}`,
      source: "closed form",
      expected: J,
      actual: found ? found[k] ** 3 : null,
      tolerance: 3 * J ** (2 / 3) * step,
      basis: "one load step",
    });
  }
}

export const simoPenalty: Suite = {
  name: "simo-penalty",
  title: "The penalties of Simo and Taylor (1981), in extension, shear and dilation",
  run: () =>
    gather(
      ...Object.entries(LAWS).map((entry) => uniform(...entry)),
      ...Object.entries(TURNS).map((entry) => dilation(...entry)),
    ),
};
