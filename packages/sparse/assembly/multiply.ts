// The product of a run of compressed columns with a vector. A lower triangle reaches no row above the run.

export function multiplyLower(
  first: i32,
  end: i32,
  size: i32,
  columnStart: Ints,
  rowIndex: Ints,
  values: Doubles,
  x: Doubles,
  out: Doubles,
): void {
  out.from(first).clear(size - first);
  for (let j = first; j < end; j++) {
    const own = x[j];
    const last = columnStart[j + 1];
    let k = columnStart[j];
    let sum: f64 = k < last && rowIndex[k] === j ? values[k++] * own : 0;
    for (; k < last; k++) {
      const i = rowIndex[k];
      const value = values[k];
      sum += value * x[i];
      out[i] += value * own;
    }
    out[j] += sum;
  }
}

export function multiplyWhole(
  first: i32,
  end: i32,
  size: i32,
  columnStart: Ints,
  rowIndex: Ints,
  values: Doubles,
  x: Doubles,
  out: Doubles,
): void {
  out.clear(size);
  for (let j = first; j < end; j++) {
    const own = x[j];
    for (let k = columnStart[j], last = columnStart[j + 1]; k < last; k++)
      out[rowIndex[k]] += values[k] * own;
  }
}

export function add(first: i32, end: i32, source: Doubles, target: Doubles): void {
  for (let i = first; i < end; i++) target[i] += source[i];
}

export function clear(values: Doubles, first: i32, end: i32): void {
  values.from(first).clear(end - first);
}
