// With Hencky's elasticity a bar's logarithmic strain is τ/E plus its plastic strain, exactly.
import { check, exactly, type Suite } from "./check.ts";
import { BARS, evenly, stressesIn } from "./tension.ts";

const E = 200_000;
const steel = { model: "von-mises", E, nu: 0.3 } as const;
const PLASTIC = 0.3;

const HARDENINGS = [
  ["linear", { yield: 250, hardening: 1000 }, 250 + 1000 * PLASTIC],
  ["Swift", { swift: { strength: 600, strain: 0.01, exponent: 0.2 } }, 600 * (0.01 + PLASTIC) ** 0.2],
  ["Voce", { yield: 250, voce: { saturation: 500, rate: 5 } }, 500 - 250 * Math.exp(-5 * PLASTIC)],
  [
    "Armstrong-Frederick",
    { yield: 250, kinematic: { C: 2000, gamma: 8 } },
    500 - 250 * Math.exp(-8 * PLASTIC),
  ],
] as const;

export const plasticHardening: Suite = {
  name: "plastic-hardening",
  title: "A bar of each hardening law at a plastic strain of 0.3, in every analysis",
  async run() {
    const checks = [];
    for (const [law, keys, stress] of HARDENINGS) {
      for (const analysis of [...BARS, "plane-strain"] as const) {
        // An incompressible plate has √3/2 of a bar's strain, and 2/√3 of its stress.
        const [ratio, nu] = analysis === "plane-strain" ? [Math.sqrt(3) / 2, 0.5] : [1, steel.nu];
        const history = evenly(5, 1, ratio * (stress / E + PLASTIC));
        const stresses = await stressesIn({ analysis, material: { ...steel, nu, ...keys }, history });
        checks.push(
          check({
            name: `plastic-hardening: ${law}, ${analysis}`,
            source: "the hardening law itself",
            actual: stresses[4],
            ...exactly(stress / ratio),
          }),
        );
      }
    }
    return checks;
  },
};

const REVERSALS = 30;

export const plasticCycles: Suite = {
  name: "plastic-cycles",
  title: "The stress at which a bar with mixed hardening saturates, under cycles of strain",
  run() {
    const [amplitude, C, gamma] = [0.01, 20_000, 100];
    const material = { ...steel, yield: 250, voce: { saturation: 300, rate: 60 }, kinematic: { C, gamma } };
    const stress = 300 + (C / gamma) * Math.tanh(gamma * amplitude);
    const history = Array.from(
      { length: REVERSALS },
      (_, k) => [k + 1, (-1) ** k * (stress / E + amplitude)] as const,
    );
    return Promise.all(
      BARS.map(async (analysis) =>
        check({
          name: `plastic-cycles: ${analysis}`,
          source: "the stable loop of Armstrong and Frederick (1966)",
          actual: (await stressesIn({ analysis, material, history }))[REVERSALS - 1],
          ...exactly(-stress),
        }),
      ),
    );
  },
};
