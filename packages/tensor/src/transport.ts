// Push-forward and pull-back, with no factor of J: the second Piola stress goes to the Kirchhoff stress.
import { inverse, multiply, multiplyTransposed, type Tensor2, tensor2, transpose } from "./tensor2.ts";
import { type Tensor4, tensor4 } from "./tensor4.ts";

const map = tensor2();
const half = tensor2();

/** F S Fᵀ, for a contravariant tensor such as stress. With a rotation for F, it turns any tensor. */
export function pushForward(S: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return multiplyTransposed(multiply(F, S, half), F, out);
}

/** F⁻¹ τ F⁻ᵀ, for a contravariant tensor such as stress. */
export function pullBack(tau: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return pushForward(tau, inverse(F, map), out);
}

/** F⁻ᵀ E F⁻¹, for a covariant tensor such as strain. */
export function pushForwardCovariant(E: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return pushForward(E, transpose(inverse(F, map), map), out);
}

/** Fᵀ e F, for a covariant tensor such as strain. */
export function pullBackCovariant(e: Tensor2, F: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return pushForward(e, transpose(F, map), out);
}

const previous = tensor4();

/** F_iI F_jJ F_kK F_lL C_IJKL, for an elasticity tensor. */
export function pushForward4(C: Tensor4, F: Tensor2, out: Tensor4 = tensor4()): Tensor4 {
  // Each pass transforms the last index and moves it to the front.
  for (let pass = 0; pass < 4; pass++) {
    previous.set(pass === 0 ? C : out);
    for (let i = 0; i < 3; i++) {
      for (let rest = 0; rest < 27; rest++) {
        let sum = 0;
        for (let m = 0; m < 3; m++) sum += F[3 * i + m] * previous[3 * rest + m];
        out[27 * i + rest] = sum;
      }
    }
  }
  return out;
}

/** The inverse of `pushForward4`. */
export function pullBack4(c: Tensor4, F: Tensor2, out: Tensor4 = tensor4()): Tensor4 {
  return pushForward4(c, inverse(F, map), out);
}
