import { describe, expect, test } from "vitest";
import {
  box,
  checkMesh,
  elevate,
  locate,
  MeshError,
  meshSet,
  nodeCount,
  referenceCell,
  refine,
  select,
} from "../src/index.ts";
import {
  at,
  cellPoints,
  expectClose,
  interpolate,
  meshOf,
  range,
  sum,
  unitBox,
  warpedBox,
} from "./helpers.ts";

describe.each([
  ["tri3", 3, "tri10"],
  ["tri3", 4, "tri15"],
  ["tri6", 3, "tri10"],
  ["tri6", 4, "tri15"],
  ["tri10", 4, "tri15"],
])("%s raised to order %i", (from, order, to) => {
  test("is a sound, conforming mesh of the same curved cells", () => {
    const before = warpedBox(from);
    const after = elevate(before, order);
    expect(checkMesh(after).mesh).toBe(after);
    expect(after.cells.map(({ type }) => type)).toEqual(before.cells.map(() => to));
    expect(nodeCount(after)).toBe((2 * order + 1) ** 2);
    for (const cell of before.cells.keys()) {
      const places = referenceCell(to).nodes.flatMap((xi) => interpolate(from, cellPoints(before, cell), xi));
      expectClose(cellPoints(after, cell).flat(), places);
    }
  });

  test("keeps its sets of facets, cells, edges and bare nodes", () => {
    const start = unitBox(from);
    const corner = (mesh, x) => select(mesh, { x, y: 1 }).nodes[0];
    const sets = new Map([
      ...start.sets,
      ["half", meshSet(start, { cells: select(start, { x: [0, 0.5] }).cells })],
      ["edge", meshSet(start, { edges: [[corner(start, 0.5), corner(start, 1)]] })],
      ["bare", meshSet(start, { nodes: start.sets.get("xmax").nodes })],
      ["corner", meshSet(start, { nodes: [corner(start, 1)] })],
    ]);
    const mesh = elevate({ ...start, sets }, order);
    const places = {
      ymax: { y: 1 },
      half: { x: [0, 0.5] },
      edge: { x: [0.5, 1], y: 1 },
      bare: { x: 1 },
      corner: { x: 1, y: 1 },
    };
    for (const [name, ranges] of Object.entries(places)) {
      expect(mesh.sets.get(name).nodes, name).toEqual(select(mesh, ranges).nodes);
    }
    expect(mesh.sets.get("ymax").facets).toEqual(select(mesh, { y: 1 }).boundary);
    expect(mesh.sets.get("edge").edges).toEqual([[corner(mesh, 0.5), corner(mesh, 1)]]);
  });

  test("keeps flat sides exactly flat, through refinement too", () => {
    const mesh = refine(elevate(box({ size: [0.7, 0.3], divisions: [3, 3], cell: from }), order));
    for (const node of mesh.sets.get("xmax").nodes) expect(at(mesh, node)[0]).toBe(0.7);
    for (const node of mesh.sets.get("ymin").nodes) expect(at(mesh, node)[1]).toBe(0);
  });
});

test.each([
  ["tri10", undefined],
  ["tri10", 3],
  ["tri15", 2],
  ["tri15", 3],
])("%s is not lowered by order %s", (type, order) => {
  const mesh = unitBox(type);
  expect(elevate(mesh, order)).toBe(mesh);
});

test.each([
  [() => elevate(unitBox("quad4"), 3), "Only triangles can have order 3, and cell 1 is a quad4"],
  [() => elevate(unitBox("tet10"), 4), "Only triangles can have order 4, and cell 1 is a tet10"],
  [() => elevate(unitBox("tri3"), 5), "order must be 2, 3 or 4, not 5"],
  [
    () => elevate({ ...unitBox("tri3"), coordinates: new Float64Array(1e6) }, 4),
    "8,000,000 nodes; the limit",
  ],
])("a bad request is named: %#", (make, message) => {
  expect(make).toThrow(MeshError);
  expect(make).toThrow(message);
});

test("cubic cells among quartic ones are refused", () => {
  const cubic = unitBox("tri10", 1);
  const quartic = elevate(cubic, 4);
  expect(() => checkMesh({ ...quartic, cells: [quartic.cells[0], cubic.cells[1]] })).toThrow(
    "Cell 2 is a tri10, but cell 1 is a tri15. Give all cells the same order.",
  );
});

test.each(["tri10", "tri15"])("a %s is tangled by an inner node that strays", (type) => {
  const { nodes } = referenceCell(type);
  const mesh = meshOf(type, nodes.with(-1, [0.7, 0.7]), range(nodes.length));
  expect(() => checkMesh(mesh)).toThrow("its Jacobian changes sign");
});

test("locate reaches as far as a quartic cell can bulge", () => {
  // Each mid-node moves the way that carries this point furthest: over three times as far as any of them.
  const { nodes, values } = referenceCell("tri15");
  const xi = [0.09, 0.09];
  const weights = [...values(xi)].map((value, node) => (node < 3 ? 0 : value));
  const points = nodes.map(([x, y], node) => [x + Math.sign(weights[node]) * 1e3, y]);
  expect(sum(weights.map(Math.abs))).toBeGreaterThan(3.1);
  const point = interpolate("tri15", points, xi);
  const decoy = [
    [0, 0],
    [1, 0],
    [0, 1],
  ].map(([x, y]) => [point[0] + 1 + x, y]);
  const mesh = meshOf("tri15", [...points, ...decoy], range(15));
  mesh.cells.push({ type: "tri3", nodes: [15, 16, 17] });
  expect(locate(mesh, point).cell).toBe(0);
});
