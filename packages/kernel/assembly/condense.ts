// Eliminates a cell's inner unknowns, which come last, from its whole tangent and its residual.
import { residual, scales, tangent } from "./scratch";

function entry(size: i32, row: i32, column: i32): usize {
  return tangent + 8 * (row * size + column);
}

/** Leaves the Schur complement in the kept rows, and K_ii⁻¹ K_ik and K_ii⁻¹ r_i in the inner ones. */
export function condense(kept: i32, size: i32): void {
  for (let p = size - 1; p >= kept; p--) {
    swapRows(size, p, pivotRow(kept, size, p));
    const reciprocal = 1 / load<f64>(entry(size, p, p));
    for (let at = entry(size, p, 0), end = at + 8 * p; at < end; at += 8)
      store<f64>(at, load<f64>(at) * reciprocal);
    store<f64>(residual + 8 * p, load<f64>(residual + 8 * p) * reciprocal);
    for (let row = 0; row < p; row++) subtract(size, row, p, p);
  }
  for (let row = kept + 1; row < size; row++) {
    for (let p = kept; p < row; p++) subtract(size, row, p, kept);
  }
}

/** `scales` makes the rows of different fields comparable. */
function pivotRow(kept: i32, size: i32, column: i32): i32 {
  let best = column;
  let most: f64 = 0;
  for (let row = column; row >= kept; row--) {
    const magnitude = abs(load<f64>(entry(size, row, column))) * load<f64>(scales + 8 * row);
    // A near tie stays on the diagonal, which keeps the zeros that `subtract` skips.
    if (magnitude > 2 * most) {
      best = row;
      most = magnitude;
    }
  }
  return best;
}

function swap(a: usize, b: usize): void {
  const held = load<f64>(a);
  store<f64>(a, load<f64>(b));
  store<f64>(b, held);
}

function swapRows(size: i32, last: i32, other: i32): void {
  if (other === last) return;
  for (let column = 0; column <= last; column++) swap(entry(size, last, column), entry(size, other, column));
  swap(residual + 8 * last, residual + 8 * other);
  swap(scales + 8 * last, scales + 8 * other);
}

/** Clears column `p` of a row with row `p`, over the first `length` columns. */
function subtract(size: i32, row: i32, p: i32, length: i32): void {
  const factor = load<f64>(entry(size, row, p));
  if (factor === 0) return;
  const factors = f64x2.splat(factor);
  let to = entry(size, row, 0);
  let from = entry(size, p, 0);
  for (const end = to + 8 * (length & -2); to !== end; to += 16, from += 16) {
    v128.store(to, f64x2.sub(v128.load(to), f64x2.mul(factors, v128.load(from))));
  }
  if (length & 1) store<f64>(to, load<f64>(to) - factor * load<f64>(from));
  store<f64>(residual + 8 * row, load<f64>(residual + 8 * row) - factor * load<f64>(residual + 8 * p));
}
