// Measures of stress, each to and from the first Piola stress P. Tension is positive.
import { polar, spectral } from "./decomposition.ts";
import {
  cofactor,
  determinant,
  deviator,
  identity,
  inverse,
  multiply,
  multiplyTransposed,
  norm,
  scale,
  type Tensor2,
  tensor2,
  transpose,
} from "./tensor2.ts";

const work = tensor2();
const factors = polar(identity());
const principal = spectral(identity());

/** τ = P Fᵀ. */
export function kirchhoffFromPiola(P: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiplyTransposed(P, F, out);
}

/** σ = P Fᵀ / J. */
export function cauchyFromPiola(P: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  const J = determinant(F);
  return scale(kirchhoffFromPiola(P, F, out), 1 / J, out);
}

/** P = J σ F⁻ᵀ. */
export function piolaFromCauchy(sigma: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiply(sigma, cofactor(F, work), out);
}

/** S = F⁻¹ P. */
export function secondPiolaFromPiola(P: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiply(inverse(F, work), P, out);
}

/** Rᵀ P, the unsymmetric Biot stress. */
export function biotFromPiola(P: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiply(transpose(polar(F, factors).rotation, work), P, out);
}

/** √(3/2 σ′ : σ′), where σ′ is the deviator. */
export function vonMises(stress: Tensor2): number {
  return Math.sqrt(1.5) * norm(deviator(stress, work));
}

/** The largest principal stress less the smallest. */
export function tresca(stress: Tensor2): number {
  const { values } = spectral(stress, principal);
  return values[0] - values[2];
}
