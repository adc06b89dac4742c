// W = −(μ Jm/2) ln(1 − (Ī1 − 3)/Jm), where μ is the shear modulus and Ī1 − 3 stays below Jm. Gent (1996).
import { type Law, POSITIVE, scalar } from "../law.ts";
import { type Shear, shearConstants } from "../moduli.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

export const gent: Law<Shear & { jm: number } & Split, { mu: number }> = {
  constants: [
    ...shearConstants,
    scalar("jm", "the limit of I1 - 3", { bounds: POSITIVE }),
    ...splitConstants,
  ],
  energy: ({ mu, jm }) => ({ formula: "-mu*jm/2 * log1p(-(I1 - 3)/jm)", parameters: { mu, jm } }),
};
