// W = μ (Ī1 − 3)/2 + (k1/2k2) Σ (exp(k2 ⟨E⟩²) − 1), with E = κ (Ī1 − 3) + (1 − 3κ)(Ī4 − 1) for each family.
// A family bears load only where its E is positive. Holzapfel, Gasser and Ogden (2000) have κ = 0; the dispersion is
// that of Gasser, Ogden and Holzapfel (2006), with the switch on E that Abaqus has.
import { FIBRE_INVARIANTS, type Fibres, fibresConstant } from "../fibres.ts";
import { type Law, NOT_NEGATIVE, POSITIVE, scalar } from "../law.ts";
import { splitConstants, type VolumetricKeys } from "../volumetric-laws.ts";

export const holzapfelGasserOgden: Law<
  ({ mu: number } | { c10: number }) & { k1: number; k2: number; kappa?: number } & Fibres &
    ({ bulk: number | "incompressible" } | { d1: number }) &
    VolumetricKeys,
  { mu: number; c10?: number; kappa: number }
> = {
  constants: [
    scalar("mu", "the shear modulus of the matrix", { bounds: POSITIVE }),
    scalar("c10", "half the shear modulus of the matrix", { insteadOf: "mu", bounds: POSITIVE }),
    scalar("k1", "the stiffness of the fibres", { bounds: NOT_NEGATIVE }),
    scalar("k2", "the rate at which the fibres stiffen", { bounds: POSITIVE }),
    scalar("kappa", "the dispersion of the fibres", { default: 0, bounds: { minimum: 0, maximum: 1 / 3 } }),
    fibresConstant(),
    ...splitConstants.filter(({ name }) => name !== "nu" && name !== "lambda"),
  ],
  energy({ mu, c10 = mu / 2, k1, k2, kappa, fibres }) {
    const families = FIBRE_INVARIANTS.slice(0, fibres.length).map(([I4]) => {
      const E = `(kappa*(I1 - 3) + (1 - 3*kappa)*(${I4} - 1))`;
      return `k1/(2*k2) * expm1(k2 * ((${E} + abs(${E}))/2)^2)`;
    });
    return { formula: ["c10*(I1 - 3)", ...families].join(" + "), parameters: { c10, k1, k2, kappa } };
  },
};
