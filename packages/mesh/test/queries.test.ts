import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  box,
  cellTypes,
  facetNodes,
  locate,
  matchFacets,
  referenceCell,
  ring,
  select,
} from "../src/index.ts";
import {
  allPoints,
  area,
  cellPoints,
  dimensionOf,
  distance,
  expectClose,
  interpolate,
  intoCell,
  moved,
  range,
  unitBox,
  volume,
  warpedBox,
} from "./helpers.ts";

const place = (mesh, { cell, xi }) => interpolate(mesh.cells[cell].type, cellPoints(mesh, cell), xi);
const thrice = (arbitrary) => fc.tuple(arbitrary, arbitrary, arbitrary);
const between = (min, max) => fc.integer({ min: 1000 * min, max: 1000 * max }).map((n) => n / 1000);

describe.each(cellTypes)("%s", (type) => {
  const cut = (values) => values.slice(0, dimensionOf(type));
  const thinArc = ring({ inner: 9, outer: 10, divisions: cut([8, 2, 1]), cell: type });
  const thickArc = ring({ inner: 1, outer: 10, divisions: cut([1, 2, 1]), cell: type });

  test("select finds interior facets once, boundary facets and whole cells", () => {
    const mesh = unitBox(type, 4);
    const middle = select(mesh, { x: 0.5 });
    expect(area(mesh, middle.facets)).toBeCloseTo(1, 12);
    expect([middle.boundary, middle.cells]).toEqual([[], []]);
    expect(area(mesh, select(mesh, { x: [0, 0.6], y: 1 }).boundary)).toBeCloseTo(0.5, 12);
    expect(volume(mesh, select(mesh, { x: [0.9, 0.25], y: [-Infinity, 0.5] }).cells)).toBeCloseTo(0.25, 12);
  });

  test("matchFacets finds a side from its vertices in any order", () => {
    const mesh = unitBox(type);
    const { facets } = mesh.sets.get("ymax");
    const { vertexCount } = referenceCell(referenceCell(type).facets[facets[0].side].type);
    const lists = facets.map((facet) => facetNodes(mesh, facet).slice(0, vertexCount).sort());
    expect(matchFacets(mesh, [...lists, lists[0].with(0, 0), range(6)])).toEqual([
      ...facets,
      undefined,
      undefined,
    ]);
  });

  test("locate finds points inside curved cells, on their sides and at their nodes", () => {
    const unit = thrice(fc.oneof(between(0, 1), fc.constantFrom(0, 0.5, 1)));
    const far = moved(warpedBox(type), (x) => x.map((v) => 1e-3 * v + 50));
    fc.assert(
      fc.property(
        fc.constantFrom(warpedBox(type), thinArc, thickArc, far),
        fc.nat(),
        unit,
        (mesh, pick, at) => {
          const point = place(mesh, { cell: pick % mesh.cells.length, xi: intoCell(type, at) });
          const found = locate(mesh, point);
          expect(found.distance).toBe(0);
          expectClose(place(mesh, found), point, 1e-10);
        },
      ),
    );
  });

  test("locate gives the nearest place in a box, be it on a side, an edge or a corner", () => {
    const mesh = unitBox(type);
    fc.assert(
      fc.property(thrice(between(-1, 2)).map(cut), (point) => {
        const nearest = point.map((x) => Math.min(Math.max(x, 0), 1));
        const found = locate(mesh, point);
        expect(found.distance).toBeCloseTo(distance(point, nearest), 12);
        expectClose(place(mesh, found), nearest, 1e-7);
      }),
      { numRuns: 20 },
    );
  });

  test("locate gives a place on a curved mesh that no sample of it beats", () => {
    const lattice = range(125).map((n) =>
      intoCell(
        type,
        [n % 5, Math.floor(n / 5) % 5, Math.floor(n / 25)].map((i) => i / 4),
      ),
    );
    const samples = thickArc.cells.flatMap((_, cell) => lattice.map((xi) => place(thickArc, { cell, xi })));
    fc.assert(
      fc.property(thrice(between(-30, 30)).map(cut), (point) => {
        const found = locate(thickArc, point);
        expect(distance(place(thickArc, found), point)).toBeCloseTo(found.distance, 10);
        expect(found.distance).toBeLessThan(Math.min(...samples.map((x) => distance(x, point))) + 1e-10);
      }),
      { numRuns: 8 },
    );
  });
});

test("locate finds a point where a cell bulges beyond all its nodes", () => {
  const arc = ring({ inner: 1, outer: 2, divisions: [1, 1], cell: "quad9" });
  const mesh = moved(arc, ([x, y]) => [x + 0.3 * y, y - 0.3 * x]);
  const point = place(mesh, { cell: 0, xi: [1, -0.55] });
  expect(point[0]).toBeGreaterThan(Math.max(...allPoints(mesh).map(([x]) => x)));
  expect(locate(mesh, point).distance).toBe(0);
});

test("locate is not held by a false minimum in a thin, wavy cell", () => {
  const x = [-0.123, 0.57, 0.965, -0.121, 0.488, 0.868, -0.0703, 0.531, 1.01];
  const y = [1.47, -1.04, -0.19, 7.45, 6.12, 6.82, 13, 11.4, 11.3];
  const mesh = moved(unitBox("quad9", 1), (_, node) => [x[node], y[node] / 1000]);
  expectClose(locate(mesh, place(mesh, { cell: 0, xi: [1, -0.44] })).xi, [1, -0.44], 1e-10);
});

test.each([0, 1000])("select forgives single precision at an offset of %d", (offset) => {
  const exact = box({ size: [0.7, 0.7], origin: [offset, 0], divisions: [7, 7], cell: "quad4" });
  const rounded = moved(exact, (x) => x.map(Math.fround));
  expect(select(rounded, { x: offset + 0.3 }).facets.length).toBe(7);
  expect(select(rounded, { x: offset + 0.301 }).nodes).toEqual([]);
});

test("select never reaches the next node, however thin a layer", () => {
  const mesh = moved(unitBox("quad9", 4), ([x, y]) => [x < 0.6 ? x * 1e-8 : x, y]);
  expect(select(mesh, { x: 0 }).nodes).toEqual(mesh.sets.get("xmin").nodes);
  expect(select(mesh, { x: 1 + 1e-7 }).nodes).toEqual(mesh.sets.get("xmax").nodes);
});

test("bad ranges and points are named", () => {
  const mesh = unitBox("tri3");
  expect(() => select(mesh, { z: 1 })).toThrow("z is 1, but the mesh is 2D");
  expect(() => select(mesh, { y: [0, NaN] })).toThrow(
    "y must be a number or a pair [from, to], not [0, NaN]",
  );
  expect(() => locate(mesh, [0, 0, 0])).toThrow("must be 2 numbers, not [0, 0, 0]");
});
