/** Turns rows [B A] into [A⁻¹B ·] by elimination with partial pivoting. B has `width` columns. */
export function eliminate(rows: Float64Array[], width: number): void {
  const count = rows.length;
  for (let p = count - 1; p >= 0; p--) {
    const column = width + p;
    let best = p;
    for (let i = 0; i < p; i++) if (Math.abs(rows[i][column]) > Math.abs(rows[best][column])) best = i;
    const pivot = rows[best];
    rows[best] = rows[p];
    rows[p] = pivot;
    const reciprocal = 1 / pivot[column];
    for (let j = 0; j < column; j++) pivot[j] *= reciprocal;
    for (let i = 0; i < p; i++) subtract(rows[i], rows[i][column], pivot, column);
  }
  for (let i = 1; i < count; i++) {
    for (let p = 0; p < i; p++) subtract(rows[i], rows[i][width + p], rows[p], width);
  }
}

function subtract(row: Float64Array, factor: number, other: Float64Array, length: number): void {
  if (factor !== 0) for (let j = 0; j < length; j++) row[j] -= factor * other[j];
}
