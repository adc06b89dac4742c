import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  boundaryFacets,
  cellTypes,
  checkMesh,
  elevate,
  facetNodes,
  meshSet,
  nodeCount,
  referenceCell,
  refine,
  select,
} from "../src/index.ts";
import {
  allPoints,
  at,
  cellPoints,
  distance,
  expectClose,
  flux,
  interpolate,
  intoCell,
  meshOf,
  moved,
  overFacets,
  range,
  sum,
  unitBox,
  volume,
  warpedBox,
} from "./helpers.ts";

const fraction = fc.integer({ min: 0, max: 1000 }).map((n) => n / 1000);

describe.each([...cellTypes, "line2", "line3", "line4", "line5"])("the shape functions of %s", (type) => {
  const { nodes, order, dimension, values, gradients } = referenceCell(type);
  const everywhere = (check) =>
    fc.assert(
      fc.property(fc.tuple(fraction, fraction, fraction), (unit) => check(intoCell(type, unit))),
      { numRuns: 30 },
    );

  test("are one at their own node and zero at the others", () => {
    for (const [i, node] of nodes.entries())
      expectClose(
        values(node),
        nodes.map((_, j) => Number(i === j)),
      );
  });

  test("sum to one", () => everywhere((xi) => expectClose([sum(values(xi))], [1], 1e-14)));

  test("reproduce every polynomial of the cell's order", () => {
    const monomials = (xi) =>
      range(order).reduce((lower) => lower.flatMap((a) => [1, ...xi].map((b) => a * b)), [1]);
    everywhere((xi) => expectClose(interpolate(type, nodes.map(monomials), xi), monomials(xi)));
  });

  test("have gradients that match central differences", () =>
    everywhere((xi) => {
      // No function is more than quartic in one direction, so five points are exact with a wide step.
      const across = (n, d, step) =>
        values(xi.with(d, xi[d] + step))[n] - values(xi.with(d, xi[d] - step))[n];
      const differences = nodes.flatMap((_, n) =>
        range(dimension).map((d) => (8 * across(n, d, 0.25) - across(n, d, 0.5)) / 3),
      );
      expectClose(gradients(xi), differences);
    }));
});

describe.each(cellTypes)("%s", (type) => {
  const reference = referenceCell(type);
  const { dimension, nodes, vertexCount } = reference;

  test("has as many nodes as its name says, vertices first", () => {
    expect(nodes.length).toBe(Number(type.replace(/\D/g, "")));
    expect(nodes.slice(0, vertexCount)).toEqual(referenceCell(reference.linear).nodes);
  });

  test("has facets whose nodes are where their own type puts them, and on which other functions vanish", () => {
    for (const facet of reference.facets) {
      const side = referenceCell(facet.type);
      const points = facet.nodes.map((node) => nodes[node]);
      const onSide = (xi) => interpolate(side.linear, points.slice(0, side.vertexCount), xi);
      expectClose(side.nodes.flatMap(onSide), points.flat());
      const xi = intoCell(facet.type, [0.21, 0.37]);
      const expected = nodes.map((_, node) => side.values(xi)[facet.nodes.indexOf(node)] ?? 0);
      expectClose(reference.values(onSide(xi)), expected);
    }
  });

  test("has outward facets: the divergence theorem holds on a warped cell", () => {
    const cell = moved(meshOf(type, nodes, range(nodes.length)), (x) =>
      x.map((value, d) => 3 + value + 0.1 * Math.sin(2 * sum(x) + d)),
    );
    expect(volume(cell)).toBeGreaterThan(0);
    expect(flux(cell, boundaryFacets(cell))).toBeCloseTo(volume(cell), 11);
  });

  describe.each([
    ["refine", refine, 2],
    ["elevate", elevate, 1],
  ])("%s", (_, subdivide, split) => {
    const warped = warpedBox(type);
    const coarse = {
      ...warped,
      cellLabels: warped.cells.map((_, cell) => 10 * cell + 7),
      sets: new Map([...warped.sets, ["part", meshSet(warped, { cells: [1, 2] })]]),
    };
    const fine = subdivide(coarse);

    test("keeps the nodes, and each cell's volume under its label", () => {
      expect(fine.coordinates.slice(0, coarse.coordinates.length)).toEqual(coarse.coordinates);
      for (const [cell, label] of coarse.cellLabels.entries()) {
        const children = range(fine.cells.length).filter((child) => fine.cellLabels[child] === label);
        expect(children.length).toBe(split ** dimension);
        expect(volume(fine, children)).toBeCloseTo(volume(coarse, [cell]), 13);
      }
    });

    test("gives a sound, conforming mesh", () => {
      expect(checkMesh(fine).mesh).toBe(fine);
      expect(boundaryFacets(fine).length).toBe(boundaryFacets(coarse).length * split ** (dimension - 1));
      expect(new Set(allPoints(fine).map((x) => x.map((v) => v.toFixed(8)).join())).size).toBe(
        nodeCount(fine),
      );
      expect(nodeCount(fine)).toBe(nodeCount(unitBox(fine.cells[0].type, 2 * split)));
    });

    test("keeps the measures of sets, and lists all their nodes", () => {
      const moment = (mesh, { facets }) => overFacets(mesh, facets, (x, n) => (1 + sum(x)) * sum(n));
      for (const [name, before] of coarse.sets) {
        const after = fine.sets.get(name);
        expect(moment(fine, after)).toBeCloseTo(moment(coarse, before), 12);
        expect(volume(fine, after.cells)).toBeCloseTo(volume(coarse, before.cells), 12);
        const used = [
          ...after.facets.map((f) => facetNodes(fine, f)),
          ...after.cells.map((c) => fine.cells[c].nodes),
        ];
        expect(after.nodes).toEqual([...new Set(used.flat())].sort((a, b) => a - b));
      }
    });

    test("puts mid-nodes midway on straight cells", () => {
      const mesh = subdivide(moved(unitBox(type), (x) => x.map((value) => value + 0.3 * x[0] - 0.2 * x[1])));
      for (const [cell, { type }] of mesh.cells.entries()) {
        const points = cellPoints(mesh, cell);
        const straight = (xi) => interpolate(reference.linear, points.slice(0, vertexCount), xi);
        expectClose(points.flat(), referenceCell(type).nodes.flatMap(straight));
      }
    });

    test("carries sets of bare nodes, lone nodes and edges, twice over", () => {
      const start = unitBox(type);
      const line = dimension === 3 ? { y: 0, z: 0 } : { y: 0 };
      const node = (x) => select(start, { ...line, x }).nodes[0];
      const sets = new Map([
        ["side", meshSet(start, { nodes: start.sets.get("xmax").nodes })],
        ["ends", meshSet(start, { nodes: [node(0), node(1)] })],
        [
          "line",
          meshSet(start, {
            nodes: select(start, line).nodes,
            edges: [
              [node(0), node(0.5)],
              [node(1), node(0.5)],
            ],
          }),
        ],
      ]);
      const mesh = subdivide(refine({ ...start, sets }));
      expect(mesh.sets.get("side")).toEqual({ nodes: select(mesh, { x: 1 }).nodes, facets: [], cells: [] });
      expect(mesh.sets.get("ends").nodes).toEqual([node(0), node(1)]);
      expect(mesh.sets.get("line").nodes).toEqual(select(mesh, line).nodes);
      const lengths = mesh.sets.get("line").edges.map(([a, b]) => distance(at(mesh, a), at(mesh, b)));
      expectClose(lengths, new Array(4 * split).fill(1 / (4 * split)));
    });
  });
});
