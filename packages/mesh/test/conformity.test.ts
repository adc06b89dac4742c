import { expect, test } from "vitest";
import { boundaryFacets, box, checkMesh, elevate, MeshError, refine } from "../src/index.ts";
import { allPoints, area, cellPoints, moved, volume } from "./helpers.ts";

const cube = (cell, origin) => box({ size: [1, 1, 1], divisions: [1, 1, 1], origin, cell });

/** One mesh of several, with the nodes that coincide merged. */
function joined(...meshes) {
  const keys = [...new Set(meshes.flatMap((mesh) => allPoints(mesh).map(String)))];
  return {
    dimension: 3,
    coordinates: Float64Array.from(keys.join().split(",")),
    cells: meshes.flatMap((mesh) =>
      mesh.cells.map(({ type }, cell) => ({
        type,
        nodes: cellPoints(mesh, cell).map((x) => keys.indexOf(String(x))),
      })),
    ),
    sets: new Map(),
  };
}

test.each([
  ["hex8", "wedge6", "tet4"],
  ["hex20", "wedge15", "tet10"],
  ["hex27", "wedge18", "tet10"],
])("%s, %s and %s conform, and still do when refined and raised", (brick, wedge, tetrahedron) => {
  const mesh = joined(cube(brick, [1, 0, 0]), cube(wedge), cube(tetrahedron, [0, 0, 1]));
  for (const own of [mesh, elevate(refine(mesh))]) {
    expect(checkMesh(own)).toEqual({ mesh: own, warnings: [] });
    expect(volume(own)).toBeCloseTo(3, 12);
    expect(area(own, boundaryFacets(own))).toBeCloseTo(14, 12);
  }
});

test.each([
  ["hex8", "tet4", [1, 0, 0], "four-sided face lies against a triangular one"],
  ["hex20", "tet10", [1, 0, 0], "through wedges"],
  ["hex8", "wedge6", [0, 0, 1], "four-sided face"],
  ["wedge6", "tet4", [0, 1, 0], "four-sided face"],
  ["hex20", "hex27", [1, 0, 0], "only one has a node at the centre"],
  ["hex20", "wedge18", [1, 0, 0], "Use hex20 with wedge15"],
  ["wedge15", "hex27", [1, 0, 0], "only one has a node at the centre"],
])("%s against %s at %j is refused", (first, second, origin, message) => {
  const check = () => checkMesh(joined(cube(first), cube(second, origin)));
  expect(check).toThrow(MeshError);
  expect(check).toThrow(RegExp(`^Cells \\d+ \\(${first}, near .* and \\d+ \\(${second}, .*${message}`));
});

test("a wedge's side against the ends of two others is refused", () => {
  const lying = moved(cube("wedge6"), ([x, y, z]) => [1 + z, x, y]);
  expect(() => checkMesh(joined(cube("wedge6"), lying))).toThrow("do not conform");
});
