// A panel of a unit triangular factor holds its rows below the diagonal block in tiles of TILE rows, each tile
// column by column, and then the strict triangle of that block row by row. Tiles are what the product kernel
// reads, so the factor is never repacked, and a substitution reads it as one stream.
import { awaitTask, columnFirst, finished, panelStart, rowCount, rowStart, rows, taskOf } from "./layout";
import { TILE } from "./simd";

export const REGULAR: u8 = 0;
/** Replaced because it was too small. */
export const PERTURBED: u8 = 1;
/** Replaced, and the rest of its column vanished too: the matrix is singular. */
export const NULL: u8 = 2;

export function widthOf(panel: i32): i32 {
  return columnFirst[panel + 1] - columnFirst[panel];
}

export function rowsOf(panel: i32): Ints {
  return rows.from(rowStart[panel]);
}

export function wholeTiles(count: i32): i32 {
  return (count + TILE - 1) & -TILE;
}

export function tilesOf(factor: Reals, panel: i32): Reals {
  return factor.from(panelStart[panel]);
}

export function triangleOf(factor: Reals, panel: i32): Reals {
  return factor.from(panelStart[panel] + wholeTiles(rowCount[panel]) * widthOf(panel));
}

export function triangleRow(triangle: Reals, row: i32): Reals {
  return triangle.from((row * (row - 1)) >> 1);
}

/** The end of the source's run of rows, from `start`, that are columns of the target. */
export function endOfRun(source: i32, start: i32, target: i32): i32 {
  const own = rowsOf(source);
  const limit = columnFirst[target + 1];
  const count = rowCount[source];
  let end = start;
  while (end < count && own[end] < limit) end++;
  return end;
}

export function awaitPanel(panel: i32): void {
  if (atomic.load<i32>(finished.at(taskOf[panel])) === 0) awaitTask(taskOf[panel]);
}
