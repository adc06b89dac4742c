import {
  type FastMatrix,
  type GmresResult,
  gmres,
  type Precision,
  SingularMatrixError,
} from "@isochor/sparse";
import type { Body } from "../body.ts";
import type { Resources } from "../resources.ts";
import { byEquation } from "../unknowns.ts";
import { gibibytes } from "../well-posed/size.ts";
import { Preconditioner } from "./preconditioner.ts";
import { Reuse } from "./reuse.ts";

const MAX_ITERATIONS = 30;
/** The least relative residual that is ever asked for. */
const TIGHTEST = 1e-9;
/** Round-off can stop short of the tolerance; an update this good still serves Newton's method. */
const USABLE = 1e-2;

/** GMRES on the true tangent, preconditioned by a factor of it or of an earlier one. */
export class LinearSolver {
  factorisations = 0;
  iterations = 0;
  /** Set if a solve has failed for want of memory, which no smaller step will cure. */
  shortage?: string;
  readonly reuse: Reuse;
  private readonly matrix: FastMatrix;
  private readonly preconditioner: Preconditioner;
  private readonly weight: Float64Array;
  private readonly reciprocal: Float64Array;
  private readonly weighted: Float64Array;
  private readonly unweighted: Float64Array;
  private readonly workspace: Float64Array[] = [];

  constructor(body: Body, matrix: FastMatrix, resources: Resources) {
    this.matrix = matrix;
    this.weight = byEquation(body.unknowns, body.unknowns.weight);
    this.reciprocal = this.weight.map((weight) => 1 / weight);
    this.weighted = new Float64Array(matrix.size);
    this.unweighted = new Float64Array(matrix.size);
    this.preconditioner = new Preconditioner(body, matrix, resources);
    this.reuse = new Reuse(this.preconditioner.price);
  }

  /**
   * Solves until the residual is `goal` times `norm`, and returns the share of `norm` that it reached; nothing if
   * the tangent is singular. Condensing a stiff field makes the right side far larger than the residual it stands for.
   */
  solve(rightSide: Float64Array, solution: Float64Array, goal: number, norm = Infinity): number | undefined {
    const { weight, weighted } = this;
    let squares = 0;
    for (let k = 0; k < weight.length; k++) {
      weighted[k] = weight[k] * rightSide[k];
      squares += weighted[k] * weighted[k];
    }
    const inflation = Math.max(1, Math.sqrt(squares) / norm || 1);
    const reached = this.solveTo(Math.max(TIGHTEST, goal / inflation), solution);
    return reached <= USABLE ? reached * inflation : undefined;
  }

  /**
   * Factorises the tangent afresh and counts its unstable modes; nothing if round-off hides them. Single precision
   * is believed only where it finds none.
   */
  unstableModes(least: Precision): number | undefined {
    const { preconditioner } = this;
    if (this.matrix.size === 0) return 0;
    if (least === "double") preconditioner.promote();
    try {
      do {
        preconditioner.refresh();
        this.factorisations++;
        this.reuse.refreshed();
      } while (preconditioner.unstableModes > 0 && preconditioner.promote());
      return preconditioner.unstableModes;
    } catch (error) {
      if (error instanceof SingularMatrixError) return undefined;
      throw error;
    }
  }

  /** Solves with the factor in hand, unrefined. */
  substitute(b: Float64Array, out: Float64Array): void {
    if (b.length > 0) this.preconditioner.apply(b, out);
  }

  dispose(): void {
    this.preconditioner.dispose();
  }

  /** Returns the relative residual. */
  private solveTo(tolerance: number, solution: Float64Array): number {
    const { reuse, preconditioner } = this;
    const allowance = reuse.allowance(tolerance);
    if (allowance > 0) {
      const stale = this.iterate(solution, tolerance, allowance);
      reuse.record(stale);
      if (stale.converged) return stale.residual;
    }
    if (!this.isFinite()) return Number.NaN;
    let fresh: GmresResult;
    do {
      preconditioner.refresh();
      this.factorisations++;
      fresh = this.iterate(solution, tolerance, MAX_ITERATIONS);
    } while (!fresh.converged && preconditioner.promote());
    reuse.restart(fresh);
    if (fresh.residual > USABLE && preconditioner.precision === "single") {
      const needed = gibibytes(preconditioner.analysis.bytes.double);
      this.shortage = `the stiffness matrix needs a factor in double precision, and there is no room for its ${needed}. Coarsen the mesh`;
    }
    return fresh.residual;
  }

  private isFinite(): boolean {
    const { matrix, unweighted } = this;
    matrix.multiply(unweighted.fill(1), unweighted);
    return unweighted.every(Number.isFinite);
  }

  private iterate(x: Float64Array, tolerance: number, maxIterations: number): GmresResult {
    const { matrix, weight, reciprocal, unweighted, preconditioner, workspace } = this;
    const result = gmres({
      operator: (v, out) => {
        matrix.multiply(v, out);
        scale(weight, out, out);
      },
      precondition: (r, out) => preconditioner.apply(scale(reciprocal, r, unweighted), out),
      b: this.weighted,
      x,
      tolerance,
      maxIterations,
      workspace,
    });
    this.iterations += result.iterations;
    return result;
  }
}

function scale(factors: Float64Array, vector: Float64Array, out: Float64Array): Float64Array {
  for (let k = 0; k < out.length; k++) out[k] = factors[k] * vector[k];
  return out;
}
