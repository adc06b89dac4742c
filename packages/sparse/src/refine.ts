import { gmres, type LinearMap } from "./gmres.ts";
import { multiply, type SparseMatrix } from "./matrix.ts";

const MAX_ROUNDS = 10;
const MAX_ITERATIONS = 100;
const ROUND_TOLERANCE = 1e-8;
const ACCEPTED_BACKWARD_ERROR = 1e-13;
/** If the terms of A x are this many times b, even round-off in them hides b: x says nothing. */
const MAX_CANCELLATION = 1e13;

/**
 * Iterative refinement with GMRES for the corrections (Carson and Higham 2017). The backward error is
 * |W (b - A x)| / |W (|A| |x| + |b|)| in the maximum norm, where W is `rowWeight`. Returns nothing if it stays large.
 */
export function refine(
  matrix: SparseMatrix,
  rowWeight: Float64Array,
  approximateInverse: LinearMap,
  b: Float64Array,
): Float64Array | undefined {
  const magnitudes = { ...matrix, values: matrix.values.map(Math.abs) };
  const weightedNorm = (v: Float64Array): number =>
    v.reduce((most, entry, i) => Math.max(most, Math.abs(entry) * rowWeight[i]), 0);
  const operator: LinearMap = (v, out) => {
    multiply(matrix, v, out);
    for (let i = 0; i < out.length; i++) out[i] *= rowWeight[i];
  };
  const precondition: LinearMap = (r, out) => {
    for (let i = 0; i < out.length; i++) out[i] = r[i] / rowWeight[i];
    approximateInverse(out, out);
  };

  const load = weightedNorm(b);
  let best = { x: new Float64Array(b.length), residual: b, error: load === 0 ? 0 : 1, terms: 0 };
  const workspace: Float64Array[] = [];
  for (let round = 0; round < MAX_ROUNDS && best.error > Number.EPSILON; round++) {
    const x = new Float64Array(b.length);
    const weighted = best.residual.map((entry, i) => entry * rowWeight[i]);
    const tolerance = Math.max(ROUND_TOLERANCE, Number.EPSILON / (8 * best.error));
    gmres({ operator, precondition, b: weighted, x, tolerance, maxIterations: MAX_ITERATIONS, workspace });
    for (let i = 0; i < x.length; i++) x[i] += best.x[i];

    const residual = multiply(matrix, x).map((entry, i) => b[i] - entry);
    const terms = weightedNorm(multiply(magnitudes, x.map(Math.abs)));
    const error = weightedNorm(residual) / (terms + load);
    const halved = error < best.error / 2;
    if (error < best.error) best = { x, residual, error, terms };
    if (!halved) break;
  }
  return best.error <= ACCEPTED_BACKWARD_ERROR && best.terms <= MAX_CANCELLATION * load ? best.x : undefined;
}
