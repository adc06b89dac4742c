import { bounds, cellTypes, checkMesh, nodeCount, referenceCell, select } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { describeMesh, readMesh } from "../src/index.ts";
import { at, fixture, triangle, triangle22, triangle41, utf8 } from "./helpers.ts";

const sorted = (facets) => facets.toSorted((a, b) => a.cell - b.cell || a.side - b.side);

const blocks = [...cellTypes, "tri10-41", "tri15-22"];

test.each(blocks)("%s cells come in VTK's node order, with their sets", (name) => {
  const [type] = name.split("-");
  const mesh = readMesh(fixture(name));
  const { nodes, linear, vertexCount, dimension } = referenceCell(type);
  expect(bounds(mesh).max).toEqual([2, 3, 5].slice(0, dimension));
  expect(checkMesh(mesh)).toEqual({ mesh, warnings: [] });
  for (const cell of mesh.cells) {
    expect(cell.type).toBe(type);
    const vertices = cell.nodes.slice(0, vertexCount).map((node) => at(mesh, node));
    for (const [local, xi] of nodes.entries()) {
      const weights = referenceCell(linear).values(xi);
      for (const [d, x] of at(mesh, cell.nodes[local]).entries()) {
        expect(x).toBeCloseTo(
          vertices.reduce((sum, vertex, i) => sum + weights[i] * vertex[d], 0),
          9,
        );
      }
    }
  }
  const side = select(mesh, { x: 2 });
  expect(sorted(mesh.sets.get("right side").facets)).toEqual(side.boundary);
  expect(mesh.sets.get("right side").nodes).toEqual(side.nodes);
  expect(mesh.sets.get("body").cells).toEqual([...mesh.cells.keys()]);
});

const savings = ["22", "41"].flatMap((v) =>
  ["", "-binary", "-parametric", "-partitioned"].map((how) => v + how),
);

describe.each([...savings, "41-all"])("groups-%s", (saving) => {
  const bytes = fixture(`groups-${saving}`);

  test("has every group complete, and no stray node", () => {
    const mesh = readMesh(bytes);
    expect([nodeCount(mesh), checkMesh(mesh).mesh.cells.length]).toEqual([18, 4]);
    const facets = (name) => sorted(mesh.sets.get(name).facets);
    const level = (z) => select(mesh, { z }).facets;
    expect(mesh.sets.get("all").cells).toEqual([0, 1, 2, 3]);
    expect(mesh.sets.get("steel shim").cells).toEqual(select(mesh, { z: [1, 2] }).cells);
    expect(facets("base")).toEqual(level(0));
    expect(facets("Klebefläche")).toEqual(level(1));
    expect(facets("surface 7")).toEqual(level(2));
    expect(facets("ends")).toEqual(sorted([...level(0), ...level(2)]));
    const curve = mesh.sets.get("curve 7");
    expect(curve.nodes).toEqual(select(mesh, { y: 0, z: 0 }).nodes);
    expect(curve.edges.map(([a, b]) => Math.round(10 * (at(mesh, b)[0] - at(mesh, a)[0])))).toEqual([5, 5]);
    expect(mesh.sets.get("8").nodes.map((node) => at(mesh, node))).toEqual([[1, 1, 0]]);
    expect(mesh.sets.has("stray")).toBe(false);
  });

  test("is described", () => {
    const { sets, ...rest } = describeMesh(bytes);
    const format = `Gmsh ${saving[0]}.${saving[1]} ${saving.endsWith("binary") ? "binary" : "ASCII"}`;
    expect(rest).toEqual({ format, nodes: 19, dimension: 3, cells: { hex8: 4 }, warnings: [] });
    expect(sets.map(({ name, dimension, count }) => `${name}/${dimension}/${count}`).join()).toBe(
      "8/0/1,curve 7/1/2,stray/1/1,base/2/2,ends/2/4,Klebefläche/2/2,surface 7/2/2,all/3/4,steel shim/3/2",
    );
  });
});

test("format 2.2 saved with all elements keeps its cells, though Gmsh drops its groups", () => {
  const mesh = readMesh(fixture("groups-22-all"));
  expect([nodeCount(mesh), mesh.cells.length, mesh.sets.size]).toEqual([18, 4, 0]);
});

test("cells that cannot be solved on are described, and refused with the cure", () => {
  expect(describeMesh(fixture("quad16")).cells).toEqual({ quad16: 2 });
  const pyramid = triangle22.replace("77 2 2 0 1 30 2000000000 10", "77 7 2 0 1 30 2000000000 10 7 7");
  expect(() => readMesh(utf8(pyramid))).toThrow(/element 77 is a pyramid5.*leave that surface in triangles/);
  expect(() => readMesh(fixture("quad16"))).toThrow(/element 2 is a quad16.*ElementOrder/);
});

test("a quintic triangle with 15 nodes on its edges does not pass for a quartic one", () => {
  expect(() => readMesh(fixture("tri15-hollow"))).toThrow(/is a hollow tri15.*SecondOrderIncomplete/);
});

test("groups of one name and different dimensions make one set", () => {
  const text = triangle22
    .replace('1\n1 5 "côté – 1"', '2\n1 5 "a"\n2 6 "a"')
    .replace("77 2 2 0", "77 2 2 -6");
  expect(readMesh(utf8(text)).sets).toEqual(
    new Map([["a", { nodes: [0, 1, 2], facets: [{ cell: 0, side: 0 }], cells: [0] }]]),
  );
});

test("a cell that two entities both hold is left for checkMesh to refuse", () => {
  const text = triangle22.replace("$Elements\n2", "$Elements\n3\n76 2 2 0 2 30 2000000000 10");
  expect(() => checkMesh(readMesh(utf8(text)))).toThrow(/Cell 77 .* same nodes as cell 76/);
});

describe.each([
  ["2.2", triangle22],
  ["4.1", triangle41],
])("ASCII %s reads the same", (_, text) => {
  const utf16 = (content) => Buffer.from(content, "utf16le");
  test.each([
    ["as it is", utf8(text)],
    ["with a byte-order mark", utf8(`\uFEFF${text}`)],
    ["in UTF-16", utf16(`\uFEFF${text}`)],
    ["in big-endian UTF-16 with no mark", utf16(text).swap16()],
    ["in Windows-1252", Buffer.from(text.replace("–", "\x96"), "latin1")],
    ["with CRLF", utf8(text.replaceAll("\n", "\r\n"))],
    ["with CR", utf8(text.replaceAll("\n", "\r"))],
    ["with no last line end", utf8(text.trim())],
    ["with tabs and blank lines", utf8(text.replaceAll(" 0", "\t0").replaceAll("\n", " \n\n  "))],
    ["with Fortran exponents", utf8(text.replace("0 3 0", "+0. .3D+01 0e0"))],
    ["at a constant z", utf8(text.replace(/^((?:\d+ )?(?:0 0|2 0|0 3)) 0$/gm, "$1 4.5"))],
    [
      "with unknown sections",
      utf8(`$Comments\n$Nodes\n$EndComments\n${text}$toString\n$Nodes\n$EndtoString\n`),
    ],
  ])("%s", (_, bytes) => expect(readMesh(bytes)).toEqual(triangle));
});

describe.each([
  ["little", true],
  ["big", false],
])("%s-endian binary", (_, little) => {
  const pack =
    (width, set) =>
    (...values) => {
      const view = new DataView(new ArrayBuffer(width * values.length));
      for (const [i, value] of values.entries()) set(view, width * i, value);
      return new Uint8Array(view.buffer);
    };
  const int = pack(4, (view, at, value) => view.setInt32(at, value, little));
  const long = pack(8, (view, at, value) => view.setBigUint64(at, BigInt(value), little));
  const real = pack(8, (view, at, value) => view.setFloat64(at, value, little));
  const section = (name, ...parts) => [utf8(`$${name}\n`), ...parts, utf8(`\n$End${name}\n`)];
  const file = (format, ...sections) =>
    Buffer.concat([
      ...section("MeshFormat", utf8(`${format}\n`), int(1)),
      ...section("PhysicalNames", utf8('1\n1 5 "côté – 1"')),
      ...sections.flat(),
    ]);

  test("2.2", () => {
    const nodes = [int(1), real(0, 0, 0), int(2), real(2, 0, 0), int(3), real(0, 3, 0)];
    const elements = [int(1, 1, 2), int(4, 5, 1, 2, 1), int(2, 1, 0), int(77, 1, 2, 3)];
    const bytes = file(
      "2.2 1 8",
      section("Nodes", utf8("3\n"), ...nodes),
      section("Elements", utf8("2\n"), ...elements),
    );
    expect(readMesh(bytes)).toEqual(triangle);
  });

  test.each([
    [4, int, 3],
    [8, long, 2 ** 32 + 1],
  ])("4.1 with sizes of %i bytes", (width, size, last) => {
    const blocks = [int(1, 1, 1), size(1, 4, 2, 1), int(2, 1, 2), size(1, 77, 1, 2, last)];
    const bytes = file(
      `4.1 1 ${width}`,
      section("Entities", size(0, 1, 0, 0), int(1), real(0, 0, 0, 2, 0, 0), size(1), int(5), size(0)),
      section(
        "Nodes",
        size(1, 3, 1, last),
        int(2, 1, 0),
        size(3, 1, 2, last),
        real(0, 0, 0, 2, 0, 0, 0, 3, 0),
      ),
      section("Elements", size(2, 2, 4, 77), ...blocks),
    );
    expect(readMesh(bytes)).toEqual(triangle);
  });
});
