import type { SparsePattern } from "@isochor/sparse";

/** The exact size of the Cholesky factor under an order, by walking each row's subtree of the elimination tree. */
export function exactFill(
  { size, columnStart, rowIndex }: SparsePattern,
  order: Int32Array,
): { entries: number; flops: number } {
  const position = new Int32Array(size);
  for (const [k, column] of order.entries()) position[column] = k;
  const earlier = Array.from({ length: size }, (): number[] => []);
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const [a, b] = [position[j], position[rowIndex[k]]];
      earlier[Math.max(a, b)].push(Math.min(a, b));
    }
  }
  const parent = new Int32Array(size).fill(-1);
  const lastRow = new Int32Array(size).fill(-1);
  const below = new Float64Array(size);
  for (let row = 0; row < size; row++) {
    lastRow[row] = row;
    for (const start of earlier[row]) {
      for (let column = start; lastRow[column] !== row; column = parent[column]) {
        lastRow[column] = row;
        below[column]++;
        if (parent[column] < 0) parent[column] = row;
      }
    }
  }
  return {
    entries: below.reduce((sum, count) => sum + count + 1, 0),
    flops: below.reduce((sum, count) => sum + count * (count + 2), 0),
  };
}
