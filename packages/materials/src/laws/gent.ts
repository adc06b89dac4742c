// W = −(μ Jm/2) ln(1 − (Ī1 − 3)/Jm), where μ is the shear modulus and Ī1 − 3 stays below Jm. Gent (1996).
import { MaterialError } from "../error.ts";
import { type Law, scalar } from "../law.ts";

export const gent: Law<{ mu: number; jm: number }> = {
  constants: [scalar("mu", "the shear modulus"), scalar("jm", "the limit of I1 - 3")],
  energy({ mu, jm }) {
    if (jm <= 0) throw new MaterialError("jm", `jm is ${jm}. It is the limit of I1 - 3: make it positive.`);
    return { formula: "-mu*jm/2 * log1p(-(I1 - 3)/jm)", parameters: { mu, jm } };
  },
};
