// W = μ (I1 − 3)/2 − μ ln J + λ (J − 1 − ln J), in the plain I1, with Lamé's μ and λ. It is the law of Blatz in
// equation 47 of Shariff and Parker (2000), whose k is λ + μ. It is not the Blatz-Ko law.
import type { Law } from "../law.ts";
import { type Bulk, bulkConstants, type Lame, type Shear, shearConstants } from "../moduli.ts";

export const blatzNeoHooke: Law<Shear & Bulk, Lame> = {
  constants: [...shearConstants, ...bulkConstants],
  takesLambda: true,
  energy: ({ mu, lambda }) => ({
    formula: "mu/2*(I1*J^(2/3) - 3) - mu*log(J) + lambda*(J - 1 - log(J))",
    parameters: { mu, lambda },
  }),
};
