// W = μ tr(E²) + λ (tr E)²/2, with Green's strain E and Lamé's μ and λ. Bonet and Wood (1997).
// In the plain invariants, 2 tr E = I1 − 3 and 4 tr(E²) = (I1 − 1)² − 2 (I2 − 1).
import type { Law } from "../law.ts";
import { type Bulk, bulkConstants, type Lame, type Shear, shearConstants } from "../moduli.ts";

export const stVenantKirchhoff: Law<Shear & Bulk, Lame> = {
  constants: [...shearConstants, ...bulkConstants],
  takesLambda: true,
  alwaysCompressible: "an infinite lambda holds the trace of Green's strain, not the volume",
  energy: ({ mu, lambda }) => ({
    formula: "mu/4*((I1*J^(2/3) - 1)^2 - 2*(I2*J^(4/3) - 1)) + lambda/8*(I1*J^(2/3) - 3)^2",
    parameters: { mu, lambda },
  }),
};
