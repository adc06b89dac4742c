import fc from "fast-check";
import { expect, test } from "vitest";
import { gmres } from "../dist/index.js";
import { build, dominant, randomFrom, times } from "./systems.ts";

const copy = (r, out) => out.set(r);

function run(matrix, b, options) {
  const x = new Float64Array(b.length).fill(Number.NaN);
  const operator = (v, out) => out.set(times(matrix, v));
  const result = gmres({
    operator,
    precondition: copy,
    b,
    x,
    tolerance: 1e-10,
    maxIterations: 500,
    ...options,
  });
  const residual = Math.hypot(...times(matrix, x).map((entry, i) => b[i] - entry)) / Math.hypot(...b);
  return { ...result, x, trueResidual: residual };
}

const diagonal = (entries) =>
  build(entries.length, true, (add) => entries.map((entry, i) => add(i, i, entry)));

test("it takes as many iterations as there are distinct eigenvalues", () => {
  const matrix = diagonal(Array.from({ length: 40 }, (_, i) => [1, -2, 3, 5][i % 4]));
  expect(run(matrix, randomFrom(1).vector(40))).toMatchObject({ converged: true, iterations: 4 });
});

test("it restarts", () => {
  const result = run(diagonal(Array.from({ length: 300 }, (_, i) => i + 1)), randomFrom(2).vector(300));
  expect(result.iterations).toBeGreaterThan(100);
  expect(result.trueResidual).toBeLessThan(1e-10);
});

test("its report is true whatever the preconditioner does", () => {
  const workspace = [];
  const outcomes = new Set();
  fc.assert(
    fc.property(
      fc.nat(),
      fc.integer({ min: 1, max: 40 }),
      fc.nat(16),
      fc.nat(80),
      (seed, size, decades, limit) => {
        const random = randomFrom(seed);
        const spread = random.vector(size).map((power) => 10 ** (decades * power));
        const precondition = (r, out) =>
          out.set(r.map((entry, i) => Math.fround(entry * spread[i] * (2 + random()))));
        const matrix = dominant(random, size, 3, false);
        const result = run(matrix, random.vector(size), { precondition, maxIterations: limit, workspace });
        expect(result.residual).toBeCloseTo(result.trueResidual, 14);
        expect(result.converged).toBe(result.trueResidual <= 1e-10);
        expect(result.iterations).toBeLessThanOrEqual(limit);
        outcomes.add(result.converged);
      },
    ),
  );
  expect(outcomes.size).toBe(2);
});

test("a singular operator gives the least residual", () => {
  const result = run(diagonal([2, 0]), Float64Array.of(4, 3));
  expect(result.converged).toBe(false);
  expect(result.residual).toBeCloseTo(3 / 5, 12);
});

test("size 0 and a zero load converge at once", () => {
  const atOnce = { converged: true, iterations: 0, residual: 0 };
  expect(run(diagonal([]), new Float64Array(0))).toMatchObject(atOnce);
  expect(run(diagonal([1]), new Float64Array(1))).toMatchObject({ ...atOnce, x: new Float64Array(1) });
});

test("NaN never converges, and never reaches x", () => {
  const failure = { converged: false, x: new Float64Array(1) };
  expect(run(diagonal([1]), Float64Array.of(Number.NaN))).toMatchObject(failure);
  const precondition = (_r, out) => out.fill(Number.NaN);
  expect(run(diagonal([1]), Float64Array.of(1), { precondition })).toMatchObject({ ...failure, residual: 1 });
});
