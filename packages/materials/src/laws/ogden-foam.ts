// W = Σ (μ/α) (λ1^α + λ2^α + λ3^α − 3 + (J^(−αβ) − 1)/β), in the plain stretches, where β = ν/(1 − 2ν). At β = 0 the
// last term is −α ln J. A term has shear modulus G = μα/2 and bulk modulus 2G (1/3 + β). Ogden (1972), Hill (1978).
// In the "abaqus" convention, which is its hyperfoam, the factor is 2μ/α² and G = μ.
import { type Law, list } from "../law.ts";
import { type Convention, convention, factors, series, type Terms, termConstants } from "../ogden-series.ts";

type Compressibility =
  { beta: readonly number[]; nu?: undefined } | { nu: readonly number[]; beta?: undefined };

/** Σ λ^α − 3, with its part in J alone set apart. */
const STRETCHES = "J^(alpha#/3)*(l1^alpha# + l2^alpha# + l3^alpha# - 3) + 3*expm1(alpha#/3*log(J))";

export const ogdenFoam: Law<Terms & Compressibility & Partial<Convention>, Convention> = {
  constants: [
    ...termConstants,
    convention,
    list("beta", "the compressibility of each term", { ofVolume: true }),
    list("nu", "Poisson's ratio of each term", {
      insteadOf: "beta",
      ofVolume: true,
      bounds: { exclusiveMaximum: 0.5 },
    }),
  ],
  energy({ mu, alpha, beta, nu, convention }) {
    const given = beta ?? nu;
    const b = beta ? "beta#" : "(nu#/(1 - 2*nu#))";
    return series({ mu, alpha, [beta ? "beta" : "nu"]: given }, (k) => {
      const volume = given[k] === 0 ? "-alpha#*log(J)" : `expm1(-alpha#*${b}*log(J))/${b}`;
      return `${factors[convention]} * (${STRETCHES} + ${volume})`;
    });
  },
};
