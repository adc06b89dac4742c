// With k² = Ī1 − 3, W = c1 k² up to k0, and c1 k0² (1 + ((k/k0)^(2n) − 1)/n) beyond. The shear modulus is 2 c1, and for
// n < 1/2 the stress in simple shear falls past k0. Type I of Seki and Atluri (1994), equation 112, with a constant
// added beyond k0, where their energy jumps.
import { type Law, POSITIVE, scalar } from "../law.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

/** max(k² − k0², 0), since a formula has no conditions. */
const EXCESS = "(I1 - 3 - k0^2 + abs(I1 - 3 - k0^2))/2";

export const sekiAtluri1: Law<{ c1: number; k0: number; n: number } & Split> = {
  constants: [
    scalar("c1", "half the shear modulus", { bounds: POSITIVE }),
    scalar("k0", "the shear at which softening starts", { bounds: POSITIVE }),
    scalar("n", "the power of I1 - 3 beyond k0", { bounds: POSITIVE }),
    ...splitConstants,
  ],
  energy: ({ c1, k0, n }) => ({
    formula: `c1*(I1 - 3 - ${EXCESS} + k0^2/n * expm1(n*log1p(${EXCESS}/k0^2)))`,
    parameters: { c1, k0, n },
  }),
};
