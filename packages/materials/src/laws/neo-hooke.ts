// W = μ (Ī1 − 3)/2, where μ is the shear modulus: twice the C10 of other conventions. Treloar (1943).
import { type Law, POSITIVE, scalar } from "../law.ts";
import { type Shear, shearConstants } from "../moduli.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

export const neoHooke: Law<(Shear | { c10: number }) & Split, { mu: number; c10?: number }> = {
  constants: [
    ...shearConstants,
    scalar("c10", "half the shear modulus", { insteadOf: "mu", bounds: POSITIVE }),
    ...splitConstants,
  ],
  energy: ({ mu, c10 = mu / 2 }) => ({ formula: "c10*(I1 - 3)", parameters: { c10 } }),
};
