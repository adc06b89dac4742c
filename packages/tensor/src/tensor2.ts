import { setVector, type Vector3 } from "./vector.ts";

/** Nine components by rows: A_ij is A[3i + j]. */
export type Tensor2 = Float64Array;

/** A copy of nine values given by rows, or zero. */
export function tensor2(values?: ArrayLike<number>): Tensor2 {
  if (values === undefined) return new Float64Array(9);
  if (values.length !== 9) {
    throw new RangeError(`A second-order tensor has 9 components, by rows, but ${values.length} were given.`);
  }
  return new Float64Array(values);
}

export function diagonal(x: number, y: number, z: number, out: Tensor2 = tensor2()): Tensor2 {
  out.fill(0);
  out[0] = x;
  out[4] = y;
  out[8] = z;
  return out;
}

export function identity(out: Tensor2 = tensor2()): Tensor2 {
  return diagonal(1, 1, 1, out);
}

// Results are formed here and then copied, so that `out` may be one of the arguments.
const result = tensor2();

function deliver(out: Tensor2): Tensor2 {
  for (let i = 0; i < 9; i++) out[i] = result[i];
  return out;
}

/** A + B, for tensors of any one order. */
export function add(
  a: Float64Array,
  b: Float64Array,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let i = 0; i < a.length; i++) out[i] = a[i] + b[i];
  return out;
}

/** A − B, for tensors of any one order. */
export function subtract(
  a: Float64Array,
  b: Float64Array,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let i = 0; i < a.length; i++) out[i] = a[i] - b[i];
  return out;
}

/** A multiple of a tensor of any order. */
export function scale(
  a: Float64Array,
  factor: number,
  out: Float64Array = new Float64Array(a.length),
): Float64Array {
  for (let i = 0; i < a.length; i++) out[i] = factor * a[i];
  return out;
}

/** A : B = A_ij B_ij. */
export function doubleDot(a: Tensor2, b: Tensor2): number {
  let sum = 0;
  for (let i = 0; i < 9; i++) sum += a[i] * b[i];
  return sum;
}

/** √(A : A). */
export function norm(a: Tensor2): number {
  return Math.sqrt(doubleDot(a, a));
}

export function trace(a: Tensor2): number {
  return a[0] + a[4] + a[8];
}

export function determinant(a: Tensor2): number {
  return (
    a[0] * (a[4] * a[8] - a[5] * a[7]) +
    a[1] * (a[5] * a[6] - a[3] * a[8]) +
    a[2] * (a[3] * a[7] - a[4] * a[6])
  );
}

/** The principal invariants: tr A, tr cof A and det A. */
export function invariants(a: Tensor2, out: Float64Array = new Float64Array(3)): Float64Array {
  return setVector(out, trace(a), trace(cofactor(a, result)), determinant(a));
}

export function transpose(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) result[3 * i + j] = a[3 * j + i];
  return deliver(out);
}

/** (A + Aᵀ)/2. */
export function symmetric(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return scale(add(a, transpose(a, result), out), 0.5, out);
}

/** (A − Aᵀ)/2. */
export function skew(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  return scale(subtract(a, transpose(a, result), out), 0.5, out);
}

/** A − (tr A / 3) I. */
export function deviator(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  const mean = trace(a) / 3;
  return subtract(a, diagonal(mean, mean, mean, result), out);
}

/** cof A = det A · A⁻ᵀ, the derivative of det A. It exists for singular A too. */
export function cofactor(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  // biome-ignore format: laid out as the matrix
  const a0 = a[0], a1 = a[1], a2 = a[2],
        a3 = a[3], a4 = a[4], a5 = a[5],
        a6 = a[6], a7 = a[7], a8 = a[8];
  out[0] = a4 * a8 - a5 * a7;
  out[1] = a5 * a6 - a3 * a8;
  out[2] = a3 * a7 - a4 * a6;
  out[3] = a2 * a7 - a1 * a8;
  out[4] = a0 * a8 - a2 * a6;
  out[5] = a1 * a6 - a0 * a7;
  out[6] = a1 * a5 - a2 * a4;
  out[7] = a2 * a3 - a0 * a5;
  out[8] = a0 * a4 - a1 * a3;
  return out;
}

/** A⁻¹. Its components are not finite if A is singular. */
export function inverse(a: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  const factor = 1 / determinant(a);
  return scale(transpose(cofactor(a, out), out), factor, out);
}

/** A B. */
export function multiply(a: Tensor2, b: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  for (let i = 0; i < 9; i += 3) {
    result[i] = a[i] * b[0] + a[i + 1] * b[3] + a[i + 2] * b[6];
    result[i + 1] = a[i] * b[1] + a[i + 1] * b[4] + a[i + 2] * b[7];
    result[i + 2] = a[i] * b[2] + a[i + 1] * b[5] + a[i + 2] * b[8];
  }
  return deliver(out);
}

/** A Bᵀ. */
export function multiplyTransposed(a: Tensor2, b: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  for (let i = 0; i < 9; i += 3) {
    result[i] = a[i] * b[0] + a[i + 1] * b[1] + a[i + 2] * b[2];
    result[i + 1] = a[i] * b[3] + a[i + 1] * b[4] + a[i + 2] * b[5];
    result[i + 2] = a[i] * b[6] + a[i + 1] * b[7] + a[i + 2] * b[8];
  }
  return deliver(out);
}

/** A v. */
export function apply(a: Tensor2, v: Vector3, out: Float64Array = new Float64Array(3)): Float64Array {
  return setVector(
    out,
    a[0] * v[0] + a[1] * v[1] + a[2] * v[2],
    a[3] * v[0] + a[4] * v[1] + a[5] * v[2],
    a[6] * v[0] + a[7] * v[1] + a[8] * v[2],
  );
}

/** u ⊗ v. */
export function dyad(u: Vector3, v: Vector3, out: Tensor2 = tensor2()): Tensor2 {
  for (let i = 0; i < 3; i++) for (let j = 0; j < 3; j++) result[3 * i + j] = u[i] * v[j];
  return deliver(out);
}
