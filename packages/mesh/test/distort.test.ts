import { expect, test } from "vitest";
import {
  boundaryFacets,
  box,
  checkMesh,
  distort,
  elevate,
  facetNodes,
  quadrilateral,
  select,
} from "../src/index.ts";

const at = ({ coordinates, dimension }, node) => [
  ...coordinates.subarray(node * dimension, (node + 1) * dimension),
];

test.for(["quad4", "quad9", "tri6", "hex8", "hex20", "tet4", "wedge6"])(
  "distort moves only the inside of a box of %s, by up to its share",
  (cell) => {
    const size = /quad|tri/.test(cell) ? [4, 40] : [4, 40, 4];
    const mesh = box({ size, divisions: size.map(() => 4), cell });
    const moved = distort(mesh, 0.1);
    for (const node of boundaryFacets(mesh).flatMap((facet) => facetNodes(mesh, facet)))
      expect(at(moved, node)).toEqual(at(mesh, node));
    const shares = moved.coordinates.map(
      (x, k) => (4 * Math.abs(x - mesh.coordinates[k])) / size[k % size.length],
    );
    expect(Math.max(...shares)).toBeGreaterThan(0.05);
    // A simplex's directions are not square to each other.
    expect(Math.max(...shares)).toBeLessThanOrEqual(/quad|hex/.test(cell) ? 0.1 : 0.1 * size.length);
    expect(checkMesh(moved).warnings).toEqual([]);
  },
);

test("distort keeps edges straight, and the border of a set of cells", () => {
  const plain = box({ size: [4, 4], divisions: [4, 4], cell: "quad4" });
  const mesh = { ...plain, sets: new Map([["left", select(plain, { x: [0, 2] })]]) };
  for (const node of select(mesh, { x: 2 }).nodes)
    expect(at(distort(mesh, 0.2), node)).toEqual(at(mesh, node));
  expect([...distort(elevate(mesh), 0.2).coordinates]).toEqual(
    [...elevate(distort(mesh, 0.2)).coordinates].map((x) => expect.closeTo(x, 12)),
  );
});

test("a graded quadrilateral's cells grow evenly, with their middle nodes in the middle", () => {
  const corners = [
    [0, 0],
    [7, 0],
    [7, 1],
    [0, 1],
  ];
  const mesh = quadrilateral({ corners, divisions: [3, 1], cell: "quad9", grading: [4, 1] });
  const xs = mesh.sets.get("bottom").nodes.map((node) => at(mesh, node)[0]);
  expect(xs).toEqual([0, 0.5, 1, 2, 3, 5, 7].map((x) => expect.closeTo(x, 12)));
  expect(() => quadrilateral({ corners, divisions: [3, 1], cell: "quad4", grading: [4] })).toThrow(
    /grading must be two ratios/,
  );
});
