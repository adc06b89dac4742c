// Row and column scales that bring the largest entry of every row and column near 1.
// For a symmetric matrix the row and column arrays are the same memory.
import {
  columnLargest,
  columnScale,
  entryOther,
  entrySource,
  entryStart,
  rowLargest,
  rowScale,
  size,
  symmetric,
  values,
} from "./layout";

const MAX_SWEEPS = 20;
/** A diagonal entry this small beside its row is taken for a zero that round-off has disturbed. */
const WEAK_DIAGONAL = 1e-15;

export function powerOfTwoBelow(value: f64): f64 {
  return reinterpret<f64>(reinterpret<u64>(value) & ((0x7ff as u64) << 52));
}

/**
 * Scales the diagonal to 1, and an unknown with no diagonal by its neighbours. Sweeps alone can settle on
 * any of many scalings of a saddle-point matrix; from this start the units of its fields make no difference.
 */
export function scaleByDiagonal(): void {
  for (let j = 0; j < size; j++) setScale(j, 1);
  measure();
  let anyWeak = false;
  for (let j = 0; j < size; j++) {
    const entry = abs(diagonalEntry(j));
    const strong = entry > WEAK_DIAGONAL * max(rowLargest[j], columnLargest[j]);
    setScale(j, strong ? 1 / sqrt(entry) : 0);
    if (!strong) anyWeak = true;
  }
  if (!anyWeak) return;
  rowLargest.clear(size);
  for (let j = 0; j < size; j++) measureAgainstNeighbours(j);
  for (let j = 0; j < size; j++) {
    if (rowScale[j] !== 0) continue;
    const reach = max(rowLargest[j], sqrt(abs(diagonalEntry(j))));
    setScale(j, reach > f64.MIN_NORMAL_VALUE ? 1 / reach : 1);
  }
}

/** Sweeps of Ruiz (2001) from the present scales. They end as powers of two, so that scaling is exact. */
export function equilibrate(): void {
  for (let sweep = 0, settled = false; sweep < MAX_SWEEPS && !settled; sweep++) {
    measure();
    settled = rescale(rowScale, rowLargest);
    if (!symmetric && !rescale(columnScale, columnLargest)) settled = false;
  }
  for (let j = 0; j < size; j++) rowScale[j] = powerOfTwoBelow(rowScale[j] * Math.SQRT2);
  for (let j = 0; j < size; j++) columnScale[j] = powerOfTwoBelow(columnScale[j] * Math.SQRT2);
}

function setScale(j: i32, scale: f64): void {
  rowScale[j] = scale;
  columnScale[j] = scale;
}

function diagonalEntry(j: i32): f64 {
  let sum: f64 = 0;
  for (let e = entryStart[j], end = entryStart[j + 1]; e < end; e++) {
    if (entryOther[e] === j) sum += values[entrySource[e]];
  }
  return sum;
}

function raise(largest: Doubles, index: i32, entry: f64): void {
  if (entry > largest[index]) largest[index] = entry;
}

function measure(): void {
  rowLargest.clear(size);
  columnLargest.clear(size);
  for (let j = 0; j < size; j++) measureEntries(j);
}

function measureEntries(j: i32): void {
  for (let e = entryStart[j], end = entryStart[j + 1]; e < end; e++) {
    const other = entryOther[e];
    const row = other >= 0 ? other : j;
    const column = other >= 0 ? j : ~other;
    const entry = abs(values[entrySource[e]]) * rowScale[row] * columnScale[column];
    raise(rowLargest, row, entry);
    raise(columnLargest, column, entry);
  }
}

function measureAgainstNeighbours(j: i32): void {
  for (let e = entryStart[j], end = entryStart[j + 1]; e < end; e++) {
    const other = max(entryOther[e], ~entryOther[e]);
    const entry = abs(values[entrySource[e]]);
    raise(rowLargest, j, entry * rowScale[other]);
    raise(rowLargest, other, entry * rowScale[j]);
  }
}

/** Returns whether the scales were already near enough. */
function rescale(scale: Doubles, largest: Doubles): bool {
  let settled = true;
  for (let j = 0; j < size; j++) {
    if (largest[j] === 0) continue;
    scale[j] /= sqrt(largest[j]);
    if (largest[j] < 0.25 || largest[j] > 4) settled = false;
  }
  return settled;
}
