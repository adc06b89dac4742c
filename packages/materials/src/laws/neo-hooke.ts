// W = μ (Ī1 − 3)/2, where μ is the shear modulus: twice the C10 of other conventions. Treloar (1943).
import { type Law, scalar } from "../law.ts";

export const neoHooke: Law<{ mu: number }> = {
  constants: [scalar("mu", "the shear modulus")],
  energy: ({ mu }) => ({ formula: "mu/2 * (I1 - 3)", parameters: { mu } }),
};
