// K[a i, b k] = Σ over points of volume · g[a, j] A[i j, k l] g[b, l], for b ≤ a. Each vector holds two points,
// so no lane is ever shuffled. In 2D a node's third gradient is N / R, and it gives the hoop stretch.

/** How many points are summed at a time. */
export const CAPACITY: i32 = 32;
const MOST_NODES: i32 = 64;
export const MOST_ENTRIES: i32 = 1 << 16;
const VECTOR: i32 = 16;
const PAIRS: i32 = CAPACITY / 2;

/** In: by point. */
export const volumes: usize = memory.data(8 * CAPACITY, VECTOR);
export const moduli: usize = memory.data(8 * 81 * CAPACITY, VECTOR);
/** In: by node, pair of points, component and point of the pair. */
export const gradients: usize = memory.data(MOST_NODES * PAIRS * 3 * VECTOR, VECTOR);
/** Out: whole blocks of the lower triangle, in rows that are `width` long. */
export const matrix: usize = memory.data(8 * MOST_ENTRIES, VECTOR);

/** Volume times modulus, by pair of points. */
const weighted: usize = memory.data(PAIRS * 81 * VECTOR, VECTOR);
/** g[a, j] A[i j, k l] for one a and i, by pair of points. */
const halfway: usize = memory.data(PAIRS * 9 * VECTOR, VECTOR);

export function clear(entries: i32): void {
  memory.fill(matrix, 0, 8 * entries);
}

/** Adds to `matrix`. */
export function contract(dimension: i32, nodes: i32, points: i32, width: i32): void {
  if (dimension === 3) inline.always(contractIn(3, nodes, points, width));
  else inline.always(contractIn(2, nodes, points, width));
}

function contractIn(dimension: i32, nodes: i32, points: i32, width: i32): void {
  const pairs = (points + 1) >> 1;
  for (let pair = 0; pair < pairs; pair++) inline.always(weigh(dimension, pair, points));
  for (let a = 0; a < nodes; a++) {
    for (let i = 0; i < dimension; i++) {
      inline.always(contractLeft(dimension, a, i, pairs));
      let out = matrix + 8 * (a * dimension + i) * width;
      for (let b = 0; b <= a; b++, out += 8 * dimension)
        inline.always(contractRight(dimension, b, pairs, out));
    }
  }
}

/** Where the (i, j) that `row` counts is in F. */
function entryOf(dimension: i32, row: i32): i32 {
  return dimension === 2 && row === 2 ? 8 : row;
}

function weigh(dimension: i32, pair: i32, points: i32): void {
  // An odd point out is paired with itself, at no weight.
  const alone = 2 * pair + 1 === points;
  if (alone) store<f64>(volumes + 8 * points, 0);
  const volume = v128.load(volumes + pair * VECTOR);
  const first = moduli + 8 * 81 * 2 * pair;
  const second = alone ? first : first + 8 * 81;
  const used = dimension === 3 ? 9 : 5;
  for (let row = 0; row < used; row++) {
    for (let column = 0; column < used; column++) {
      const at = 8 * (9 * entryOf(dimension, row) + entryOf(dimension, column));
      const both = v128.load64_lane(second + at, v128.load64_zero(first + at), 1);
      v128.store(weighted + (81 * pair + 9 * row + column) * VECTOR, f64x2.mul(volume, both));
    }
  }
}

function contractLeft(dimension: i32, a: i32, i: i32, pairs: i32): void {
  for (let pair = 0; pair < pairs; pair++) {
    const g = gradients + (a * PAIRS + pair) * 3 * VECTOR;
    const x = v128.load(g);
    const y = v128.load(g, VECTOR);
    const z = v128.load(g, 2 * VECTOR);
    let from = weighted + (81 * pair + 27 * i) * VECTOR;
    let to = halfway + 9 * pair * VECTOR;
    for (let column = dimension === 3 ? 9 : 5; column > 0; column--, from += VECTOR, to += VECTOR) {
      const sum = two(from, x, from + 9 * VECTOR, y);
      v128.store(to, dimension === 3 || i === 0 ? plus(sum, from + 18 * VECTOR, z) : sum);
    }
  }
}

function contractRight(dimension: i32, b: i32, pairs: i32, out: usize): void {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let g = gradients + b * PAIRS * 3 * VECTOR;
  const end = halfway + 9 * pairs * VECTOR;
  for (let m = halfway; m !== end; m += 9 * VECTOR, g += 3 * VECTOR) {
    const x = v128.load(g);
    const y = v128.load(g, VECTOR);
    const z = v128.load(g, 2 * VECTOR);
    sum0 = f64x2.add(sum0, plus(two(m, x, m + VECTOR, y), m + 2 * VECTOR, z));
    const plane = two(m + 3 * VECTOR, x, m + 4 * VECTOR, y);
    sum1 = f64x2.add(sum1, dimension === 3 ? plus(plane, m + 5 * VECTOR, z) : plane);
    if (dimension === 3)
      sum2 = f64x2.add(sum2, plus(two(m + 6 * VECTOR, x, m + 7 * VECTOR, y), m + 8 * VECTOR, z));
  }
  const both = f64x2.add(v128.shuffle<f64>(sum0, sum1, 0, 2), v128.shuffle<f64>(sum0, sum1, 1, 3));
  v128.store(out, f64x2.add(v128.load(out), both));
  if (dimension === 3)
    store<f64>(out, load<f64>(out, 16) + f64x2.extract_lane(sum2, 0) + f64x2.extract_lane(sum2, 1), 16);
}

function plus(sum: v128, address: usize, factor: v128): v128 {
  return f64x2.add(sum, f64x2.mul(v128.load(address), factor));
}

function two(first: usize, x: v128, second: usize, y: v128): v128 {
  return plus(f64x2.mul(v128.load(first), x), second, y);
}
