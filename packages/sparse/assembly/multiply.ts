// out = A x, for compressed columns.

export function multiplyLower(
  size: i32,
  columnStart: Ints,
  rowIndex: Ints,
  values: Doubles,
  x: Doubles,
  out: Doubles,
): void {
  out.clear(size);
  for (let j = 0; j < size; j++) {
    const own = x[j];
    const end = columnStart[j + 1];
    let k = columnStart[j];
    let sum: f64 = k < end && rowIndex[k] === j ? values[k++] * own : 0;
    for (; k < end; k++) {
      const i = rowIndex[k];
      const value = values[k];
      sum += value * x[i];
      out[i] += value * own;
    }
    out[j] += sum;
  }
}

export function multiplyWhole(
  size: i32,
  columnStart: Ints,
  rowIndex: Ints,
  values: Doubles,
  x: Doubles,
  out: Doubles,
): void {
  out.clear(size);
  for (let j = 0; j < size; j++) {
    const own = x[j];
    for (let k = columnStart[j], end = columnStart[j + 1]; k < end; k++) out[rowIndex[k]] += values[k] * own;
  }
}

export function clear(values: Doubles, count: i32): void {
  values.clear(count);
}
