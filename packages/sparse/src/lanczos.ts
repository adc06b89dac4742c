import type { LinearMap } from "./gmres.ts";
import { tridiagonalEigenpairs } from "./tridiagonal.ts";
import { addMultiple, dot } from "./vectors.ts";

export interface LanczosOptions {
  size: number;
  /** Self-adjoint in the inner product of `mass`. For K x = λ M x near σ it is (K − σM)⁻¹ M. */
  operator: LinearMap;
  /** Positive definite. Default: the identity. */
  mass?: LinearMap;
  /** How many eigenpairs. Default 1. */
  count?: number;
  /** On each pair's residual, relative to the largest eigenvalue. Default 1e-8. */
  tolerance?: number;
  /** Default 300. Each keeps two vectors. */
  maxIterations?: number;
}

export interface Eigenpairs {
  converged: boolean;
  /** The largest first. */
  values: number[];
  /** Of unit length in the inner product. */
  vectors: Float64Array[];
}

const CHECK_EVERY = 10;

/**
 * The largest eigenvalues of an operator, by Lanczos's method with full reorthogonalisation. One starting vector
 * finds a repeated eigenvalue only once, as a rule: count those with `Factor.inertia`.
 */
export function lanczos(options: LanczosOptions): Eigenpairs {
  const {
    size,
    operator,
    mass = (x, out) => out.set(x),
    count = 1,
    tolerance = 1e-8,
    maxIterations = 300,
  } = options;
  const basis: Float64Array[] = [];
  const weighted: Float64Array[] = [];
  const diagonal: number[] = [];
  const lengths: number[] = [];
  const append = (vector: Float64Array): number => {
    const image = new Float64Array(size);
    mass(vector, image);
    const length = Math.sqrt(Math.max(0, dot(vector, image)));
    basis.push(vector.map((x) => x / length));
    weighted.push(image.map((x) => x / length));
    return length;
  };
  if (size === 0) return { converged: true, values: [], vectors: [] };
  append(new Float64Array(size).map((_, i) => Math.sin(12.9898 * (i + 1) ** 2)));

  for (let k = 0; ; k++) {
    const next = new Float64Array(size);
    operator(basis[k], next);
    diagonal.push(dot(next, weighted[k]));
    // Once is not enough when most of the vector cancels.
    for (let pass = 0; pass < 2; pass++) {
      for (let i = 0; i <= k; i++) addMultiple(next, basis[i], -dot(next, weighted[i]));
    }
    lengths.push(append(next));
    const exhausted = k + 1 === size || !(lengths[k] > 1e-12 * Math.max(...diagonal.map(Math.abs)));
    const isLast = exhausted || k + 1 >= maxIterations;
    if (!isLast && (k + 1 < count || (k + 1) % CHECK_EVERY !== 0)) continue;

    const all = tridiagonalEigenpairs(diagonal, lengths);
    const limit = tolerance * Math.max(...all.map(({ value }) => Math.abs(value)));
    const pairs = all.slice(0, count);
    const converged = exhausted || pairs.every(({ vector }) => Math.abs(lengths[k] * vector[k]) <= limit);
    if (!converged && !isLast) continue;
    const vectors = pairs.map(({ vector: weights }) => {
      const vector = new Float64Array(size);
      for (let i = 0; i <= k; i++) addMultiple(vector, basis[i], weights[i]);
      return vector;
    });
    return { converged, values: pairs.map(({ value }) => value), vectors };
  }
}
