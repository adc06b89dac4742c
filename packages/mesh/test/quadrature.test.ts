import { describe, expect, test } from "vitest";
import { quadrature } from "../src/index.ts";
import { dot, range, sum } from "./helpers.ts";

const product = (values) => values.reduce((total, x) => total * x, 1);
const factorial = (n) => product(range(n).map((i) => i + 1));
const overCube = (powers) => product(powers.map((p) => (p % 2 === 0 ? 2 / (p + 1) : 0)));
const overSimplex = (powers) => product(powers.map(factorial)) / factorial(sum(powers) + powers.length);
const exponents = (dimension, degree) =>
  dimension === 0
    ? [[]]
    : exponents(dimension - 1, degree).flatMap((rest) => range(degree + 1).map((p) => [p, ...rest]));

describe.each([
  ["line", 1, false, [1, 1, 2, 2, 3, 3]],
  ["quadrilateral", 2, false, [1, 1, 4, 4, 9, 9]],
  ["hexahedron", 3, false, [1, 1, 8, 8, 27, 27]],
  ["triangle", 2, true, [1, 1, 3, 6, 6, 7]],
  ["tetrahedron", 3, true, [1, 1, 4, 14, 14, 14]],
])("%s", (shape, dimension, simplex, counts) => {
  test.each(dimension === 1 ? [...range(10), 40] : range(10))("is exact to degree %i", (degree) => {
    const { points, weights } = quadrature(shape, degree);
    for (const powers of exponents(dimension, degree).filter((p) => !simplex || sum(p) <= degree)) {
      const values = points.map((xi) => product(xi.map((x, d) => x ** powers[d])));
      expect(dot(values, weights)).toBeCloseTo((simplex ? overSimplex : overCube)(powers), simplex ? 14 : 13);
    }
    const margins = points.flatMap((xi) => (simplex ? [...xi, 1 - sum(xi)] : xi.map((x) => 1 - Math.abs(x))));
    expect(Math.min(...weights, ...margins)).toBeGreaterThan(0);
  });

  test("uses the fewest points that its rules allow", () => {
    expect(range(6).map((degree) => quadrature(shape, degree).points.length)).toEqual(counts);
  });
});

test.each(range(8))("a wedge's rule is exact to degree %i in its triangle and along its axis", (degree) => {
  const { points, weights } = quadrature("wedge", degree);
  for (const [a, b, c] of exponents(3, degree).filter(([a, b]) => a + b <= degree)) {
    const values = points.map(([x, y, z]) => x ** a * y ** b * z ** c);
    expect(dot(values, weights)).toBeCloseTo(overSimplex([a, b]) * overCube([c]), 14);
  }
});

test.each([-1, 1.5, 41, NaN])("refuses the degree %d", (degree) => {
  expect(() => quadrature("line", degree)).toThrow(`from 0 to 40, not ${degree}`);
});
