// Test matrices whose properties are known by construction, and checks that share no code with the package.
import { fromTriplets } from "../dist/index.js";

/** Uniform in (-1, 1). */
export function randomFrom(seed) {
  let state = (Math.imul(seed, 0x9e3779b1) >>> 0) % 2147483646;
  const next = () => {
    state = ((state + 1) * 48271) % 2147483647;
    return state / 2147483647;
  };
  const random = () => 2 * next() - 1;
  random.below = (bound) => Math.floor(next() * bound);
  random.vector = (size) => Float64Array.from({ length: size }, random);
  random.permutation = (size) => {
    const order = Array.from({ length: size }, (_, i) => i);
    for (let i = size - 1; i > 0; i--) {
      const j = random.below(i + 1);
      [order[i], order[j]] = [order[j], order[i]];
    }
    return order;
  };
  return random;
}

/** `fill` is given a function that adds an entry; if symmetric, to either triangle. */
export function build(size, symmetric, fill) {
  const [rows, columns, values] = [[], [], []];
  fill((i, j, value) => {
    rows.push(symmetric ? Math.max(i, j) : i);
    columns.push(symmetric ? Math.min(i, j) : j);
    values.push(value);
  });
  return fromTriplets({ size, symmetric, rows, columns, values });
}

export function forEachEntry({ size, symmetric, columnStart, rowIndex, values }, visit) {
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      visit(rowIndex[k], j, values[k]);
      if (symmetric && rowIndex[k] !== j) visit(j, rowIndex[k], values[k]);
    }
  }
}

export function times(matrix, x) {
  const product = new Float64Array(matrix.size);
  forEachEntry(matrix, (i, j, value) => {
    product[i] += value * x[j];
  });
  return product;
}

const largest = (v) => v.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);

export function relativeError(x, exact) {
  return largest(x.map((entry, i) => entry - exact[i])) / (largest(exact) || 1);
}

export function backwardError(matrix, x, b) {
  const terms = times({ ...matrix, values: matrix.values.map(Math.abs) }, x.map(Math.abs));
  return largest(times(matrix, x).map((entry, i) => entry - b[i])) / (largest(terms) + largest(b) || 1);
}

export function rescaled(matrix, rowScale, columnScale = rowScale) {
  return build(matrix.size, matrix.symmetric, (add) =>
    forEachEntry(matrix, (i, j, value) => {
      if (i >= j || !matrix.symmetric) add(i, j, value * rowScale[i] * columnScale[j]);
    }),
  );
}

/** Strictly diagonally dominant, so its eigenvalues have the signs of its diagonal. */
export function dominant(random, size, perColumn, symmetric, signOf = (_i) => 1) {
  return build(size, symmetric, (add) => {
    const weight = new Float64Array(size).fill(0.1);
    for (let k = 0; k < size * perColumn; k++) {
      const [i, j, value] = [random.below(size), random.below(size), random()];
      if (i === j) continue;
      add(i, j, value);
      weight[i] += Math.abs(value);
      weight[j] += Math.abs(value);
    }
    for (let i = 0; i < size; i++) add(i, i, signOf(i) * weight[i]);
  });
}

/**
 * S D Sᵀ for a sparse, well-conditioned S. By Sylvester's law it has the inertia of D, which holds `pairs` blocks
 * [0 1; 1 0] and then the given signs. Its entries are exact in binary, so a zero sign makes it exactly singular.
 */
export function congruent(random, signs, pairs, perColumn) {
  const size = signs.length + 2 * pairs;
  const place = random.permutation(size);
  const columns = place.map((own) => [
    [own, 1],
    ...Array.from({ length: random.below(perColumn + 1) }, () => [
      random.below(size),
      (random.below(5) - 2) / 16,
    ]),
  ]);
  const matrix = build(size, true, (add) => {
    const addProduct = (left, right, weight) => {
      for (const [i, a] of left) for (const [j, b] of right) if (i >= j) add(i, j, weight * a * b);
    };
    for (let k = 0; k < 2 * pairs; k++) addProduct(columns[k], columns[k ^ 1], 1);
    for (const [k, sign] of signs.entries()) addProduct(columns[2 * pairs + k], columns[2 * pairs + k], sign);
  });
  const count = (sign) => signs.filter((other) => other === sign).length;
  return { matrix, inertia: { positive: pairs + count(1), negative: pairs + count(-1), zero: count(0) } };
}

/** The nodes of each cell of a grid of bricks or squares, with `degree + 1` nodes along a cell's edge. */
export function gridCells(counts, degree = 1) {
  let cells = [[0]];
  let nodes = 1;
  for (const count of counts) {
    const stride = nodes;
    const steps = Array.from({ length: degree + 1 }, (_, step) => step);
    cells = Array.from({ length: count }, (_, c) =>
      cells.map((cell) => steps.flatMap((step) => cell.map((node) => node + (degree * c + step) * stride))),
    ).flat();
    nodes *= degree * count + 1;
  }
  return { cells, nodes };
}

/**
 * A positive definite block assembled from cells, and after it `pressures` constraints a cell with `compliance`
 * taken from their diagonal. `skew` makes it unsymmetric; with `grounded` false, constant fields cost nothing.
 */
export function assembled(random, { cells, nodes }, options = {}) {
  const { fields = 3, pressures = 0, compliance = 0, skew = 0, grounded = true } = options;
  const first = fields * nodes;
  return build(first + pressures * cells.length, skew === 0, (add) => {
    const couple = (i, j, value) => {
      add(i, j, value);
      if (skew !== 0) add(j, i, value * (1 + skew * random()));
    };
    for (const [c, cell] of cells.entries()) {
      const own = cell.flatMap((node) => Array.from({ length: fields }, (_, field) => fields * node + field));
      for (const [a, i] of own.entries()) {
        if (grounded) add(i, i, 0.01);
        for (const j of own.slice(0, a)) {
          const spring = (i - j) % fields === 0 ? 1.5 + random() : grounded ? 0.1 * (1 + random()) : 0;
          couple(i, j, -spring);
          add(i, i, spring);
          add(j, j, spring);
        }
      }
      for (let p = first + pressures * c; p < first + pressures * (c + 1); p++) {
        for (const i of own) couple(p, i, random());
        add(p, p, -compliance);
      }
    }
  });
}
