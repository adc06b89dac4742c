// Jacobi's method throughout. Its vectors are orthonormal by construction, so equal or nearly equal
// eigenvalues need no special care, which closed forms for the cubic cannot say.
import { identity, multiplyTransposed, symmetric, type Tensor2, tensor2 } from "./tensor2.ts";

/** A = Σ values[a] n_a ⊗ n_a. */
export interface Spectral {
  /** The eigenvalues, largest first. */
  readonly values: Float64Array;
  /** A rotation whose columns are the eigenvectors n_a. */
  readonly vectors: Tensor2;
}

/** F = Σ stretches[a] n_a ⊗ N_a, the singular value decomposition. */
export interface PrincipalStretches {
  /** Largest first. */
  readonly stretches: Float64Array;
  /** A rotation whose columns are the directions N_a in the reference body. */
  readonly material: Tensor2;
  /** Its columns are the directions n_a in the deformed body. A rotation if det F > 0. */
  readonly spatial: Tensor2;
}

/** F = R U = V R. */
export interface Polar {
  readonly rotation: Tensor2;
  readonly rightStretch: Tensor2;
  readonly leftStretch: Tensor2;
}

// Convergence is quadratic and takes about four sweeps; the limit only ends the work on NaN.
const MAX_SWEEPS = 30;
const NEGLIGIBLE = 2 * Number.EPSILON;

const work = tensor2();

/** The eigenvalues and eigenvectors of the symmetric part of A. */
export function spectral(
  a: Tensor2,
  out: Spectral = { values: new Float64Array(3), vectors: tensor2() },
): Spectral {
  const { values, vectors } = out;
  symmetric(a, work);
  identity(vectors);
  for (let step = 0, settled = 0; settled < 3 && step < 3 * MAX_SWEEPS; step++) {
    const p = step % 3;
    const q = (p + 1) % 3;
    const pp = work[4 * p];
    const qq = work[4 * q];
    const pq = work[3 * p + q];
    const t = jacobiTangent(pp, qq, pq);
    settled = t === 0 ? settled + 1 : 0;
    if (t === 0) continue;
    turnColumns(vectors, p, q, t);
    turnColumns(work, p, q, t);
    // Symmetry and the choice of angle give the two rows.
    const r = 3 - p - q;
    work[3 * p + r] = work[3 * r + p];
    work[3 * q + r] = work[3 * r + q];
    work[3 * p + q] = work[3 * q + p] = 0;
    work[4 * p] = pp - t * pq;
    work[4 * q] = qq + t * pq;
  }
  for (let i = 0; i < 3; i++) values[i] = work[4 * i];
  sortDescending(values, vectors);
  return out;
}

/**
 * The principal stretches and directions of an invertible F. The columns of F are turned until they are
 * orthogonal (Hestenes 1958); forming FᵀF instead would square the condition number.
 */
export function principalStretches(
  F: Tensor2,
  out: PrincipalStretches = { stretches: new Float64Array(3), material: tensor2(), spatial: tensor2() },
): PrincipalStretches {
  const { stretches, material, spatial } = out;
  spatial.set(F);
  identity(material);
  for (let step = 0, settled = 0; settled < 3 && step < 3 * MAX_SWEEPS; step++) {
    const p = step % 3;
    const q = (p + 1) % 3;
    const t = jacobiTangent(columnDot(spatial, p, p), columnDot(spatial, q, q), columnDot(spatial, p, q));
    settled = t === 0 ? settled + 1 : 0;
    if (t === 0) continue;
    turnColumns(material, p, q, t);
    turnColumns(spatial, p, q, t);
  }
  for (let a = 0; a < 3; a++) {
    stretches[a] = Math.sqrt(columnDot(spatial, a, a));
    for (let i = a; i < 9; i += 3) spatial[i] /= stretches[a];
  }
  sortDescending(stretches, material, spatial);
  return out;
}

const principal = principalStretches(identity());

/** The polar decomposition of an invertible F. If det F < 0, the "rotation" includes a reflection. */
export function polar(
  F: Tensor2,
  out: Polar = { rotation: tensor2(), rightStretch: tensor2(), leftStretch: tensor2() },
): Polar {
  const { stretches, material, spatial } = principalStretches(F, principal);
  multiplyTransposed(spatial, material, out.rotation);
  fromSpectral(stretches, material, out.rightStretch);
  fromSpectral(stretches, spatial, out.leftStretch);
  return out;
}

/** Σ values[a] n_a ⊗ n_a, where n_a are the columns of `vectors`. */
export function fromSpectral(values: ArrayLike<number>, vectors: Tensor2, out: Tensor2 = tensor2()): Tensor2 {
  for (let i = 0; i < 9; i++) work[i] = vectors[i] * values[i % 3];
  return symmetric(multiplyTransposed(work, vectors, out), out);
}

/** The tangent of the smaller angle that makes [pp pq; pq qq] diagonal, or 0 if it is so to round-off. */
function jacobiTangent(pp: number, qq: number, pq: number): number {
  if (Math.abs(pq) <= NEGLIGIBLE * Math.sqrt(Math.abs(pp)) * Math.sqrt(Math.abs(qq))) return 0;
  const cotangent = (qq - pp) / (2 * pq);
  return (cotangent < 0 ? -1 : 1) / (Math.abs(cotangent) + Math.sqrt(cotangent * cotangent + 1));
}

function turnColumns(a: Tensor2, p: number, q: number, tangent: number): void {
  const cos = 1 / Math.sqrt(1 + tangent * tangent);
  const sin = tangent * cos;
  for (let row = 0; row < 9; row += 3) {
    const x = a[row + p];
    const y = a[row + q];
    a[row + p] = cos * x - sin * y;
    a[row + q] = sin * x + cos * y;
  }
}

function columnDot(a: Tensor2, p: number, q: number): number {
  return a[p] * a[q] + a[3 + p] * a[3 + q] + a[6 + p] * a[6 + q];
}

function sortDescending(values: Float64Array, vectors: Tensor2, partners?: Tensor2): void {
  for (let step = 0; step < 3; step++) {
    const p = step % 2;
    const value = values[p];
    if (value >= values[p + 1]) continue;
    values[p] = values[p + 1];
    values[p + 1] = value;
    exchangeColumns(vectors, p);
    if (partners) exchangeColumns(partners, p);
  }
}

/** Exchanges columns p and p + 1, reversing one so that a rotation stays a rotation. */
function exchangeColumns(a: Tensor2, p: number): void {
  for (let i = p; i < 9; i += 3) {
    const first = a[i];
    a[i] = a[i + 1];
    a[i + 1] = -first;
  }
}
