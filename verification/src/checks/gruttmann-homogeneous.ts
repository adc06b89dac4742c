// Gruttmann and Taylor (1990), section 6.1: their Ogden rubber in simple tension, pure shear and equibiaxial tension.
import type { Check, Suite } from "./check.ts";
import { pullChecks } from "./one-cell.ts";

/** Their Table 1. */
const mu = [6.29947, 0.01267, -0.10013];
const alpha = [1.3, 5, -2];
/** The thickness goes as the stretch to minus this power. */
const THINNING = [
  ["uniaxial", 0.5],
  ["planar", 1],
  ["equibiaxial", 2],
] as const;

export const gruttmannHomogeneous: Suite = {
  name: "gruttmann-homogeneous",
  title: "An Ogden rubber in the three homogeneous tests",
  async run() {
    const checks: Check[] = [];
    for (const [mode, power] of THINNING) {
      for (const stretch of [1.5, 3, 7]) {
        const stress =
          mu.reduce(
            (sum, factor, k) => sum + factor * (stretch ** alpha[k] - stretch ** (-power * alpha[k])),
            0,
          ) / stretch;
        const pull = {
          material: { model: "ogden", mu, alpha, bulk: "incompressible" },
          mode,
          stretch,
        } as const;
        const name = `gruttmann-homogeneous: ${mode} ${stretch}`;
        checks.push(
          ...(await pullChecks(pull, { name, source: "Gruttmann and Taylor (1990), closed form", stress })),
        );
      }
    }
    return checks;
  },
};
