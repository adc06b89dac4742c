// The numeric phase: R A C = L D Uᵀ, with scales R and C, and U = L for a symmetric matrix.
import { coupling, diagonal, pivotKind, rowPivot, size } from "./layout";
import { NULL, REGULAR } from "./storage";

export { factorTask } from "./factorise";
export { equilibrate, scaleByDiagonal } from "./scaling";
export { backwardTask, forwardTask, loadVector, storeVector } from "./substitute";

export function countPerturbed(): i32 {
  let count = 0;
  for (let j = 0; j < size; j++) count += (pivotKind[j] !== REGULAR) as i32;
  return count;
}

export function countNull(): i32 {
  let count = 0;
  for (let j = 0; j < size; j++) count += (pivotKind[j] === NULL) as i32;
  return count;
}

export function countNegative(): i32 {
  let count = 0;
  for (let j = 0; j < size; j++) {
    if (coupling[j] !== 0) {
      // Rook pivoting takes a 2×2 pivot only if its determinant is negative: one eigenvalue of each sign.
      count++;
      j++;
    } else if (pivotKind[j] !== NULL && diagonal[j] < 0) {
      count++;
    }
  }
  return count;
}

/** Whether the row exchanges inside a panel are odd. */
export function isOddPanel(first: i32, width: i32): bool {
  let odd = false;
  for (let j = 1; j < width; j++) {
    for (let i = 0; i < j; i++) if (rowPivot[first + i] > rowPivot[first + j]) odd = !odd;
  }
  return odd;
}

export function largestReplacement(): f64 {
  let most: f64 = 0;
  for (let j = 0; j < size; j++) if (pivotKind[j] !== REGULAR) most = max(most, abs(diagonal[j] as f64));
  return most;
}
