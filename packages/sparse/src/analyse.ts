import { checkFinite, checkLength } from "./errors.ts";
import { layOut, type Precision } from "./layout.ts";
import { type Matching, match, unmatched } from "./matching.ts";
import { checkPattern, type SparsePattern } from "./matrix.ts";
import { type Schedule, schedule } from "./schedule.ts";
import { findStructure, type Structure } from "./structure.ts";

export interface AnalyseOptions {
  /**
   * Typical values, for a matrix whose diagonal may be zero or weak. Large entries are then moved onto the
   * diagonal, or paired into 2×2 pivots if the matrix is symmetric. This takes time and can add fill.
   */
  values?: Float64Array;
}

export interface Analysis {
  /** The caller's pattern, not a copy: it must not change. */
  readonly pattern: SparsePattern;
  /** The columns in the order of their elimination, before pivoting. */
  readonly order: Int32Array;
  /** The entries of L, or of L and U, with the diagonal and the zeros that supernodes store. */
  readonly factorEntries: number;
  /** The additions and multiplications of one factorisation. */
  readonly flops: number;
  /** The memory of a factor on one thread. Each further thread adds a few per cent. */
  readonly bytes: Readonly<Record<Precision, number>>;
}

/** What `factor` needs of an analysis, and callers do not. */
export interface Plan {
  symmetric: boolean;
  structure: Structure;
  schedule: Schedule;
  scales: Matching["scales"];
}

const plans = new WeakMap<Analysis, Plan>();

export function planOf(analysis: Analysis): Plan {
  const plan = plans.get(analysis);
  if (!plan) throw new TypeError("factor needs the very object that analyse returned, in the same thread.");
  return plan;
}

/** Orders the unknowns and finds the shape of the factor, once for all matrices of this pattern. */
export function analyse(pattern: SparsePattern, { values }: AnalyseOptions = {}): Analysis {
  checkPattern(pattern);
  const { size, symmetric, columnStart, rowIndex } = pattern;
  if (values) {
    checkLength("values", values, rowIndex.length);
    checkFinite("values", values);
  }
  const matching = values ? match({ size, symmetric, columnStart, rowIndex, values }) : unmatched(size);
  const structure = findStructure(pattern, matching);
  const plan: Plan = { symmetric, structure, schedule: schedule(structure), scales: matching.scales };

  let belowDiagonal = 0;
  let squares = 0;
  for (let p = 0; p < structure.rowCount.length; p++) {
    const height = structure.rowCount[p] + structure.columnFirst[p + 1] - structure.columnFirst[p];
    for (let below = structure.rowCount[p]; below < height; below++) {
      belowDiagonal += below;
      squares += below * below;
    }
  }
  const analysis: Analysis = {
    pattern: { size, symmetric, columnStart, rowIndex },
    order: structure.columnOrder.slice(),
    factorEntries: size + (symmetric ? 1 : 2) * belowDiagonal,
    flops: symmetric ? squares + 2 * belowDiagonal : 2 * squares + belowDiagonal,
    bytes: { double: layOut(plan, "double", 1).bytes, single: layOut(plan, "single", 1).bytes },
  };
  plans.set(analysis, plan);
  return analysis;
}
