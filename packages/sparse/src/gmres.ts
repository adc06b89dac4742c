import { checkLength } from "./errors.ts";
import { addMultiple, dot } from "./vectors.ts";

/** Writes the image of `x` over `out`, and leaves `x` as it is. */
export type LinearMap = (x: Float64Array, out: Float64Array) => void;

export interface GmresOptions {
  operator: LinearMap;
  /** An approximate inverse, which may differ from call to call. */
  precondition: LinearMap;
  b: Float64Array;
  /** Receives the best answer found. The iteration starts from zero. */
  x: Float64Array;
  /** On |b - A x| / |b|, in the 2-norm. */
  tolerance: number;
  maxIterations: number;
  /** Pass the same array, empty at first, to many calls, and they reuse its vectors. */
  workspace?: Float64Array[];
}

export interface GmresResult {
  converged: boolean;
  /** The calls of `precondition`. */
  iterations: number;
  /** |b - A x| / |b|, computed afresh from `x`. NaN only if `b` is not finite. */
  residual: number;
}

const RESTART = 60;

/** Flexible GMRES, preconditioned on the right (Saad 1993). It stops early when a restart gains nothing. */
export function gmres(options: GmresOptions): GmresResult {
  const { operator, b, x, tolerance, maxIterations, workspace = [] } = options;
  checkLength("x", x, b.length);
  if (x === b) throw new RangeError("gmres cannot write over b: give it another array as x.");
  const vector = (index: number): Float64Array => {
    if (workspace[index]?.length !== b.length) workspace[index] = new Float64Array(b.length);
    return workspace[index];
  };
  x.fill(0);
  const load = norm(b);
  if (load === 0) return { converged: true, iterations: 0, residual: 0 };

  const r = vector(0);
  r.set(b);
  let residual = Number.isFinite(load) ? 1 : Number.NaN;
  let iterations = 0;
  while (residual > tolerance && iterations < maxIterations) {
    const cycle = arnoldi(options, vector, tolerance * load, Math.min(RESTART, maxIterations - iterations));
    iterations += cycle.iterations;
    const trial = vector(2);
    trial.set(x);
    for (const [k, weight] of cycle.weights.entries()) addMultiple(trial, vector(2 * k + 1), weight);
    // The recurrence's residual can be far below the true one when the preconditioner is ill-conditioned.
    operator(trial, r);
    for (let i = 0; i < r.length; i++) r[i] = b[i] - r[i];
    const reached = norm(r) / load;
    if (!(reached < residual)) break;
    x.set(trial);
    const stalled = reached > 0.99 * residual;
    residual = reached;
    if (stalled) break;
  }
  return { converged: residual <= tolerance, iterations, residual };
}

/**
 * One cycle from the residual in vector 0. Even vectors are the orthonormal basis and odd ones its
 * preconditioned images, whose best weights are returned.
 */
function arnoldi(
  { operator, precondition }: GmresOptions,
  vector: (index: number) => Float64Array,
  target: number,
  limit: number,
): { weights: number[]; iterations: number } {
  const triangle: number[][] = [];
  const cosines: number[] = [];
  const sines: number[] = [];
  const rotated = [normalise(vector(0))];
  // Below round-off in the starting residual, the recurrence describes nothing real.
  const floor = Math.max(target, 4 * Number.EPSILON * rotated[0]);
  let iterations = 0;
  while (iterations < limit && Math.abs(rotated[iterations]) > floor) {
    const k = iterations++;
    const next = vector(2 * k + 2);
    precondition(vector(2 * k), vector(2 * k + 1));
    operator(vector(2 * k + 1), next);
    const column: number[] = [];
    for (let i = 0; i <= k; i++) {
      column[i] = dot(next, vector(2 * i));
      addMultiple(next, vector(2 * i), -column[i]);
    }
    const rest = normalise(next);
    for (let i = 0; i < k; i++) {
      const upper = cosines[i] * column[i] + sines[i] * column[i + 1];
      column[i + 1] = cosines[i] * column[i + 1] - sines[i] * column[i];
      column[i] = upper;
    }
    const pivot = Math.hypot(column[k], rest);
    if (!(pivot > Number.EPSILON * Math.hypot(...column))) break;
    cosines[k] = column[k] / pivot;
    sines[k] = rest / pivot;
    column[k] = pivot;
    triangle.push(column);
    rotated[k + 1] = -sines[k] * rotated[k];
    rotated[k] *= cosines[k];
  }

  const weights = rotated.slice(0, triangle.length);
  for (let k = triangle.length - 1; k >= 0; k--) {
    weights[k] /= triangle[k][k];
    for (let i = 0; i < k; i++) weights[i] -= triangle[k][i] * weights[k];
  }
  return { weights, iterations };
}

function norm(v: Float64Array): number {
  const squares = dot(v, v);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = v.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
  return largest === 0 ? 0 : largest * Math.sqrt(v.reduce((sum, entry) => sum + (entry / largest) ** 2, 0));
}

/** Returns the length that `v` had. */
function normalise(v: Float64Array): number {
  const length = norm(v);
  if (length > 0) for (let i = 0; i < v.length; i++) v[i] /= length;
  return length;
}
