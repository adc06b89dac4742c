import { analyse, type Factor, factor, gmres, multiply, type SparseMatrix } from "@isochor/sparse";
import type { Unknowns } from "../unknowns.ts";

/** In the factor alone, no material is stiffer in bulk than this many shear moduli. */
const FACTORED_BULK = 1e7;
const TOLERANCE = 1e-9;
/** Round-off can stop short of the tolerance; an update this good still serves Newton's method. */
const USABLE = 1e-2;

/**
 * Solves with the tangent. Giving the multipliers a small diagonal lets a saddle-point system be
 * factored in a fixed order, and GMRES on the true matrix then takes that change out again.
 */
export class LinearSolver {
  private readonly matrix: SparseMatrix;
  private readonly weight: Float64Array;
  private readonly shift: Float64Array;
  private readonly weighted: Float64Array;
  private readonly unweighted: Float64Array;
  private factors?: Factor;

  constructor(matrix: SparseMatrix, { equation, weight, compliance }: Unknowns) {
    this.matrix = matrix;
    [this.weight, this.shift, this.weighted, this.unweighted] = Array.from(
      { length: 4 },
      () => new Float64Array(matrix.size),
    );
    equation.forEach((row, unknown) => {
      if (row < 0) return;
      this.weight[row] = weight[unknown];
      this.shift[row] = -compliance[unknown] / FACTORED_BULK;
    });
  }

  /** Returns false if the tangent is singular. */
  solve(rightSide: Float64Array, solution: Float64Array): boolean {
    const { matrix, weight, shift, weighted, unweighted } = this;
    if (!matrix.values.every(Number.isFinite)) return false;
    if (this.factors) this.factors.refactor(matrix.values, { shift });
    else this.factors = factor(analyse(matrix), matrix.values, { shift });
    const { factors } = this;
    for (let k = 0; k < matrix.size; k++) weighted[k] = weight[k] * rightSide[k];
    const { residual } = gmres({
      operator: (x, out) => {
        multiply(matrix, x, out);
        for (let k = 0; k < out.length; k++) out[k] *= weight[k];
      },
      precondition: (r, out) => {
        for (let k = 0; k < r.length; k++) unweighted[k] = r[k] / weight[k];
        factors.apply(unweighted, out);
      },
      b: weighted,
      x: solution,
      tolerance: TOLERANCE,
      maxIterations: 30,
    });
    return residual < USABLE;
  }
}
