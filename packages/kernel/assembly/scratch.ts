// The cell in hand. src/cells/scratch.ts describes the arrays that the host sees.
export const VECTOR: i32 = 16;
export const MOST_POINTS: i32 = 128;
export const MOST_UNKNOWNS: i32 = 512;
export const MOST_TENSORS: i32 = 1 << 12;
export const MOST_TABLE_ENTRIES: i32 = 1 << 16;
const MOST_NODES: i32 = 64;
const MOST_PAIRS: i32 = MOST_POINTS / 2;

export const table: usize = memory.data(8 * MOST_TABLE_ENTRIES, VECTOR);
export const coordinates: usize = memory.data(8 * 3 * MOST_NODES, VECTOR);
export const values: usize = memory.data(8 * MOST_UNKNOWNS, VECTOR);
export const scales: usize = memory.data(8 * MOST_UNKNOWNS, VECTOR);
export const volumes: usize = memory.data(8 * MOST_POINTS, VECTOR);
export const normals: usize = memory.data(8 * 3 * MOST_POINTS, VECTOR);
export const volumeRatios: usize = memory.data(8 * MOST_POINTS, VECTOR);
export const deformations: usize = memory.data(8 * 9 * MOST_POINTS, VECTOR);
export const tensors: usize = memory.data(8 * 9 * MOST_TENSORS, VECTOR);
export const moduli: usize = memory.data(8 * 81 * MOST_POINTS, VECTOR);
export const residual: usize = memory.data(8 * MOST_UNKNOWNS, VECTOR);
export const tangent: usize = memory.data(8 * MOST_UNKNOWNS * MOST_UNKNOWNS, VECTOR);

/** ∇N, by node, pair and component. In 2D the third component is N / R, which gives the hoop stretch. */
export const gradients: usize = memory.data(MOST_NODES * MOST_PAIRS * 3 * VECTOR, VECTOR);
/** Volume times a tensor or a modulus, by pair. */
export const weighted: usize = memory.data(MOST_PAIRS * 81 * VECTOR, VECTOR);
/** Its product with one node's gradient, by pair. */
export const halfway: usize = memory.data(MOST_PAIRS * 9 * VECTOR, VECTOR);

/** Whether nodes have three coordinates, as those of a surface have too. */
export let isSolid = false;
export let isSurface = false;
export let isAxisymmetric = false;
export let nodes = 0;
export let pairs = 0;
export let thickness: f64 = 1;

export function configure(
  dimension: i32,
  surface: bool,
  axisymmetric: bool,
  nodeCount: i32,
  pairCount: i32,
  depth: f64,
): void {
  isSolid = dimension === 3;
  isSurface = surface;
  isAxisymmetric = axisymmetric;
  nodes = nodeCount;
  pairs = pairCount;
  thickness = depth;
}

export function clear(address: usize, count: i32): void {
  memory.fill(address, 0, 8 * count);
}

/** The table holds the weights, the gradients by the reference coordinates, and then functions' values. */
export function referenceGradients(): usize {
  return table + pairs * VECTOR;
}

/** Function 0 is the constant 1, and the shape functions follow it. */
export function valuesOf(index: i32): usize {
  return table + (1 + 3 * nodes + index) * pairs * VECTOR;
}

/** Where in F the component `3 i + j` of a displacement's gradient goes. */
export function entryOf(dimension: i32, component: i32): i32 {
  return dimension === 2 && component === 2 ? 8 : component;
}

/** The same entry of two neighbouring points, whose data are `length` numbers long. */
export function loadPair(address: usize, length: i32): v128 {
  return v128.load64_lane(address + 8 * length, v128.load64_zero(address), 1);
}

export function times(address: usize, factor: v128): v128 {
  return f64x2.mul(v128.load(address), factor);
}

/** A row of a 3 × 3 matrix times (x, y, z). Each has a function, since only a literal offset costs nothing. */
export function row0(matrix: usize, x: v128, y: v128, z: v128): v128 {
  return inline.always(combine3(v128.load(matrix), v128.load(matrix, 16), v128.load(matrix, 32), x, y, z));
}

export function row1(matrix: usize, x: v128, y: v128, z: v128): v128 {
  return inline.always(
    combine3(v128.load(matrix, 48), v128.load(matrix, 64), v128.load(matrix, 80), x, y, z),
  );
}

export function planeRow1(matrix: usize, x: v128, y: v128): v128 {
  return inline.always(combine2(v128.load(matrix, 48), v128.load(matrix, 64), x, y));
}

export function row2(matrix: usize, x: v128, y: v128, z: v128): v128 {
  return inline.always(
    combine3(v128.load(matrix, 96), v128.load(matrix, 112), v128.load(matrix, 128), x, y, z),
  );
}

export function combine2(a: v128, b: v128, x: v128, y: v128): v128 {
  return f64x2.add(f64x2.mul(a, x), f64x2.mul(b, y));
}

export function combine3(a: v128, b: v128, c: v128, x: v128, y: v128, z: v128): v128 {
  return f64x2.add(inline.always(combine2(a, b, x, y)), f64x2.mul(c, z));
}

/** Adds the sums of the lanes of two vectors, or of three, to as many numbers in a row. */
export function addSums(count: i32, out: usize, first: v128, second: v128, third: v128): void {
  const both = f64x2.add(v128.shuffle<f64>(first, second, 0, 2), v128.shuffle<f64>(first, second, 1, 3));
  v128.store(out, f64x2.add(v128.load(out), both));
  if (count === 3)
    store<f64>(out, load<f64>(out, 16) + f64x2.extract_lane(third, 0) + f64x2.extract_lane(third, 1), 16);
}
