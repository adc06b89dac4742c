import type { MaterialSpec } from "isochor";
import { root } from "../closed-forms/root.ts";
import { check, exactly, type Suite } from "./check.ts";
import { BARS, evenly, stressesIn } from "./tension.ts";

const bulk = "incompressible";

export const viscousRelaxation: Suite = {
  name: "viscous-relaxation",
  title: "A Mooney-Rivlin bar with a Prony series, stretched to twice its length at once and held",
  async run() {
    const [g, tau, times] = [
      [0.3, 0.2],
      [0.5, 8],
      [0, 0.4, 3, 20],
    ];
    const material = {
      model: "mooney-rivlin",
      c10: 0.4,
      c01: 0.1,
      bulk,
      viscoelastic: { g, tau, moduli: "instantaneous" },
    } as const;
    const first = 2 * material.c10 * (4 - 1 / 2) + 2 * material.c01 * (2 - 1 / 4);
    const history = times.map((time) => [1 + time, Math.LN2] as const);
    const runs = await Promise.all(
      BARS.map((analysis) => stressesIn({ analysis, material, history, sudden: true })),
    );
    return runs.flatMap((stresses, run) =>
      times.map((time, k) =>
        check({
          name: `viscous-relaxation: ${BARS[run]}, after ${time}`,
          source: "the Prony series times the elastic stress",
          actual: stresses[k],
          ...exactly(first * g.reduce((left, share, i) => left + share * Math.expm1(-time / tau[i]), 1)),
        }),
      ),
    );
  },
};

const [RATE, STRAIN, STEPS] = [0.01, 0.5, 50];
const glass = { model: "leonov", mu: 850, bulk } as const;
const eyring = { A: 3e20, tau0: 0.7, mu: 0.07, h: 400, Dinf: 20 };
const bodnerPartom = { Gamma0: 1e4, n: 2, Z0: 100, Z1: 130, m: 60 };
/** In steady flow the plastic strain's rate is the bar's. */
const FLOWS: readonly (readonly [string, MaterialSpec, number])[] = [
  [
    "Perzyna",
    { model: "perzyna", mu: 850, bulk, yield: 30, fluidity: 0.1, exponent: 3 },
    30 * (1 + Math.cbrt(RATE / 0.1)),
  ],
  [
    "Eyring",
    { ...glass, eyring },
    root(
      (stress) => {
        const time = eyring.A * Math.exp((-eyring.mu * stress) / (3 * eyring.tau0) - eyring.Dinf);
        return stress - Math.sqrt(3) * eyring.tau0 * Math.asinh(Math.sqrt(3) * time * RATE);
      },
      1,
      100,
    ),
  ],
  [
    "Bodner-Partom",
    { ...glass, bodnerPartom },
    bodnerPartom.Z1 *
      (2 * Math.log((2 * bodnerPartom.Gamma0) / (Math.sqrt(3) * RATE))) ** (-1 / (2 * bodnerPartom.n)),
  ],
];

export const viscousFlow: Suite = {
  name: "viscous-flow",
  title: "The stress of steady flow in a bar, by Perzyna's law and by Leonov's with each viscosity",
  run: () =>
    Promise.all(
      FLOWS.flatMap(([law, material, stress]) =>
        BARS.map(async (analysis) =>
          check({
            name: `viscous-flow: ${law}, ${analysis}`,
            source: "the flow rule at the bar's rate of strain",
            actual: (await stressesIn({ analysis, material, history: evenly(STEPS, STRAIN / RATE, STRAIN) }))[
              STEPS - 1
            ],
            ...(material.model === "perzyna"
              ? exactly(stress)
              : {
                  expected: stress,
                  tolerance: 1e-3 * stress,
                  basis: "steps of 1% err by about 1% in the rate, and the stress goes with its logarithm",
                }),
          }),
        ),
      ),
    ),
};
