import { box } from "@isochor/mesh";
import { expect, test } from "vitest";
import { Solution } from "../src/index.ts";
import { hold, problemOn } from "./support.ts";

const mesh = box({ size: [1, 1], divisions: [1, 1], cell: "quad4" });

/** A cylinder on a smooth base, with these [direction, displacement] on its top. */
const cylinder = (top) =>
  new Solution(
    problemOn(mesh, {
      analysis: "axisymmetric",
      constraints: [...hold(mesh, "ymin", 1), ...top.flatMap((own) => hold(mesh, "ymax", ...own))],
    }),
  );

// biome-ignore format: a table
test.for([
  [[[[2, 0], 0.1]], 0.1],
  [[[[-1, 0], 0.1]], -0.1],
  [[[0, (factor) => 0.1 * factor]], 0.1],
  [[[[3, 4], 0.1], [[-4, 3], 0]], 0.06],
  [[[[1, 1], 0], [1, 0.1]], -0.1],
])("constraints that add up to a radial move of the axis are refused, case %#", ([top, x]) => {
  expect(() => cylinder(top)).toThrow(`x = ${x} would move the node at (0, 1) off the axis`);
});

// biome-ignore format: a table
test.for([
  [[[[3, 4], 0.08]]],
  [[[[3, 4], 0.08], [[-4, 3], 0.06]]],
])("slanting constraints that leave the axis in place move its node along it, case %#", ([top]) => {
  const solution = cylinder(top);
  expect(solution.advance(1).failure).toBeUndefined();
  const [x, y] = solution.displacement().subarray(4);
  expect(x).toBeCloseTo(0, 12);
  expect(y).toBeCloseTo(0.1, 12);
});
