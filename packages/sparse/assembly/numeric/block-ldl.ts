// P A Pᵀ = L D Lᵀ for the lower triangle of the front's diagonal block, with rook pivoting
// (Ashcraft, Grimes and Lewis 1998).
import {
  coupling,
  diagonal,
  inverseCoupling,
  inverseDiagonal,
  largestBelow,
  lowerFront,
  magnitude,
  probes,
  rowPivot,
} from "./layout";
import { indexOfLargest, isTooSmall, replacePivot, THRESHOLD } from "./pivots";
import { loadProbe, passProbe, probing } from "./probes";
import { flushed, subtractMultiple } from "./simd";

let first = 0;
let width = 0;
let stride = 0;

function column(j: i32): Reals {
  return lowerFront.from(j * stride);
}

function sizeAt(i: i32, j: i32): real {
  return abs(column(min(i, j))[max(i, j)]);
}

export function factorSymmetricBlock(firstColumn: i32, blockWidth: i32, frontStride: i32): void {
  first = firstColumn;
  width = blockWidth;
  stride = frontStride;
  for (let k = 0; k < width; k++) {
    if (bringPivotTo(k) === 1) eliminateOne(k);
    else eliminateTwo(k++);
  }
}

/** Returns the order of the pivot, 1 or 2. */
function bringPivotTo(k: i32): i32 {
  let rival = k + 1 < width ? indexOfLargest(column(k), k + 1, width) : k;
  let offDiagonal = sizeAt(rival, k);
  if (isTooSmall(max(sizeAt(k, k), offDiagonal), first, k)) {
    column(k)[k] = replacePivot(column(k)[k], first, k);
    return 1;
  }
  let candidate = k;
  while (sizeAt(candidate, candidate) < THRESHOLD * offDiagonal) {
    let next = candidate;
    for (let i = k; i < width; i++) if (i !== rival && sizeAt(i, rival) > sizeAt(next, rival)) next = i;
    if (next === candidate && sizeAt(rival, rival) < THRESHOLD * offDiagonal) {
      exchange(k, min(candidate, rival));
      exchange(k + 1, max(candidate, rival));
      return 2;
    }
    candidate = rival;
    rival = next;
    offDiagonal = sizeAt(rival, candidate);
  }
  exchange(k, candidate);
  return 1;
}

/** Exchanges rows and columns i ≤ j. */
function exchange(i: i32, j: i32): void {
  if (i === j) return;
  for (let k = 0; k < i; k++) column(k).swap(i, j);
  lowerFront.swap(i * stride + i, j * stride + j);
  for (let k = i + 1; k < j; k++) lowerFront.swap(i * stride + k, k * stride + j);
  for (let k = j + 1; k < width; k++) lowerFront.swap(i * stride + k, j * stride + k);
  rowPivot.swap(first + i, first + j);
  magnitude.swap(i, j);
  largestBelow.swap(i, j);
  if (probing()) probes.swap(first + i, first + j);
}

function eliminateOne(k: i32): void {
  const own = column(k);
  const inverse: real = 1 / own[k];
  diagonal[first + k] = own[k];
  inverseDiagonal[first + k] = inverse;
  for (let j = k + 1; j < width; j++) {
    const multiplier = flushed(own[j] * inverse);
    subtractMultiple(column(j).from(j), own.from(j), multiplier, width - j);
    magnitude[j] += abs(multiplier * own[j]);
    own[j] = multiplier;
  }
  spreadProbe(k, magnitude[k]);
}

function eliminateTwo(k: i32): void {
  const left = column(k);
  const right = column(k + 1);
  const a = left[k];
  const b = left[k + 1];
  const c = right[k + 1];
  // b is the largest entry of the pivot, so dividing by it first avoids overflow.
  const inverseB: real = 1 / (b * (1 - (a / b) * (c / b)));
  const inverseA = -(c / b) * inverseB;
  const inverseC = -(a / b) * inverseB;
  diagonal[first + k] = a;
  diagonal[first + k + 1] = c;
  coupling[first + k] = b;
  inverseDiagonal[first + k] = inverseA;
  inverseDiagonal[first + k + 1] = inverseC;
  inverseCoupling[first + k] = inverseB;
  left[k + 1] = 0;
  for (let j = k + 2; j < width; j++) {
    const ofLeft = flushed(inverseA * left[j] + inverseB * right[j]);
    const ofRight = flushed(inverseB * left[j] + inverseC * right[j]);
    subtractMultiple(column(j).from(j), left.from(j), ofLeft, width - j);
    subtractMultiple(column(j).from(j), right.from(j), ofRight, width - j);
    magnitude[j] += abs(ofLeft * left[j]) + abs(ofRight * right[j]);
    left[j] = ofLeft;
    right[j] = ofRight;
  }
  spreadProbe(k, magnitude[k] + abs(b));
  spreadProbe(k + 1, magnitude[k + 1] + abs(b));
}

function spreadProbe(k: i32, size: real): void {
  if (!probing()) return;
  loadProbe(first + k, size);
  for (let j = k + 1; j < width; j++) passProbe(first + j, first + k, column(k)[j]);
}
