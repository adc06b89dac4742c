import { describe, expect, test } from "vitest";
import {
  areaVector,
  boundaryFacets,
  box,
  checkMesh,
  cylinder,
  elevate,
  isSurface,
  lift,
  locate,
  nodeCount,
  quadrature,
  referenceCell,
  refine,
  sphere,
  torus,
} from "../src/index.ts";

const areaOf = (mesh) =>
  mesh.cells.reduce((sum, { type }, cell) => {
    const { points, weights } = quadrature(referenceCell(type).shape, 6);
    return points.reduce((own, xi, q) => own + weights[q] * Math.hypot(...areaVector(mesh, cell, xi)), sum);
  }, 0);
const normalOf = (mesh, cell) => areaVector(mesh, cell, [0.2, 0.2]);
const at = (mesh, node) => [...mesh.coordinates.subarray(3 * node, 3 * node + 3)];
const turned = (mesh, which) => ({
  ...mesh,
  sets: new Map(),
  cells: mesh.cells.map((cell, k) => (which(k) ? { ...cell, nodes: cell.nodes.toReversed() } : cell)),
});
const quads = (points, ...cells) => ({
  dimension: 3,
  coordinates: Float64Array.from(points.flat()),
  cells: cells.map((nodes) => ({ type: "quad4", nodes })),
  sets: new Map(),
});

describe.for(["quad8", "quad9", "tri6"])("of %s cells", (cell) => {
  test.for([
    ["sphere", sphere({ radius: 2, divisions: 8, cell }), 2 * Math.PI],
    ["cylinder", cylinder({ radius: 2, height: 3, divisions: [8, 2], cell }), 3 * Math.PI],
    ["torus", torus({ inner: 4, outer: 6, divisions: [8, 12], cell }), 2.5 * Math.PI ** 2],
  ])("a %s has its area, faces outward, and has its whole rim in its sets", ([, mesh, area]) => {
    expect(areaOf(mesh) / area).toBeCloseTo(1, 4);
    expect(checkMesh(mesh)).toEqual({ mesh, warnings: [] });
    expect([...mesh.sets.values()].flatMap(({ facets }) => facets)).toHaveLength(boundaryFacets(mesh).length);
    for (const node of mesh.sets.get("xmin").nodes) expect(at(mesh, node)[0]).toBe(0);
  });
});

test("refining and raising a surface keep its shape", () => {
  const mesh = cylinder({ radius: 2, height: 3, divisions: [3, 2], cell: "quad4" });
  const finer = elevate(refine(mesh));
  expect(areaOf(finer)).toBeCloseTo(3 * 3 * 4 * Math.sin(Math.PI / 12), 12);
  expect(nodeCount(finer)).toBe(13 * 9);
  expect(finer.sets.get("zmax").nodes).toHaveLength(13);
});

test("a point is located by its distance from a surface", () => {
  const mesh = cylinder({ radius: 2, height: 1, divisions: [1, 1], cell: "quad4" });
  expect(locate(mesh, [2, 1, 0.3]).distance).toBeCloseTo(Math.SQRT1_2, 12);
});

test.for([
  ["some", (k) => k % 3 === 0],
  ["all", () => true],
])("normals point outward, or to +z, when %s cells are numbered the other way", ([, which]) => {
  const ball = checkMesh(turned(sphere({ radius: 1, divisions: 4, cell: "quad4" }), which));
  expect(ball.warnings.join()).toContain("turned over");
  for (const [cell, { nodes }] of ball.mesh.cells.entries()) {
    const radius = at(ball.mesh, nodes[0]);
    expect(normalOf(ball.mesh, cell).reduce((sum, x, i) => sum + x * radius[i], 0)).toBeGreaterThan(0);
  }
  const { mesh } = checkMesh(turned(lift(box({ size: [1, 1], divisions: [3, 3], cell: "tri3" })), which));
  expect(isSurface(mesh)).toBe(true);
  for (const cell of mesh.cells.keys()) expect(normalOf(mesh, cell)[2]).toBeGreaterThan(0);
});

test("a surface that is one-sided, tangled or repeated is refused", () => {
  const band = [0, 1, 2, 3, 4, 5].flatMap((k) =>
    [-0.2, 0.2].map((w) => {
      const [angle, radius] = [(k * Math.PI) / 3, 1 + w * Math.cos((k * Math.PI) / 6)];
      return [radius * Math.cos(angle), radius * Math.sin(angle), w * Math.sin((k * Math.PI) / 6)];
    }),
  );
  const strip = [0, 2, 4, 6, 8].map((k) => [k, k + 1, k + 3, k + 2]);
  expect(() => checkMesh(quads(band, ...strip, [10, 11, 0, 1]))).toThrow("Möbius");
  const square = band.slice(0, 4);
  expect(() => checkMesh(quads(square, [0, 1, 2, 3]))).toThrow(/Cell 1 .* is tangled/);
  expect(() => checkMesh(quads(square, [0, 1, 3, 2], [2, 3, 1, 0]))).toThrow("same nodes as cell 1");
});

test("generators of surfaces refuse what they cannot make", () => {
  expect(() => sphere({ radius: 1, divisions: 3, cell: "quad4" })).toThrow("even");
  expect(() => cylinder({ radius: 1, height: 1, divisions: [1, 1, 1], cell: "hex8" })).toThrow("a surface");
  expect(() => torus({ inner: 2, outer: 1, divisions: [2, 2], cell: "quad4" })).toThrow("greater than inner");
});
