// Forward and back substitution. Every sum has a fixed order, whichever thread does what.
import {
  carry,
  carryStart,
  columnFirst,
  columnOrder,
  columnPivot,
  columnScale,
  inverseCoupling,
  inverseDiagonal,
  local,
  lower,
  panelOf,
  pending,
  rowCount,
  rowOrder,
  rowPivot,
  rowScale,
  size,
  solution,
  taskFirst,
  taskLast,
  taskOf,
  tile,
  updateRow,
  updateSource,
  updateStart,
  upper,
  vector,
} from "./layout";
import { subtractRows } from "./product";
import { powerOfTwoBelow } from "./scaling";
import { dot, flushed, gather, LANES, plusProduct, splat, subtractMultiple, sumOfLanes, TILE } from "./simd";
import {
  awaitPanel,
  endOfRun,
  rowsOf,
  tilesOf,
  triangleOf,
  triangleRow,
  wholeTiles,
  widthOf,
} from "./storage";

/** Back substitution waits for this many rows at a time, so that the panels of one separator overlap. */
const ROWS_PER_WAIT = 128;

/** Permutes and scales `vector` into `solution`, divided by the norm it returns so that f32 can hold it. */
export function loadVector(): f64 {
  let norm: f64 = 0;
  for (let i = 0; i < size; i++) {
    const entry = abs(vector[rowOrder[i]] * rowScale[i]);
    if (entry > norm) norm = entry;
  }
  norm = powerOfTwoBelow(max(norm, f64.MIN_NORMAL_VALUE));
  const inverse = 1 / norm;
  for (let i = 0; i < size; i++) solution[i] = (vector[rowOrder[i]] * rowScale[i] * inverse) as real;
  return norm;
}

export function storeVector(norm: f64): void {
  for (let j = 0; j < size; j++) vector[columnOrder[j]] = (solution[j] as f64) * norm * columnScale[j];
}

/**
 * A subtree pushes its products to the rows below, in this thread's `pending`, and hands on what leaves the
 * subtree in `carry`. A panel above the subtrees pulls what it needs instead. Both leave `pending` zero.
 */
export function forwardTask(task: i32): void {
  const last = taskLast[task];
  if (!isSubtree(task)) {
    for (let u = updateStart[last]; u < updateStart[last + 1]; u++) pull(last, updateSource[u], updateRow[u]);
    forwardBlock(last);
    return;
  }
  for (let panel = taskFirst[task]; panel <= last; panel++) {
    forwardBlock(panel);
    push(panel, 0, rowCount[panel]);
  }
  const outside = rowsOf(last);
  for (let i = 0; i < rowCount[last]; i++) {
    carry[carryStart[task] + i] = pending[outside[i]];
    pending[outside[i]] = 0;
  }
}

function isSubtree(task: i32): bool {
  return carryStart[task] >= 0;
}

function pull(target: i32, source: i32, start: i32): void {
  const task = taskOf[source];
  if (source !== taskLast[task]) return;
  awaitPanel(source);
  const sourceRows = rowsOf(source);
  const end = endOfRun(source, start, target);
  if (isSubtree(task)) {
    for (let i = start; i < end; i++) pending[sourceRows[i]] += carry[carryStart[task] + i];
    return;
  }
  push(source, start & -TILE, end);
  for (let i = start & -TILE; i < start; i++) pending[sourceRows[i]] = 0;
  for (let i = end; i < wholeTiles(end); i++) pending[sourceRows[i]] = 0;
}

function forwardBlock(panel: i32): void {
  const first = columnFirst[panel];
  const width = widthOf(panel);
  const own = solution.from(first);
  const triangle = triangleOf(lower, panel);
  for (let j = 0; j < width; j++) {
    local[j] = own[j] + pending[first + j];
    pending[first + j] = 0;
  }
  for (let j = 0; j < width; j++) {
    own[j] = flushed(local[rowPivot[first + j]] - inline.always(dot(triangleRow(triangle, j), own, j)));
  }
}

function push(panel: i32, from: i32, to: i32): void {
  const width = widthOf(panel);
  const below = rowsOf(panel);
  const own = solution.from(columnFirst[panel]);
  const pairsEnd = own.at(width & -2);
  let entry = tilesOf(lower, panel).at(from * width);
  for (let i = from; i < to; i += TILE) {
    // Two columns at a time, so that four sums hide the latency of addition.
    let top = splat(0);
    let bottom = top;
    let oddTop = top;
    let oddBottom = top;
    for (let x = own.at(0); x !== pairsEnd; x += 2 * sizeof<real>()) {
      const even = v128.load_splat<real>(x);
      const odd = v128.load_splat<real>(x, sizeof<real>());
      top = plusProduct(top, v128.load(entry), even);
      bottom = plusProduct(bottom, v128.load(entry, 16), even);
      oddTop = plusProduct(oddTop, v128.load(entry, 32), odd);
      oddBottom = plusProduct(oddBottom, v128.load(entry, 48), odd);
      entry += 64;
    }
    if (width & 1) {
      const last = v128.load_splat<real>(pairsEnd);
      top = plusProduct(top, v128.load(entry), last);
      bottom = plusProduct(bottom, v128.load(entry, 16), last);
      entry += 32;
    }
    inline.always(
      subtractRows(pending, below.from(i), v128.add<real>(top, oddTop), v128.add<real>(bottom, oddBottom)),
    );
  }
}

export function backwardTask(task: i32): void {
  const last = taskLast[task];
  for (let panel = last; panel >= taskFirst[task]; panel--) {
    const count = rowCount[panel];
    for (let j = 0, width = widthOf(panel); j < width; j++) v128.store(tile.at(j * LANES), splat(0));
    if (panel < last) {
      accumulate(panel, 0, count);
    } else {
      // The lowest rows are known first, and a known row implies all those under it.
      for (let from = (count - 1) & -ROWS_PER_WAIT; from >= 0; from -= ROWS_PER_WAIT) {
        awaitPanel(panelOf[rowsOf(panel)[from]]);
        accumulate(panel, from, min(from + ROWS_PER_WAIT, count));
      }
    }
    backwardBlock(panel);
  }
}

/** Adds each column's product with the solution to a vector of partial sums in `tile`. */
function accumulate(panel: i32, from: i32, to: i32): void {
  const width = widthOf(panel);
  const below = rowsOf(panel);
  const sumsEnd = tile.at(width * LANES);
  let entry = tilesOf(upper, panel).at(from * width);
  for (let i = from; i < to; i += TILE) {
    const top = gather(solution, below.from(i));
    const bottom = gather(solution, below.from(i + LANES));
    for (let sums = tile.at(0); sums !== sumsEnd; sums += 16) {
      const product = plusProduct(v128.mul<real>(v128.load(entry), top), v128.load(entry, 16), bottom);
      v128.store(sums, v128.add<real>(v128.load(sums), product));
      entry += 32;
    }
  }
}

function backwardBlock(panel: i32): void {
  const first = columnFirst[panel];
  const width = widthOf(panel);
  const own = solution.from(first);
  const triangle = triangleOf(upper, panel);
  for (let j = 0; j < width; j++) {
    local[j] = inverseDiagonal[first + j] * own[j] - sumOfLanes(v128.load(tile.at(j * LANES)));
    if (j === 0 || inverseCoupling[first + j - 1] === 0) continue;
    local[j - 1] += inverseCoupling[first + j - 1] * own[j];
    local[j] += inverseCoupling[first + j - 1] * own[j - 1];
  }
  for (let j = width - 1; j >= 0; j--) {
    const known = flushed(local[j]);
    own[columnPivot[first + j]] = known;
    inline.always(subtractMultiple(local, triangleRow(triangle, j), known, j));
  }
}
