// W = μ (I1 − 3)/2 − μ ln J + U(J), in the plain I1, where U is a volumetric law with Lamé's λ in place of K.
// By default U = λ (ln J)²/2: Bonet and Wood (1997). The quadratic one is the second law of Ahmadi et al. (2025).
import type { Law } from "../law.ts";
import { type Bulk, bulkConstants, type Lame, type Shear, shearConstants } from "../moduli.ts";
import { type VolumetricName, volumetricConstant, volumetricLaws } from "../volumetric-laws.ts";

export const coupledNeoHooke: Law<
  Shear & Bulk & { volumetric?: VolumetricName },
  Lame & { volumetric: VolumetricName }
> = {
  constants: [...shearConstants, ...bulkConstants, volumetricConstant("log")],
  takesLambda: true,
  energy: ({ mu, lambda, volumetric }) => ({
    formula: `mu/2*(I1*J^(2/3) - 3) - mu*log(J) + ${volumetricLaws[volumetric]}`,
    parameters: { mu, K: lambda },
  }),
};
