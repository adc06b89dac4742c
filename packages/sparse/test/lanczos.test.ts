import fc from "fast-check";
import { expect, test } from "vitest";
import { analyse, factor, lanczos } from "../dist/index.js";
import { build, dominant, randomFrom, relativeError, times } from "./systems.ts";

const band = (size, centre, beside) =>
  build(size, true, (add) => {
    for (let i = 0; i < size; i++) add(i, i, centre);
    for (let i = 1; i < size; i++) add(i, i - 1, beside);
  });

test("shift and invert finds the lowest modes of a string of linear elements", () => {
  const size = 500;
  const [K, M] = [band(size, 2, -1), band(size, 4 / 6, 1 / 6)];
  const ldl = factor(analyse(K), K.values);
  const mass = (x, out) => out.set(times(M, x));
  const { converged, values } = lanczos({
    size,
    count: 5,
    mass,
    operator: (x, out) => ldl.solve(times(M, x), out),
  });
  expect(converged).toBe(true);
  expect(values).toHaveLength(5);
  values.forEach((value, k) => {
    const cosine = Math.cos(((k + 1) * Math.PI) / (size + 1));
    expect((value * 6 * (1 - cosine)) / (2 + cosine)).toBeCloseTo(1, 8);
  });
});

test("each pair satisfies its equation, and none is missed above it", () => {
  fc.assert(
    fc.property(fc.integer(), fc.integer({ min: 3, max: 50 }), (seed, size) => {
      const A = dominant(randomFrom(seed), size, 3, true);
      const { values, vectors } = lanczos({
        size,
        count: 2,
        tolerance: 1e-12,
        operator: (x, out) => out.set(times(A, x)),
      });
      for (const [k, vector] of vectors.entries()) {
        expect(
          relativeError(
            times(A, vector),
            vector.map((x) => values[k] * x),
          ),
        ).toBeLessThan(1e-9);
      }
      const shift = new Float64Array(size).fill(-values[0] * (1 + 1e-7));
      expect(factor(analyse(A), A.values, { shift }).inertia.positive).toBe(0);
    }),
  );
});

test("it says when it has run out of iterations", () => {
  const A = band(2000, 2, -1);
  expect(
    lanczos({ size: 2000, maxIterations: 5, operator: (x, out) => out.set(times(A, x)) }).converged,
  ).toBe(false);
});
