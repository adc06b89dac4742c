import { describe, expect, test } from "vitest";
import { cellTypes, checkMesh, MeshError, quadrilateral } from "../src/index.ts";
import { allPoints, area, at, dimensionOf, distance, dot, volume } from "./helpers.ts";

// biome-ignore format: one outline a line
const outlines = {
  "Cook's membrane": [[0, 0], [48, 44], [48, 60], [0, 44]],
  "a kite": [[3, -1], [7, 2], [2, 9], [-1, 1]],
};

describe.each(Object.entries(outlines))("%s", (_, corners) => {
  const next = (k) => corners[(k + 1) % 4];
  const shoelace = corners.reduce((sum, [x, y], k) => sum + x * next(k)[1] - y * next(k)[0], 0) / 2;

  test.each(cellTypes)("is filled with %s cells, with its sides named", (cell) => {
    const dimension = dimensionOf(cell);
    const depth = dimension === 3 ? 5 : 1;
    const mesh = quadrilateral({ corners, divisions: [3, 2, 2].slice(0, dimension), cell, height: 5 });
    expect(checkMesh(mesh)).toEqual({ mesh, warnings: [] });
    expect(volume(mesh)).toBeCloseTo(shoelace * depth, 9);
    for (const [k, name] of ["bottom", "right", "top", "left"].entries()) {
      const [start, end] = [corners[k], next(k)];
      const normal = [end[1] - start[1], start[0] - end[0]];
      const { facets, nodes } = mesh.sets.get(name);
      expect(area(mesh, facets)).toBeCloseTo(distance(start, end) * depth, 10);
      for (const node of nodes) expect(dot(normal, at(mesh, node))).toBeCloseTo(dot(normal, start), 10);
    }
    expect(mesh.sets.size).toBe(2 * dimension);
    if (dimension === 2) return;
    for (const [name, z] of Object.entries({ zmin: 0, zmax: 5 })) {
      expect(area(mesh, mesh.sets.get(name).facets)).toBeCloseTo(shoelace, 10);
      for (const node of mesh.sets.get(name).nodes) expect(at(mesh, node)[2]).toBe(z);
    }
  });
});

const cook = { corners: outlines["Cook's membrane"], divisions: [2, 1], cell: "quad4" };

test("the first divisions run from corner 1 to corner 2", () => {
  expect(allPoints(quadrilateral(cook)).join(" ")).toBe("0,0 24,22 48,44 0,44 24,52 48,60");
});

test.each([
  [{ corners: cook.corners.toReversed() }, "run clockwise"],
  [{ corners: cook.corners.with(2, [20, 30]) }, "does not turn left at corner 3, [20, 30]"],
  [{ corners: cook.corners.with(2, [24, 44]) }, "does not turn left at corner 3, [24, 44]"],
  [{ corners: cook.corners.with(1, [0, 0]) }, "does not turn left at corner 1"],
  [{ corners: [0, 1, 3, 2].map((k) => cook.corners[k]) }, "does not turn left at corner 3"],
  [
    { corners: cook.corners.slice(1) },
    "corners must be four points [x, y], not [[48, 44], [48, 60], [0, 44]]",
  ],
  [{ corners: cook.corners.with(0, [0, 0, 0]) }, "corners must be four points"],
  [{ corners: cook.corners.with(0, [0, NaN]) }, "not [[0, NaN], "],
  [{ height: 0 }, "height must be a positive number, not 0"],
  [{ cell: "hex8" }, "quadrilateral: divisions must be 3 positive whole numbers"],
])("a bad argument is named: %#", (change, message) => {
  expect(() => quadrilateral({ ...cook, ...change })).toThrow(MeshError);
  expect(() => quadrilateral({ ...cook, ...change })).toThrow(message);
});
