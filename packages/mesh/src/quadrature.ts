import { quote } from "./errors.ts";
import { memoise } from "./memoise.ts";
import { gridIndices } from "./points.ts";
import { isSimplex, outlines, type Shape } from "./shapes.ts";

/** Interior points of a reference cell, with positive weights that sum to its volume. */
export interface Quadrature {
  readonly points: readonly (readonly number[])[];
  readonly weights: readonly number[];
}

const highestDegree = 40;

/** Gauss-Legendre on [-1, 1]: the roots of P_n, by Newton's method on the three-term recurrence. */
function gauss(count: number): { x: number; weight: number }[] {
  return Array.from({ length: count }, (_, i) => {
    let x = Math.sin((Math.PI * (2 * i + 1 - count)) / (2 * count + 1));
    let slope = 1;
    for (let iteration = 0; iteration < 8; iteration++) {
      let [previous, value] = [1, x];
      for (let n = 2; n <= count; n++) {
        [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
      }
      slope = (count * (previous - x * value)) / (1 - x * x);
      x -= value / slope;
    }
    return { x, weight: 2 / ((1 - x * x) * slope * slope) };
  });
}

function gaussProduct(degrees: readonly number[]): Quadrature {
  const lines = degrees.map((degree) => gauss(Math.floor(degree / 2) + 1));
  const samples = gridIndices(lines.map((line) => line.length)).map((index) =>
    index.map((i, d) => lines[d][i]),
  );
  return {
    points: samples.map((sample) => sample.map(({ x }) => x)),
    weights: samples.map((sample) => sample.reduce((total, { weight }) => total * weight, 1)),
  };
}

/** A cube's rule collapsed onto the simplex. The map's Jacobian raises the degree in the earlier directions. */
function collapsedGauss(dimension: number, degree: number): Quadrature {
  const cube = gaussProduct(Array.from({ length: dimension }, (_, d) => degree + dimension - 1 - d));
  const weights = [...cube.weights];
  const points = cube.points.map((point, q) => {
    let room = 1;
    return point.map((xi) => {
      const x = (room * (1 + xi)) / 2;
      weights[q] *= room / 2;
      room -= x;
      return x;
    });
  });
  return { points, weights };
}

/** A weight, and the barycentric coordinates whose every distinct permutation carries it. */
type Orbit = readonly [weight: number, barycentric: readonly number[]];

function permutations(values: readonly number[]): number[][] {
  if (values.length === 0) return [[]];
  return [...new Set(values)].flatMap((first) =>
    permutations(values.toSpliced(values.indexOf(first), 1)).map((rest) => [first, ...rest]),
  );
}

function symmetric(...orbits: Orbit[]): Quadrature {
  const samples = orbits.flatMap(([weight, orbit]) => permutations(orbit).map((at) => ({ weight, at })));
  return { points: samples.map(({ at }) => at.slice(1)), weights: samples.map(({ weight }) => weight) };
}

const { sqrt } = Math;

function triangleRule(degree: number): Quadrature {
  const centre = [1 / 3, 1 / 3, 1 / 3];
  const median = (a: number): number[] => [1 - 2 * a, a, a];
  if (degree <= 1) return symmetric([1 / 2, centre]);
  if (degree === 2) return symmetric([1 / 6, median(1 / 6)]);
  if (degree <= 4) {
    // Strang and Fix (1973).
    const orbit = (sign: number): Orbit => [
      (620 + sign * sqrt(213125 - 53320 * sqrt(10))) / 7440,
      median((8 - sqrt(10) + sign * sqrt(38 - 44 * sqrt(2 / 5))) / 18),
    ];
    return symmetric(orbit(-1), orbit(1));
  }
  if (degree === 5) {
    // Radon (1948).
    const orbit = (root: number): Orbit => [(155 + root) / 2400, median((6 + root) / 21)];
    return symmetric([9 / 80, centre], orbit(-sqrt(15)), orbit(sqrt(15)));
  }
  return collapsedGauss(2, degree);
}

function tetrahedronRule(degree: number): Quadrature {
  const median = (a: number): number[] => [1 - 3 * a, a, a, a];
  const bimedian = (a: number): number[] => [a, a, 0.5 - a, 0.5 - a];
  if (degree <= 1) return symmetric([1 / 6, median(1 / 4)]);
  if (degree === 2) return symmetric([1 / 24, median((5 - sqrt(5)) / 20)]);
  if (degree <= 5) {
    // Walkington (2000).
    return symmetric(
      [0.012248840519393659, median(0.09273525031089122)],
      [0.018781320953002643, median(0.3108859192633006)],
      [0.007091003462846911, bimedian(0.04550370412564965)],
    );
  }
  return collapsedGauss(3, degree);
}

function wedgeRule(degree: number): Quadrature {
  const { points, weights } = triangleRule(degree);
  const levels = gauss(Math.floor(degree / 2) + 1);
  return {
    points: levels.flatMap(({ x }) => points.map((point) => [...point, x])),
    weights: levels.flatMap(({ weight }) => weights.map((own) => own * weight)),
  };
}

const rules = memoise((shape: Shape) =>
  memoise((degree: number): Quadrature => {
    if (shape === "wedge") return wedgeRule(degree);
    if (!isSimplex(shape)) return gaussProduct(outlines[shape].vertices[0].map(() => degree));
    return shape === "triangle" ? triangleRule(degree) : tetrahedronRule(degree);
  }),
);

/** A rule exact to `degree`: in total on a simplex or a wedge's triangle, and in each other direction. */
export function quadrature(shape: Shape, degree: number): Quadrature {
  if (!Number.isInteger(degree) || degree < 0 || degree > highestDegree) {
    throw new RangeError(`degree must be a whole number from 0 to ${highestDegree}, not ${quote(degree)}.`);
  }
  return rules(shape)(degree);
}
