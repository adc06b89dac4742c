import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { box, cellTypes, checkMesh, facetNodes, MeshError, referenceCell, select } from "../src/index.ts";
import { flux, meshOf, moved, range, unitBox, volume, warpedBox } from "./helpers.ts";

const square = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];
const mirror = (mesh) => moved(mesh, (x) => x.with(0, -x[0]));
const allFacets = (mesh) => [...mesh.sets.values()].flatMap(({ facets }) => facets);

describe.each(cellTypes)("%s", (type) => {
  test("is renumbered when mirrored, and its sets keep their facets, facing outward", () => {
    const before = mirror(warpedBox(type));
    const { mesh, warnings } = checkMesh(before);
    expect(warnings).toEqual([]);
    expect(volume(mesh)).toBeCloseTo(volume(warpedBox(type)), 12);
    expect(flux(mesh, allFacets(mesh))).toBeCloseTo(volume(mesh), 12);
    const facets = (mesh) => allFacets(mesh).map((facet) => new Set(facetNodes(mesh, facet)));
    expect(facets(mesh)).toEqual(facets(before));
  });

  test("passes at any scale, far from the origin, and when thin", () => {
    for (const move of [
      (v) => v * 1e-9,
      (v) => v * 1e9,
      (v) => v + 1e7,
      (v, d) => (d === 0 ? v * 1e-7 : v),
    ]) {
      expect(checkMesh(moved(unitBox(type), (x) => x.map(move))).warnings).toEqual([]);
    }
  });

  test("is refused when flat", () => {
    const flat = moved(unitBox(type), (x) => x.with(0, 0.3 * x[1]));
    expect(() => checkMesh(flat)).toThrow(/^Cell 1 \(.*Jacobian is zero/);
  });

  test("is refused when repeated", () => {
    const mesh = unitBox(type);
    const cells = [...mesh.cells, mesh.cells[2]];
    expect(() => checkMesh({ ...mesh, cells })).toThrow(
      RegExp(`^Cell ${cells.length} .* same nodes as cell 3\\.`),
    );
  });
});

test("any mixture of clockwise and anticlockwise cells is accepted", () => {
  const start = { ...unitBox("quad4", 3), sets: new Map() };
  fc.assert(
    fc.property(fc.subarray(range(9)), (turned) => {
      const cells = start.cells.map((cell, i) =>
        turned.includes(i) ? { ...cell, nodes: cell.nodes.toReversed() } : cell,
      );
      expect(volume(checkMesh({ ...start, cells }).mesh)).toBeCloseTo(1, 12);
    }),
  );
});

test("a bow tie is refused by its number in the file, its position and the cure", () => {
  expect(() => checkMesh({ ...meshOf("quad4", square, [0, 1, 3, 2]), cellLabels: [4711] })).toThrow(
    /^Cell 4711 \(quad4, near \(0.5, 0.5\)\) is tangled: its Jacobian changes sign.*remesh/,
  );
});

test("a Jacobian negative only at a node is a warning, either way round; a zero one is not", () => {
  const dart = (x) => meshOf("quad4", square.with(2, [x, x]), [0, 1, 2, 3]);
  for (const mesh of [dart(0.45), mirror(dart(0.45))]) {
    expect(checkMesh(mesh).warnings).toEqual([expect.stringMatching(/^Cell 1 .* negative at a node/)]);
  }
  expect(checkMesh(dart(0.5)).warnings).toEqual([]);
});

describe("a fold is blamed on a cell that turned over", () => {
  const blamed = (mesh) => {
    try {
      checkMesh(mesh);
    } catch (error) {
      return Number(/^Cell (\d+) .* folded over its neighbour/.exec(error.message)[1]) - 1;
    }
  };

  test.each(["tri3", "tet4"])("when a node of a %s mesh is dragged past its neighbours", (type) => {
    const start = unitBox(type, 4);
    const centre = select(
      start,
      Object.fromEntries([..."xyz".slice(0, start.dimension)].map((x) => [x, 0.5])),
    );
    const drag = fc.tuple(...[0.31, 0.347, 0.419].map((d) => fc.constantFrom(d, -d, d / 7)));
    fc.assert(
      fc.property(drag, fc.boolean(), (by, mirrored) => {
        const mesh = moved(start, (x, node) => (node === centre.nodes[0] ? x.map((v, d) => v + by[d]) : x));
        fc.pre(mesh.cells.some((_, cell) => volume(mesh, [cell]) < 0));
        expect(volume(mesh, [blamed(mirrored ? mirror(mesh) : mesh)])).toBeLessThan(0);
      }),
      { numRuns: 20 },
    );
  });

  test("when a whole column of quadrilaterals turns over", () => {
    const strip = box({ size: [5, 2], divisions: [5, 2], cell: "quad4" });
    const mesh = moved(strip, ([x, y]) => [x === 3 ? 1.5 : x, y]);
    for (const each of [mesh, mirror(mesh)]) expect([2, 7]).toContain(blamed(each));
  });
});

describe("malformed data is named", () => {
  const good = meshOf("quad4", square, [0, 1, 2, 3]);
  const withSet = (parts) => ({
    ...good,
    sets: new Map([["top", { nodes: [], facets: [], cells: [], ...parts }]]),
  });
  const quadratic = unitBox("tri6", 1);
  const lowered = {
    type: "tri3",
    nodes: quadratic.cells[1].nodes.slice(0, referenceCell("tri6").vertexCount),
  };
  test.each([
    [{ ...good, dimension: 1 }, "dimension must be 2 or 3, not 1"],
    [{ ...good, coordinates: new Float64Array(7) }, "7 coordinates"],
    [meshOf("quad4", square.with(2, [1, NaN]), [0, 1, 2, 3]), "node at index 2 has y = NaN"],
    [meshOf("quad4", square), "no cells"],
    [meshOf("tet4", square, [0, 1, 2, 3]), 'Cell 1 has the type "tet4". In a 2D mesh'],
    [meshOf("quad4", square, [0, 1, 2]), "has 3 nodes. A quad4 needs 4"],
    [meshOf("quad4", square, [0, 1, 2, 4]), "node index 4. Indices run from 0 to 3"],
    [meshOf("quad4", square, [0, 1, 2, 2.5]), "node index 2.5"],
    [meshOf("quad4", square, [0, 1, 2, 2]), "has the node at (1, 1) twice"],
    [meshOf("tri3", square, [0, 1, 2]), "at (0, 1), belongs to no cell"],
    [{ ...quadratic, cells: [quadratic.cells[0], lowered] }, "Cell 2 is a tri3, but cell 1 is a tri6"],
    [{ ...good, cellLabels: [1, 2] }, "2 cellLabels for 1 cells"],
    [withSet({ nodes: [9] }), 'set "top" has the node index 9'],
    [withSet({ cells: [-1] }), "cell index -1"],
    [withSet({ facets: [{ cell: 0, side: 4 }] }), "side index 4"],
  ])("%#", (mesh, message) => {
    expect(() => checkMesh(mesh)).toThrow(MeshError);
    expect(() => checkMesh(mesh)).toThrow(message);
  });
});
