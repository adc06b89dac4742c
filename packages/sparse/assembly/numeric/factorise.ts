// Left-looking supernodal factorisation (Ng and Peyton 1993). A panel takes its updates in a fixed order,
// so the factor does not depend on which thread does what.
import { factorSymmetricBlock } from "./block-ldl";
import { factorUnsymmetricBlock } from "./block-lu";
import { assemble, strideOf, update } from "./front";
import {
  columnFirst,
  columnPivot,
  coupling,
  diagonal,
  inverseCoupling,
  inverseDiagonal,
  largestBelow,
  lower,
  lowerFront,
  packed,
  pivotKind,
  rowCount,
  rowPivot,
  symmetric,
  targetColumns,
  targetRows,
  taskFirst,
  taskLast,
  tile,
  updateRow,
  updateSource,
  updateStart,
  upper,
  upperFront,
} from "./layout";
import { roundOff } from "./pivots";
import { STRIP, subtractProduct } from "./product";
import { flushedLanes, LANES, largest, plusProduct, splat, subtractAt, TILE } from "./simd";
import {
  awaitPanel,
  NULL,
  PERTURBED,
  REGULAR,
  tilesOf,
  triangleOf,
  triangleRow,
  wholeTiles,
  widthOf,
} from "./storage";

/** How far above a pivot's round-off the rest of a null column may be. */
const NULL_MARGIN: real = 64;

export function factorTask(task: i32): void {
  for (let panel = taskFirst[task]; panel <= taskLast[task]; panel++) {
    assemble(panel);
    for (let u = updateStart[panel]; u < updateStart[panel + 1]; u++) {
      if (updateSource[u] < taskFirst[task]) awaitPanel(updateSource[u]);
      update(panel, updateSource[u], updateRow[u]);
    }
    factorFront(panel);
  }
}

function factorFront(panel: i32): void {
  const first = columnFirst[panel];
  const width = widthOf(panel);
  const stride = strideOf(panel);
  for (let j = 0; j < width; j++) {
    rowPivot[first + j] = j as u8;
    columnPivot[first + j] = j as u8;
    pivotKind[first + j] = REGULAR;
    coupling[first + j] = 0;
    inverseCoupling[first + j] = 0;
    largestBelow[j] = largest(lowerFront.from(j * stride + width), wholeTiles(rowCount[panel]));
  }
  if (symmetric) factorSymmetricBlock(first, width, stride);
  else factorUnsymmetricBlock(first, width, stride);

  storeTriangle(panel, lowerFront, lower);
  if (!symmetric) {
    storeTriangle(panel, upperFront, upper);
    storeTiles(panel, upperFront, rowPivot.from(first), triangleOf(lower, panel), upper);
  }
  storeTiles(panel, lowerFront, columnPivot.from(first), triangleOf(upper, panel), lower);
  for (let j = 0; j < width; j++) {
    if (pivotKind[first + j] !== PERTURBED) continue;
    if (vanishes(lower, panel, j) || vanishes(upper, panel, j)) pivotKind[first + j] = NULL;
  }
}

function storeTriangle(panel: i32, front: Reals, factor: Reals): void {
  const stride = strideOf(panel);
  const triangle = triangleOf(factor, panel);
  for (let i = 1, width = widthOf(panel); i < width; i++) {
    const row = triangleRow(triangle, i);
    for (let j = 0; j < i; j++) row[j] = front[j * stride + i];
  }
}

/** Solves X D Tᵀ = B, where B is the front's lower part with its columns pivoted, and stores X. */
function storeTiles(panel: i32, front: Reals, pivot: Span<u8>, triangle: Reals, factor: Reals): void {
  const width = widthOf(panel);
  const stride = strideOf(panel);
  packTriangle(triangle, width);
  for (let i = 0; i < TILE; i++) targetRows[i] = i;
  for (let j = 0; j < width + STRIP; j++) targetColumns[j] = j * TILE;
  for (let i = 0; i < rowCount[panel]; i += TILE) {
    for (let j = 0; j < width; j++) {
      const source = front.at((pivot[j] as i32) * stride + width + i);
      v128.store(tile.at(j * TILE), v128.load(source));
      v128.store(tile.at(j * TILE), v128.load(source, 16), 16);
    }
    solveTile(triangle, width);
    divideTile(columnFirst[panel], width, tilesOf(factor, panel).from(i * width));
  }
}

/** The strip that starts at column j holds the first j entries of the triangle's rows from j. */
function packTriangle(triangle: Reals, width: i32): void {
  for (let j = STRIP; j < ((width + STRIP - 1) & -STRIP); j++) {
    const out = packed.from((j & -STRIP) * width + (j & (STRIP - 1)));
    const row = triangleRow(triangle, j);
    for (let k = 0; k < (j & -STRIP); k++) out[k * STRIP] = j < width ? row[k] : 0;
  }
}

function solveTile(triangle: Reals, width: i32): void {
  for (let start = 0; start < width; start += STRIP) {
    if (start > 0) {
      subtractProduct(
        tile,
        packed.from(start * width),
        start,
        STRIP,
        tile,
        targetRows,
        targetColumns.from(start),
      );
    }
    for (let j = start + 1, end = min(start + STRIP, width); j < end; j++) {
      const row = triangleRow(triangle, j);
      let top = splat(0);
      let bottom = top;
      for (let k = start; k < j; k++) {
        const factor = v128.load_splat<real>(row.at(k));
        top = plusProduct(top, v128.load(tile.at(k * TILE)), factor);
        bottom = plusProduct(bottom, v128.load(tile.at(k * TILE), 16), factor);
      }
      subtractAt(tile.at(j * TILE), top);
      subtractAt(tile.at(j * TILE + LANES), bottom);
    }
  }
}

function divideTile(first: i32, width: i32, out: Reals): void {
  for (let j = 0; j < width; j++) {
    const inverse = v128.load_splat<real>(inverseDiagonal.at(first + j));
    let top = v128.mul<real>(v128.load(tile.at(j * TILE)), inverse);
    let bottom = v128.mul<real>(v128.load(tile.at(j * TILE), 16), inverse);
    const partner =
      inverseCoupling[first + j] !== 0 ? j + 1 : j > 0 && inverseCoupling[first + j - 1] !== 0 ? j - 1 : j;
    if (partner !== j) {
      const across = splat(inverseCoupling[first + min(j, partner)]);
      top = plusProduct(top, v128.load(tile.at(partner * TILE)), across);
      bottom = plusProduct(bottom, v128.load(tile.at(partner * TILE), 16), across);
    }
    v128.store(out.at(j * TILE), flushedLanes(top));
    v128.store(out.at(j * TILE), flushedLanes(bottom), 16);
  }
}

/** Whether a column of the factor was round-off before it was divided by its pivot. */
function vanishes(factor: Reals, panel: i32, column: i32): bool {
  const width = widthOf(panel);
  let most: real = 0;
  for (let i = column + 1; i < width; i++)
    most = max(most, abs(triangleRow(triangleOf(factor, panel), i)[column]));
  for (let i = 0; i < rowCount[panel]; i += TILE) {
    most = max(most, largest(tilesOf(factor, panel).from(i * width + column * TILE), TILE));
  }
  return (
    most * abs(diagonal[columnFirst[panel] + column]) <= NULL_MARGIN * roundOff(columnFirst[panel], column)
  );
}
