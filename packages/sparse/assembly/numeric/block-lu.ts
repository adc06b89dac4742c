import { diagonal, inverseDiagonal, lowerFront, magnitude, rowPivot, upperFront } from "./layout";
import { indexOfLargest, isTooSmall, replacePivot, THRESHOLD } from "./pivots";
import { flushed, subtractMultiple } from "./simd";

/**
 * P A = L D Uᵀ for the fronts' diagonal block, with threshold partial pivoting.
 * L and U are unit lower triangular, and each ends up in its own front.
 */
export function factorUnsymmetricBlock(first: i32, width: i32, stride: i32): void {
  for (let j = 1; j < width; j++) {
    for (let i = 0; i < j; i++) lowerFront[j * stride + i] = upperFront[i * stride + j];
  }
  for (let k = 0; k < width; k++) {
    const own = lowerFront.from(k * stride);
    const rival = indexOfLargest(own, k, width);
    if (isTooSmall(abs(own[rival]), first, k)) {
      own[k] = replacePivot(own[k], first, k);
    } else if (abs(own[k]) < THRESHOLD * abs(own[rival])) {
      for (let j = 0; j < width; j++) lowerFront.swap(j * stride + k, j * stride + rival);
      rowPivot.swap(first + k, first + rival);
    }
    const inverse: real = 1 / own[k];
    diagonal[first + k] = own[k];
    inverseDiagonal[first + k] = inverse;
    for (let i = k + 1; i < width; i++) own[i] = flushed(own[i] * inverse);
    for (let j = k + 1; j < width; j++) {
      const column = lowerFront.from(j * stride);
      subtractMultiple(column.from(k + 1), own.from(k + 1), column[k], width - k - 1);
      magnitude[j] += abs(own[j] * column[k]);
      upperFront[k * stride + j] = flushed(column[k] * inverse);
    }
  }
}
