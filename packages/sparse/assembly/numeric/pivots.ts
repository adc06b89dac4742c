// What the symmetric and unsymmetric factorisations of a diagonal block share. Columns count from the block's first.
import { largestBelow, magnitude, pivotKind } from "./layout";
import { inheritedRoundOff, probing } from "./probes";
import { PERTURBED } from "./storage";
import { CANCELLATION, REPLACEMENT, SWAMPING } from "./tolerances";

/** A diagonal entry is taken as the pivot if it is at least this fraction of the largest in its column. */
export const THRESHOLD: real = 0.25;
/** The scaled matrix has entries near 1, so no column is measured against much less. */
const LEAST_MAGNITUDE: real = 1e-3;

export function roundOff(first: i32, column: i32): real {
  const own = CANCELLATION * max(magnitude[column], LEAST_MAGNITUDE);
  return probing() ? max(own, inheritedRoundOff(first + column)) : own;
}

/** Whether the column's largest entry in the block is no use as a pivot. True of NaN. */
export function isTooSmall(entry: real, first: i32, column: i32): bool {
  return !(entry > max(roundOff(first, column), SWAMPING * largestBelow[column]));
}

/** Zero becomes negative, which makes a saddle-point matrix quasi-definite. */
export function replacePivot(pivot: real, first: i32, column: i32): real {
  pivotKind[first + column] = PERTURBED;
  const replacement = max(REPLACEMENT * max(largestBelow[column], 1), roundOff(first, column));
  return pivot > 0 ? replacement : -replacement;
}

/** The index of the largest magnitude from `from` up to `to`, which is greater. */
export function indexOfLargest(column: Reals, from: i32, to: i32): i32 {
  let best = from;
  let most = abs(column[from]);
  for (let i = from + 1; i < to; i++) {
    if (!(abs(column[i]) > most)) continue;
    most = abs(column[i]);
    best = i;
  }
  return best;
}
