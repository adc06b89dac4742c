import fc from "fast-check";
import { expect } from "vitest";
import { add, diagonal, multiply, rotation, scale, subtract, symmetric, tensor2 } from "../src/index.ts";

/** Evenly spread; `fc.double` would draw mostly tiny numbers. */
export const between = (low, high) =>
  fc.integer({ min: 0, max: 1e6 }).map((n) => low + ((high - low) * n) / 1e6);
const numbers = (length, low, high) => fc.array(between(low, high), { minLength: length, maxLength: length });

export const vectors = numbers(3, -2, 2);
export const directions = vectors
  .filter((v) => Math.hypot(...v) > 0.1)
  .map((v) => v.map((x) => x / Math.hypot(...v)));
export const tensors = numbers(9, -2, 2).map((values) => tensor2(values));
export const symmetrics = tensors.map((a) => symmetric(a));
export const tensors4 = numbers(81, -1, 1).map((values) => Float64Array.from(values));
export const rotations = fc.tuple(directions, between(-4, 4)).map(([axis, angle]) => rotation(axis, angle));
export const deformations = fc
  .tuple(rotations, numbers(3, 0.4, 2.5), rotations)
  .map(([Q, [x, y, z], R]) => product(Q, diagonal(x, y, z), R));

export const product = (...factors) => factors.reduce((a, b) => multiply(a, b));
export const column = (a, j) => [a[j], a[3 + j], a[6 + j]];
/** An in-plane block, by rows, and the 33 component. */
export const plane = ([a, b, c, d], normal = 0) => tensor2([a, b, 0, c, d, 0, 0, 0, normal]);

const list = (value) => (typeof value === "number" ? [value] : Array.from<number>(value));

/** The tolerance is absolute, or relative to the largest expected entry where that exceeds 1. */
export function close(actual, expected, tolerance = 1e-12) {
  const [got, wanted] = [list(actual), list(expected)];
  expect(got.length).toBe(wanted.length);
  const error = Math.max(...got.map((value, i) => Math.abs(value - wanted[i])));
  expect(error, `${got} against ${wanted}`).toBeLessThanOrEqual(
    tolerance * Math.max(1, ...wanted.map(Math.abs)),
  );
}

/** The derivative of f at A in the direction U, by central differences of fourth order. */
export function rate(f, A, U) {
  const h = 1e-4;
  const at = (step) => Float64Array.from(list(f(add(A, scale(U, step)))));
  const difference = (step) => scale(subtract(at(step), at(-step)), 0.5 / step);
  return subtract(scale(difference(h), 4 / 3), scale(difference(2 * h), 1 / 3));
}

/** A test body that checks its last argument against the arbitraries before it. */
export const forAll =
  (...property) =>
  () =>
    fc.assert(fc.property(...property));
