// The front is a panel while it is being worked on: dense, column by column, the diagonal block on top.
// An unsymmetric matrix has a second front, which holds the transpose of the panel's rows.
import {
  columnFirst,
  columnScale,
  coupling,
  diagonal,
  entryOther,
  entrySource,
  entryStart,
  frontRowOf,
  lower,
  lowerFront,
  magnitude,
  packed,
  probes,
  rowCount,
  rowScale,
  symmetric,
  targetColumns,
  targetRows,
  upper,
  upperFront,
  values,
} from "./layout";
import { passProbes, probing } from "./probes";
import { STRIP, subtractProduct } from "./product";
import { TILE } from "./simd";
import { endOfRun, rowsOf, tilesOf, wholeTiles, widthOf } from "./storage";

/**
 * The distance between a front's columns. Its last row takes what the padding of tiles produces.
 * An odd number of cache lines keeps the columns in different cache sets.
 */
export function strideOf(panel: i32): i32 {
  const line = 2 * TILE;
  return ((widthOf(panel) + rowCount[panel] + TILE + line - 1) & -line) | line;
}

/** Fills the front with the panel's entries of the scaled matrix. */
export function assemble(panel: i32): void {
  const first = columnFirst[panel];
  const width = widthOf(panel);
  const stride = strideOf(panel);
  const below = rowsOf(panel);
  for (let j = 0; j < width; j++) frontRowOf[first + j] = j;
  for (let i = 0, count = rowCount[panel]; i < count; i++) frontRowOf[below[i]] = width + i;
  lowerFront.clear(width * stride);
  if (!symmetric) upperFront.clear(width * stride);
  if (probing()) probes.from(first).clear(width);
  for (let j = 0; j < width; j++) {
    const own = first + j;
    const column = lowerFront.from(j * stride);
    const row = upperFront.from(j * stride);
    for (let e = entryStart[own], end = entryStart[own + 1]; e < end; e++) {
      const other = entryOther[e];
      const value = values[entrySource[e]];
      if (other >= 0) column[frontRowOf[other]] += (value * rowScale[other] * columnScale[own]) as real;
      else row[frontRowOf[~other]] += (value * rowScale[own] * columnScale[~other]) as real;
    }
    magnitude[j] = abs(column[j]);
  }
}

/** Subtracts from the target's front what a finished panel adds to it, from that panel's row `start` down. */
export function update(target: i32, source: i32, start: i32): void {
  const stride = strideOf(target);
  const sourceRows = rowsOf(source);
  const count = rowCount[source];
  const columns = endOfRun(source, start, target) - start;
  for (let i = start & -TILE; i < start; i++) targetRows[i] = stride - 1;
  for (let i = start; i < count; i++) targetRows[i] = frontRowOf[sourceRows[i]];
  for (let i = count; i < wholeTiles(count); i++) targetRows[i] = stride - 1;
  // The columns that pad the last strip are zero, and may land anywhere.
  for (let j = 0; j < columns + STRIP; j++)
    targetColumns[j] = j < columns ? targetRows[start + j] * stride : 0;

  pack(source, start, columns, upper, lower);
  subtractTiles(source, start, columns, lower, lowerFront);
  if (symmetric) return;
  pack(source, start, columns, lower, upper);
  subtractTiles(source, start, columns, upper, upperFront);
}

/** Packs D times some rows of `factor` into strips, and notes how much each takes from its diagonal entry. */
function pack(source: i32, start: i32, columns: i32, factor: Reals, opposite: Reals): void {
  const depth = widthOf(source);
  const d = diagonal.from(columnFirst[source]);
  const e = coupling.from(columnFirst[source]);
  for (let j = 0; j < ((columns + STRIP - 1) & -STRIP); j++) {
    const out = packed.from((j & -STRIP) * depth + (j & (STRIP - 1)));
    if (j >= columns) {
      for (let k = 0; k < depth; k++) out[k * STRIP] = 0;
      continue;
    }
    const offset = ((start + j) & -TILE) * depth + ((start + j) & (TILE - 1));
    const row = tilesOf(factor, source).from(offset);
    const oppositeRow = tilesOf(opposite, source).from(offset);
    let taken: real = 0;
    for (let k = 0; k < depth; k++) {
      const entry = row[k * TILE];
      let product = d[k] * entry;
      if (e[k] !== 0) {
        const next = row[(k + 1) * TILE];
        out[k * STRIP] = product + e[k] * next;
        taken += abs(out[k * STRIP] * entry);
        product = e[k] * entry + d[k + 1] * next;
        k++;
      }
      out[k * STRIP] = product;
      taken += abs(product * oppositeRow[k * TILE]);
    }
    magnitude[targetRows[start + j]] += taken;
    if (probing()) passProbes(rowsOf(source)[start + j], columnFirst[source], row, depth);
  }
}

function subtractTiles(source: i32, start: i32, columns: i32, factor: Reals, front: Reals): void {
  const depth = widthOf(source);
  const tiles = tilesOf(factor, source);
  for (let i = start & -TILE, count = rowCount[source]; i < count; i += TILE) {
    const upToDiagonal = min(columns, i + TILE - start);
    subtractProduct(
      tiles.from(i * depth),
      packed,
      depth,
      upToDiagonal,
      front,
      targetRows.from(i),
      targetColumns,
    );
  }
}
