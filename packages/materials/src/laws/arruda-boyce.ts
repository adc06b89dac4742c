// W = μ Σ Ci (Ī1^i − 3^i)/λm^(2i − 2), the first five terms of the eight-chain law of Arruda and Boyce (1993), as in
// Abaqus. The series stiffens but never locks. The shear modulus is not μ but
// μ (1 + 3/(5 λm²) + 99/(175 λm⁴) + 513/(875 λm⁶) + 42039/(67375 λm⁸)).
import { type Law, POSITIVE, scalar } from "../law.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

const series = ["1/2", "1/20", "11/1050", "19/7000", "519/673750"]
  .map((C, k) => `${C} * (I1^${k + 1} - ${3 ** (k + 1)})/lambdaM^${2 * k}`)
  .join(" + ");

export const arrudaBoyce: Law<{ mu: number; lambdaM: number } & Split> = {
  constants: [
    scalar("mu", "the modulus of the network", { bounds: POSITIVE }),
    scalar("lambdaM", "the locking stretch of a chain", { bounds: POSITIVE }),
    ...splitConstants,
  ],
  energy: ({ mu, lambdaM }) => ({ formula: `mu * (${series})`, parameters: { mu, lambdaM } }),
};
