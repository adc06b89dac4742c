import { type Tensor2, tensor2 } from "./tensor2.ts";

/** 81 components: A_ijkl is A[27i + 9j + 3k + l], which is a 9 × 9 matrix acting on a `Tensor2`. */
export type Tensor4 = Float64Array;

export function tensor4(): Tensor4 {
  return new Float64Array(81);
}

// Results are formed here and then copied, so that `out` may be one of the arguments.
const result2 = tensor2();
const result4 = tensor4();

/** A ⊗ B, which takes T to (B : T) A. */
export function dyad4(a: Tensor2, b: Tensor2, out: Tensor4 = tensor4()): Tensor4 {
  addDyad(out.fill(0), a, b, 1);
  return out;
}

/** The isotropic tensor that takes T to `trace` (tr T) I + `same` T + `transposed` Tᵀ. */
export function isotropic4(
  trace: number,
  same: number,
  transposed: number,
  out: Tensor4 = tensor4(),
): Tensor4 {
  out.fill(0);
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      out[36 * i + 4 * j] += trace;
      out[30 * i + 10 * j] += same;
      out[28 * i + 12 * j] += transposed;
    }
  }
  return out;
}

/** A : T = A_ijkl T_kl. */
export function apply4(a: Tensor4, t: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  for (let row = 0; row < 9; row++) {
    let sum = 0;
    for (let column = 0; column < 9; column++) sum += a[9 * row + column] * t[column];
    result2[row] = sum;
  }
  out.set(result2);
  return out;
}

/** A : B = A_ijmn B_mnkl. */
export function multiply4(a: Tensor4, b: Tensor4, out: Tensor4 = tensor4()): Tensor4 {
  for (let row = 0; row < 9; row++) {
    for (let column = 0; column < 9; column++) {
      let sum = 0;
      for (let m = 0; m < 9; m++) sum += a[9 * row + m] * b[9 * m + column];
      result4[9 * row + column] = sum;
    }
  }
  out.set(result4);
  return out;
}

/** The major transpose, A_klij. */
export function transpose4(a: Tensor4, out: Tensor4 = tensor4()): Tensor4 {
  for (let row = 0; row < 9; row++) {
    for (let column = 0; column < 9; column++) result4[9 * row + column] = a[9 * column + row];
  }
  out.set(result4);
  return out;
}

/** A += factor · a ⊗ b. */
export function addDyad(A: Tensor4, a: Tensor2, b: Tensor2, factor: number): void {
  // biome-ignore format: one row
  const b0 = b[0], b1 = b[1], b2 = b[2], b3 = b[3], b4 = b[4], b5 = b[5], b6 = b[6], b7 = b[7], b8 = b[8];
  for (let i = 0, at = 0; i < 9; i++, at += 9) {
    const weight = factor * a[i];
    A[at] += weight * b0;
    A[at + 1] += weight * b1;
    A[at + 2] += weight * b2;
    A[at + 3] += weight * b3;
    A[at + 4] += weight * b4;
    A[at + 5] += weight * b5;
    A[at + 6] += weight * b6;
    A[at + 7] += weight * b7;
    A[at + 8] += weight * b8;
  }
}

/** A += factor · ∂cof F/∂F, that is A_ijkl += factor · ε_ikm ε_jln F_mn. */
// biome-ignore format: one line for the four places of each component of F
export function addCofactorDerivative(A: Tensor4, F: Tensor2, factor: number): void {
  let f: number;
  f = factor * F[0]; A[44] += f; A[76] += f; A[52] -= f; A[68] -= f;
  f = factor * F[1]; A[51] += f; A[59] += f; A[35] -= f; A[75] -= f;
  f = factor * F[2]; A[34] += f; A[66] += f; A[42] -= f; A[58] -= f;
  f = factor * F[3]; A[65] += f; A[25] += f; A[73] -= f; A[17] -= f;
  f = factor * F[4]; A[72] += f; A[8] += f; A[56] -= f; A[24] -= f;
  f = factor * F[5]; A[55] += f; A[15] += f; A[63] -= f; A[7] -= f;
  f = factor * F[6]; A[14] += f; A[46] += f; A[22] -= f; A[38] -= f;
  f = factor * F[7]; A[21] += f; A[29] += f; A[5] -= f; A[45] -= f;
  f = factor * F[8]; A[4] += f; A[36] += f; A[12] -= f; A[28] -= f;
}
