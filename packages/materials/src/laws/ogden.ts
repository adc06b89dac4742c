// W = Σ (μ/α) (λ̄1^α + λ̄2^α + λ̄3^α − 3), with shear modulus Σ μα/2. Ogden (1972).
// In the "abaqus" convention the factor is 2μ/α², and the shear modulus is Σ μ.
import type { Law } from "../law.ts";
import { type Convention, convention, factors, series, type Terms, termConstants } from "../ogden-series.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

export const ogden: Law<Terms & Partial<Convention> & Split, Convention> = {
  constants: [...termConstants, convention, ...splitConstants],
  energy: ({ mu, alpha, convention }) =>
    series({ mu, alpha }, () => `${factors[convention]} * (l1^alpha# + l2^alpha# + l3^alpha# - 3)`),
};
