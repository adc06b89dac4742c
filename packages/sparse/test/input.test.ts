import { expect, test } from "vitest";
import { analyse, factor, fromTriplets, multiply } from "../dist/index.js";

const triplets = {
  size: 3,
  symmetric: true,
  rows: [2, 0, 2, 1, 2],
  columns: [0, 0, 2, 1, 0],
  values: [1, 4, 6, 5, 2],
};
const matrix = fromTriplets(triplets);
const made = () => factor(analyse(matrix), matrix.values);
const withNaN = (length) => new Float64Array(length).fill(Number.NaN, 1);

test("triplets are sorted and summed", () => {
  expect([...matrix.columnStart]).toEqual([0, 2, 3, 4]);
  expect([...matrix.rowIndex]).toEqual([0, 2, 1, 2]);
  expect([...matrix.values]).toEqual([4, 3, 5, 6]);
});

test("a product uses both triangles only of a symmetric matrix", () => {
  const x = Float64Array.of(1, 10, 100);
  expect([...multiply(matrix, x, withNaN(3))]).toEqual([304, 50, 603]);
  expect([...multiply({ ...matrix, symmetric: false }, x)]).toEqual([4, 50, 603]);
});

test.each([
  ["size is 2.5", () => fromTriplets({ ...triplets, size: 2.5 })],
  ["Entry (2, 0) is outside", () => fromTriplets({ ...triplets, size: 2 })],
  [
    "Entry (0, 2) is above",
    () => fromTriplets({ ...triplets, rows: triplets.columns, columns: triplets.rows }),
  ],
  ["Entry (7, 0) is outside", () => analyse({ ...matrix, rowIndex: Int32Array.of(0, 7, 1, 2) })],
  ["In column 0, row 0 follows row 2", () => analyse({ ...matrix, rowIndex: Int32Array.of(2, 0, 1, 2) })],
  ["columnStart[2] is 1", () => analyse({ ...matrix, columnStart: Int32Array.of(0, 2, 1, 4) })],
  ["values[1] is NaN", () => analyse(matrix, { values: withNaN(4) })],
  ["values[1] is NaN", () => factor(analyse(matrix), withNaN(4))],
  ["values has 3 entries", () => made().refactor(new Float64Array(3))],
  ["shift[1] is NaN", () => made().refactor(matrix.values, { shift: withNaN(3) })],
  ["b[1] is NaN", () => made().solve(withNaN(3))],
  ["b has 2 entries", () => made().apply(new Float64Array(2))],
  ['precision is "half"', () => factor(analyse(matrix), matrix.values, { precision: "half" })],
  ["the very object that analyse returned", () => factor({ ...analyse(matrix) }, matrix.values)],
  ["Only a symmetric matrix", () => factor(analyse({ ...matrix, symmetric: false }), matrix.values).inertia],
])("bad input is named: %s", (message, call) => {
  expect(call).toThrow(message);
});

test("a refused refactorisation leaves the factor as it was, and a disposed one says so", () => {
  const kept = made();
  expect(() => kept.refactor(withNaN(4))).toThrow(RangeError);
  expect(kept.solve(Float64Array.of(0, 10, 0))[1]).toBeCloseTo(2, 14);
  kept.dispose();
  expect(() => kept.apply(new Float64Array(3))).toThrow("disposed");
});
