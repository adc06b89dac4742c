// W = Σ (μ/α) (λ̄1^α + λ̄2^α + λ̄3^α − 3), with shear modulus Σ μα/2. Ogden (1972).
// In the "abaqus" convention the factor is 2μ/α², and the shear modulus is Σ μ.
import { MaterialError, show } from "../error.ts";
import type { Law } from "../law.ts";

const factors = { ogden: "mu#/alpha#", abaqus: "2*mu#/alpha#^2" };

export const ogden: Law<{
  mu: readonly number[];
  alpha: readonly number[];
  convention?: keyof typeof factors;
}> = {
  constants: [
    { name: "mu", kind: "list", required: true, description: "the modulus of each term" },
    { name: "alpha", kind: "list", required: true, description: "the exponent of each term" },
    {
      name: "convention",
      kind: "choice",
      required: false,
      default: "ogden",
      choices: Object.keys(factors),
      description: "the factor of each term: mu/alpha (ogden) or 2 mu/alpha^2 (abaqus)",
    },
  ],
  energy({ mu, alpha, convention }) {
    if (alpha.length !== mu.length) {
      throw new MaterialError(
        "alpha",
        `alpha is ${show(alpha)} but mu is ${show(mu)}. Give one alpha for each mu.`,
      );
    }
    if (alpha.includes(0)) {
      throw new MaterialError(
        "alpha",
        `alpha is ${show(alpha)}, but the law divides by it. Drop the term whose alpha is 0.`,
      );
    }
    const term = `${factors[convention]} * (l1^alpha# + l2^alpha# + l3^alpha# - 3)`;
    return {
      formula: mu.map((_, i) => term.replaceAll("#", `${i}`)).join(" + "),
      parameters: Object.fromEntries([
        ...mu.map((value, i) => [`mu${i}`, value]),
        ...alpha.map((value, i) => [`alpha${i}`, value]),
      ]),
    };
  },
};
