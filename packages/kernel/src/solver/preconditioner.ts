import {
  type Analysis,
  type Factor,
  factor,
  type Precision,
  type SparseMatrix,
  type Team,
} from "@isochor/sparse";
import type { Body } from "../body.ts";
import type { Resources } from "../resources.ts";
import { byEquation } from "../unknowns.ts";
import { analyseWithinMemory, roomForFactor } from "../well-posed/size.ts";

/**
 * In the factor alone, no material is stiffer in bulk than this many shear moduli. That lets a saddle-point
 * system be factored in a fixed order, at the cost of as many digits.
 */
const FACTORED_BULK: Record<Precision, number> = { double: 1e7, single: 1e4 };
/** A factorisation's arithmetic runs this many times faster than an iteration's, which waits for memory. */
const SPEED_RATIO = 5;
/** Scaling and scattering an entry of the matrix for a factorisation takes as long as this many flops. */
const FLOPS_PER_ENTRY = 400;
/** A smaller factorisation would save less in single precision than its further iterations cost. */
const LEAST_SINGLE_FLOPS = 5e8;

/** A factor of some tangent, not always the latest: in single precision for as long as that serves. */
export class Preconditioner {
  /** What a factorisation costs, in iterations of GMRES. */
  readonly price: number;
  precision: Precision;
  readonly analysis: Analysis;
  private readonly room: number;
  private readonly matrix: SparseMatrix;
  private readonly compliance: Float64Array;
  private readonly team?: Team;
  private factors?: Factor;

  /** Throws a `ProblemError` if the factor would not fit in memory. */
  constructor({ problem, unknowns }: Body, matrix: SparseMatrix, { team, memoryLimit }: Resources) {
    this.matrix = matrix;
    this.compliance = byEquation(unknowns, unknowns.compliance);
    this.team = team;
    this.analysis = analyseWithinMemory(problem, matrix);
    this.room = roomForFactor(problem, this.analysis, memoryLimit);
    const { flops, factorEntries, bytes } = this.analysis;
    const entries = matrix.values.length;
    this.price = (flops + FLOPS_PER_ENTRY * entries) / SPEED_RATIO / (4 * factorEntries + 16 * entries);
    this.precision = flops > LEAST_SINGLE_FLOPS || bytes.double > this.room ? "single" : "double";
  }

  /** Factorises the matrix as it is now. */
  refresh(): void {
    const { matrix, precision, team } = this;
    const { values } = matrix;
    const shift = this.shift();
    if (this.factors) this.factors.refactor(values, { shift });
    else this.factors = factor(this.analysis, values, { shift, precision, team });
  }

  apply(b: Float64Array, out: Float64Array): void {
    (this.factors as Factor).apply(b, out);
  }

  /** How many eigenvalues are negative beyond the multipliers' own; of an unsymmetric matrix, only whether that is odd. */
  get unstableModes(): number {
    const factors = this.factors as Factor;
    const multipliers = this.compliance.reduce((count, compliance) => count + Number(compliance > 0), 0);
    if (this.matrix.symmetric) return Math.max(0, factors.inertia.negative - multipliers);
    return (multipliers + Number(factors.determinantSign < 0)) % 2;
  }

  /** Turns to double precision from the next `refresh` on. Returns false if there is none to turn to. */
  promote(): boolean {
    if (this.precision === "double" || this.analysis.bytes.double > this.room) return false;
    this.dispose();
    this.precision = "double";
    return true;
  }

  dispose(): void {
    this.factors?.dispose();
    this.factors = undefined;
  }

  /** What each multiplier's diagonal lacks. */
  private shift(): Float64Array {
    const { columnStart, rowIndex, values } = this.matrix;
    const bulk = FACTORED_BULK[this.precision];
    return this.compliance.map((compliance, j) =>
      compliance === 0 ? 0 : Math.min(0, -compliance / bulk - values[rowIndex.indexOf(j, columnStart[j])]),
    );
  }
}
