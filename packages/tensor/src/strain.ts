// Measures of deformation, each a function of the deformation gradient F.
import { fromSpectral, principalStretches } from "./decomposition.ts";
import {
  determinant,
  identity,
  inverse,
  multiply,
  multiplyTransposed,
  scale,
  subtract,
  symmetric,
  type Tensor2,
  tensor2,
  transpose,
} from "./tensor2.ts";

const I = identity();
const work = tensor2();
const principal = principalStretches(I);

/** C = FᵀF. */
export function rightCauchyGreen(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiply(transpose(F, work), F, out);
}

/** b = F Fᵀ. */
export function leftCauchyGreen(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiplyTransposed(F, F, out);
}

/** J^(−1/3) F, the part of F that keeps volume. */
export function isochoric(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return scale(F, 1 / Math.cbrt(determinant(F)), out);
}

/** ε = (F + Fᵀ)/2 − I. */
export function smallStrain(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return symmetric(subtract(F, I, out), out);
}

/** E = (C − I)/2. */
export function greenStrain(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return scale(subtract(rightCauchyGreen(F, out), I, out), 0.5, out);
}

/** e = (I − b⁻¹)/2. */
export function almansiStrain(F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return scale(greenStrain(inverse(F, out), out), -1, out);
}

/** (Uⁿ − I)/n: Green's strain for n = 2, Biot's for n = 1 and, in the limit, Hencky's ln U for n = 0. */
export function sethHillStrain(F: Tensor2, n: number, out: Tensor2 = tensor2()): Tensor2 {
  const { stretches: values, material } = principalStretches(F, principal);
  for (let a = 0; a < 3; a++) {
    const log = Math.log(values[a]);
    values[a] = n === 0 ? log : Math.expm1(n * log) / n;
  }
  return fromSpectral(values, material, out);
}

/** l = Ḟ F⁻¹. Its symmetric part is the rate of deformation, and its skew part the spin. */
export function velocityGradient(rate: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiply(rate, inverse(F, work), out);
}
