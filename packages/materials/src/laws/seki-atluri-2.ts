// With k² = Ī1 − 3, W = c1 k²/(1 + c2 k²) + c3 k⁴. The shear modulus is 2 c1. The stress in simple shear rises, falls
// and rises again. Type II of Seki and Atluri (1994), equation 113.
import { type Law, NOT_NEGATIVE, POSITIVE, scalar } from "../law.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

export const sekiAtluri2: Law<{ c1: number; c2: number; c3: number } & Split> = {
  constants: [
    scalar("c1", "half the shear modulus", { bounds: POSITIVE }),
    scalar("c2", "the rate of softening", { bounds: NOT_NEGATIVE }),
    scalar("c3", "the coefficient of (I1 - 3)^2"),
    ...splitConstants,
  ],
  energy: ({ c1, c2, c3 }) => ({
    formula: "c1*(I1 - 3)/(1 + c2*(I1 - 3)) + c3*(I1 - 3)^2",
    parameters: { c1, c2, c3 },
  }),
};
