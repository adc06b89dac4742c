// W = μ Σ (ln λa)² + λ (ln J)²/2 in the plain stretches, with Lamé's μ and λ. Hencky (1928), Bonet and Wood (1997).
// It splits exactly, into μ Σ (ln λ̄a)² + K (ln J)²/2.
import type { Law } from "../law.ts";
import { type Bulk, bulkConstants, type Lame, type Shear, shearConstants } from "../moduli.ts";

export const hencky: Law<Shear & Bulk, Lame> = {
  constants: [...shearConstants, ...bulkConstants],
  takesLambda: true,
  energy: ({ mu, lambda }) => ({
    formula: "mu*(log(l1)^2 + log(l2)^2 + log(l3)^2) + (lambda/2 + mu/3)*log(J)^2",
    parameters: { mu, lambda },
  }),
};
