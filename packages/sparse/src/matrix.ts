import { checkLength } from "./errors.ts";

/** Compressed columns, rows ascending. If `symmetric`, only the lower triangle (row >= column) is stored. */
export interface SparsePattern {
  size: number;
  symmetric: boolean;
  columnStart: Int32Array;
  rowIndex: Int32Array;
}

export interface SparseMatrix extends SparsePattern {
  values: Float64Array;
}

export interface Triplets {
  size: number;
  /** If so, give the lower triangle only. */
  symmetric: boolean;
  rows: ArrayLike<number>;
  columns: ArrayLike<number>;
  values: ArrayLike<number>;
}

/** Sums duplicates. Zeros stay in the pattern. */
export function fromTriplets({ size, symmetric, rows, columns, values }: Triplets): SparseMatrix {
  checkSize(size);
  checkLength("rows", rows, values.length);
  checkLength("columns", columns, values.length);
  for (let k = 0; k < values.length; k++) checkEntry(rows[k], columns[k], size, symmetric);

  const given = Int32Array.from({ length: values.length }, (_, k) => k);
  const columnStart = new Int32Array(size + 1);
  const rowIndex = new Int32Array(values.length);
  const sums = new Float64Array(values.length);
  let count = 0;
  let previous = -1;
  for (const k of sortByKey(sortByKey(given, rows, size), columns, size)) {
    if (previous < 0 || rows[k] !== rows[previous] || columns[k] !== columns[previous]) {
      rowIndex[count++] = rows[k];
      columnStart[columns[k] + 1]++;
    }
    sums[count - 1] += values[k];
    previous = k;
  }
  for (let j = 0; j < size; j++) columnStart[j + 1] += columnStart[j];
  return { size, symmetric, columnStart, rowIndex: rowIndex.slice(0, count), values: sums.slice(0, count) };
}

function sortByKey(items: Int32Array, key: ArrayLike<number>, keys: number): Int32Array {
  const next = new Int32Array(keys + 1);
  for (const item of items) next[key[item] + 1]++;
  for (let i = 0; i < keys; i++) next[i + 1] += next[i];
  const sorted = new Int32Array(items.length);
  for (const item of items) sorted[next[key[item]]++] = item;
  return sorted;
}

/** The product A x. `out` must not be `x`. */
export function multiply(
  matrix: SparseMatrix,
  x: Float64Array,
  out: Float64Array = new Float64Array(matrix.size),
): Float64Array {
  const { size, symmetric, columnStart, rowIndex, values } = matrix;
  checkLength("x", x, size);
  checkLength("out", out, size);
  if (out === x) throw new RangeError("multiply cannot write over x: give it another array as out.");
  out.fill(0);
  for (let j = 0; j < size; j++) {
    const own = x[j];
    const end = columnStart[j + 1];
    let k = columnStart[j];
    if (symmetric) {
      let sum = k < end && rowIndex[k] === j ? values[k++] * own : 0;
      for (; k < end; k++) {
        const i = rowIndex[k];
        const value = values[k];
        sum += value * x[i];
        out[i] += value * own;
      }
      out[j] += sum;
    } else {
      for (; k < end; k++) out[rowIndex[k]] += values[k] * own;
    }
  }
  return out;
}

export function checkPattern({ size, symmetric, columnStart, rowIndex }: SparsePattern): void {
  checkSize(size);
  checkLength("columnStart", columnStart, size + 1);
  if (columnStart[0] !== 0) throw new RangeError(`columnStart[0] is ${columnStart[0]}, but must be 0.`);
  checkLength("rowIndex", rowIndex, columnStart[size]);
  for (let j = 0; j < size; j++) {
    const start = columnStart[j];
    const end = columnStart[j + 1];
    if (end < start || end > rowIndex.length) {
      throw new RangeError(
        `columnStart[${j + 1}] is ${end}, but must be from ${start} to ${rowIndex.length}.`,
      );
    }
    if (start === end) continue;
    checkEntry(rowIndex[start], j, size, symmetric);
    checkEntry(rowIndex[end - 1], j, size, symmetric);
    for (let k = start + 1; k < end; k++) {
      if (rowIndex[k] > rowIndex[k - 1]) continue;
      throw new RangeError(
        `In column ${j}, row ${rowIndex[k]} follows row ${rowIndex[k - 1]}. Rows must ascend; fromTriplets sorts them.`,
      );
    }
  }
}

function checkSize(size: number): void {
  if (!Number.isInteger(size) || size < 0) {
    throw new RangeError(`size is ${size}, but must be a whole number, 0 or more.`);
  }
}

function checkEntry(row: number, column: number, size: number, symmetric: boolean): void {
  if (
    !(
      Number.isInteger(row) &&
      Number.isInteger(column) &&
      row >= 0 &&
      column >= 0 &&
      row < size &&
      column < size
    )
  ) {
    throw new RangeError(
      `Entry (${row}, ${column}) is outside a matrix of size ${size}; indices count from 0.`,
    );
  }
  if (symmetric && row < column) {
    throw new RangeError(
      `Entry (${row}, ${column}) is above the diagonal; give only the lower triangle of a symmetric matrix.`,
    );
  }
}
