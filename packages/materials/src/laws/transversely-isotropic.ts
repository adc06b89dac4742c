// W = μ (I1 − 3)/2 − μ ln J + λ (J − 1)²/2 + (α + 2β ln J + γ (I4 − 1))(I4 − 1) − α (I5 − 1)/2, in plain invariants.
// Bonet and Burton (1998), as Chan gives it, with two corrections: the 2 before β, without which the stress is not
// the energy's, and β itself, which as printed does not give back the moduli.
import { MaterialError, rounded } from "../error.ts";
import { type Fibres, fibresConstant } from "../fibres.ts";
import { type Law, POSITIVE, scalar } from "../law.ts";
import type { Shear } from "../moduli.ts";

export const transverselyIsotropic: Law<
  Shear & { nu: number; axialE: number; axialG: number } & Fibres,
  { mu: number }
> = {
  constants: [
    scalar("mu", "the shear modulus across the fibres", { bounds: POSITIVE }),
    scalar("E", "Young's modulus across the fibres", { insteadOf: "mu", bounds: POSITIVE }),
    scalar("nu", "Poisson's ratio under a load across the fibres", {
      bounds: { exclusiveMinimum: -1, exclusiveMaximum: 0.5 },
    }),
    scalar("axialE", "Young's modulus along the fibres", { bounds: POSITIVE }),
    scalar("axialG", "the shear modulus along the fibres", { bounds: POSITIVE }),
    fibresConstant({ maxItems: 1 }),
  ],
  takesLambda: true,
  energy({ mu, nu, axialE, axialG }) {
    const E = 2 * mu * (1 + nu);
    const n = axialE / E;
    const m = 1 - nu - 2 * n * nu * nu;
    if (m <= 0) {
      throw new MaterialError(
        "axialE",
        `axialE is ${axialE}, which no stable solid has with nu = ${nu}. Make it less than ${rounded((E * (1 - nu)) / (2 * nu * nu))}, or lower nu.`,
      );
    }
    const lambda = (2 * mu * (nu + n * nu * nu)) / m;
    const alpha = mu - axialG;
    const beta = (mu * nu * (n - 1)) / (2 * m);
    const gamma = (axialE * (1 - nu)) / (8 * m) - (lambda + 2 * mu) / 8 + alpha / 2 - beta;
    const strain = "(I4*J^(2/3) - 1)";
    return {
      formula: `mu/2*(I1*J^(2/3) - 3) - mu*log(J) + lambda/2*(J - 1)^2
        + (alpha + 2*beta*log(J) + gamma*${strain})*${strain} - alpha/2*(I5*J^(4/3) - 1)`,
      parameters: { mu, lambda, alpha, beta, gamma },
    };
  },
};
