// Chooses one entry in each row and column with the largest product (Duff and Koster 2001; Duff and Pralet 2005).
import { type Assignment, assign } from "./assignment.ts";
import { fromTriplets, type SparseMatrix } from "./matrix.ts";

export interface Matching {
  /** Where each row moves to. */
  rowTarget: Int32Array;
  /** Unknowns of one group stay in one panel, where they can form a 2×2 pivot. */
  groupOf: Int32Array;
  groups: number;
  /** Scales that leave no entry above 1, and the chosen ones at 1. */
  scales?: { row: Float64Array; column: Float64Array };
}

/** Unknowns whose scaled diagonal entries are both this large are not paired, which saves fill. */
const STRONG_DIAGONAL = 0.1;
/** Beyond this logarithm a product of scales and an entry could overflow. */
const MAX_PRICE = 300;

export function unmatched(size: number): Matching {
  const identity = new Int32Array(size).map((_, i) => i);
  return { rowTarget: identity, groupOf: identity, groups: size };
}

export function match(matrix: SparseMatrix): Matching {
  const whole = matrix.symmetric ? bothTriangles(matrix) : matrix;
  const costs = whole.values.map((value) => -Math.log(Math.abs(value)));
  const assignment = assign(whole, costs);
  return matrix.symmetric ? pairUp(matrix, assignment) : permuteRows(assignment);
}

function scalesFrom(row: Float64Array, column: Float64Array): Matching["scales"] {
  const inRange = (price: number): boolean => Math.abs(price) < MAX_PRICE;
  if (!row.every(inRange) || !column.every(inRange)) return undefined;
  return { row: row.map(Math.exp), column: column.map(Math.exp) };
}

function permuteRows({ rowOf, rowPrice, columnPrice }: Assignment): Matching {
  const rowTarget = new Int32Array(rowOf.length).fill(-1);
  const spare: number[] = [];
  for (const [j, i] of rowOf.entries()) {
    if (i < 0) spare.push(j);
    else rowTarget[i] = j;
  }
  for (let i = 0, used = 0; used < spare.length; i++) if (rowTarget[i] < 0) rowTarget[i] = spare[used++];
  return { ...unmatched(rowOf.length), rowTarget, scales: scalesFrom(rowPrice, columnPrice) };
}

/** Splits the cycles of the assignment into pairs. An odd one ends with a group of three. */
function pairUp(matrix: SparseMatrix, { rowOf, rowPrice, columnPrice }: Assignment): Matching {
  const { size, columnStart, rowIndex, values } = matrix;
  const price = rowPrice.map((own, i) => (own + columnPrice[i]) / 2);
  const isStrong = (j: number): boolean =>
    columnStart[j] < columnStart[j + 1] &&
    rowIndex[columnStart[j]] === j &&
    Math.abs(values[columnStart[j]]) * Math.exp(2 * price[j]) >= STRONG_DIAGONAL;

  const groupOf = new Int32Array(size).fill(-1);
  let groups = 0;
  for (let start = 0; start < size; start++) {
    for (let j = start, previous = -1; j >= 0 && groupOf[j] < 0; previous = j, j = rowOf[j]) {
      const next = rowOf[j];
      if (next < 0 || next === j || groupOf[next] >= 0) {
        groupOf[j] = previous < 0 || isStrong(j) ? groups++ : groupOf[previous];
      } else {
        groupOf[j] = groups++;
        groupOf[next] = isStrong(j) && isStrong(next) ? groups++ : groupOf[j];
        j = next;
      }
    }
  }
  return { ...unmatched(size), groupOf, groups, scales: scalesFrom(price, price) };
}

function bothTriangles({ size, columnStart, rowIndex, values }: SparseMatrix): SparseMatrix {
  const count = values.length;
  const rows = new Int32Array(2 * count);
  const columns = new Int32Array(2 * count);
  const both = new Float64Array(2 * count);
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      rows[k] = columns[count + k] = rowIndex[k];
      columns[k] = rows[count + k] = j;
      both[k] = values[k];
      both[count + k] = rowIndex[k] === j ? 0 : values[k];
    }
  }
  return fromTriplets({ size, symmetric: false, rows, columns, values: both });
}
