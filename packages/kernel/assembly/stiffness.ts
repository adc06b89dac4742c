// K[a i, b k] = Σ over points of volume · g[a, j] A[i j, k l] g[b, l].
import {
  addSums,
  combine2,
  combine3,
  entryOf,
  gradients,
  halfway,
  isSolid,
  loadPair,
  moduli,
  nodes,
  pairs,
  planeRow1,
  row0,
  row1,
  row2,
  tangent,
  VECTOR,
  volumes,
  weighted,
} from "./scratch";

/** Adds to `tangent`, whose rows are `width` long: if symmetric, only the blocks with b ≤ a. */
export function addStiffness(width: i32, symmetric: bool): void {
  if (isSolid) inline.always(addStiffnessIn(3, width, symmetric));
  else inline.always(addStiffnessIn(2, width, symmetric));
}

function addStiffnessIn(dimension: i32, width: i32, symmetric: bool): void {
  for (let pair = 0; pair < pairs; pair++) inline.always(weigh(dimension, pair));
  for (let a = 0; a < nodes; a++) {
    for (let i = 0; i < dimension; i++) {
      inline.always(contractLeft(dimension, a, i));
      inline.always(
        contractRight(dimension, symmetric ? a : nodes - 1, tangent + 8 * (a * dimension + i) * width),
      );
    }
  }
}

function weigh(dimension: i32, pair: i32): void {
  const volume = v128.load(volumes + pair * VECTOR);
  const A = moduli + 8 * 81 * 2 * pair;
  const used = dimension === 3 ? 9 : 5;
  for (let row = 0; row < used; row++) {
    for (let column = 0; column < used; column++) {
      const both = loadPair(A + 8 * (9 * entryOf(dimension, row) + entryOf(dimension, column)), 81);
      v128.store(weighted + (81 * pair + 9 * row + column) * VECTOR, f64x2.mul(volume, both));
    }
  }
}

function contractLeft(dimension: i32, a: i32, i: i32): void {
  const count = pairs;
  for (let pair = 0; pair < count; pair++) {
    const g = gradients + 3 * (a * count + pair) * VECTOR;
    const x = v128.load(g);
    const y = v128.load(g, VECTOR);
    const z = v128.load(g, 2 * VECTOR);
    let from = weighted + (81 * pair + 27 * i) * VECTOR;
    let to = halfway + 9 * pair * VECTOR;
    for (let column = dimension === 3 ? 9 : 5; column > 0; column--, from += VECTOR, to += VECTOR) {
      if (dimension === 3 || i === 0)
        v128.store(
          to,
          inline.always(
            combine3(v128.load(from), v128.load(from, 9 * VECTOR), v128.load(from, 18 * VECTOR), x, y, z),
          ),
        );
      else v128.store(to, inline.always(combine2(v128.load(from), v128.load(from, 9 * VECTOR), x, y)));
    }
  }
}

function contractRight(dimension: i32, last: i32, row: usize): void {
  const end = halfway + 9 * pairs * VECTOR;
  let g = gradients;
  for (let b = 0; b <= last; b++) {
    let sum0 = f64x2.splat(0);
    let sum1 = sum0;
    let sum2 = sum0;
    for (let m = halfway; m !== end; m += 9 * VECTOR, g += 3 * VECTOR) {
      const x = v128.load(g);
      const y = v128.load(g, VECTOR);
      const z = v128.load(g, 2 * VECTOR);
      sum0 = f64x2.add(sum0, inline.always(row0(m, x, y, z)));
      if (dimension === 3) {
        sum1 = f64x2.add(sum1, inline.always(row1(m, x, y, z)));
        sum2 = f64x2.add(sum2, inline.always(row2(m, x, y, z)));
      } else {
        sum1 = f64x2.add(sum1, inline.always(planeRow1(m, x, y)));
      }
    }
    inline.always(addSums(dimension, row + 8 * dimension * b, sum0, sum1, sum2));
  }
}
