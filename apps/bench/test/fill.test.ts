import { fromTriplets } from "@isochor/sparse";
import { expect, test } from "vitest";
import { exactFill } from "../src/fill.ts";

test("an arrow fills completely from its tip, and not at all towards it", () => {
  const rows = [0, 1, 2, 3, 4, 5];
  const arrow = fromTriplets({ size: 6, symmetric: true, rows, columns: rows.map(() => 0), values: rows });
  expect(exactFill(arrow, Int32Array.from(rows)).entries).toBe((6 * 7) / 2);
  expect(exactFill(arrow, Int32Array.from(rows).reverse())).toEqual({ entries: 6 + 5, flops: 5 * 3 });
});
