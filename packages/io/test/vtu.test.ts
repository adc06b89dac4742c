import { readFileSync } from "node:fs";
import { cellTypes, checkMesh, referenceCell } from "@isochor/mesh";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { FileError, readMesh, writeVtu } from "../src/index.ts";
import { at, fixture, utf8 } from "./helpers.ts";

const saved = (name) => readFileSync(new URL(`fixtures/${name}.vtu`, import.meta.url));
const read = (text) => readMesh(utf8(text), { name: "part.vtu" });

const STORAGES = [
  ...["ascii", "base64", "base64-zlib", "appended", "appended-zlib", "raw", "raw-zlib"].map(
    (way) => `vtk-${way}`,
  ),
  "meshio-base64",
  "meshio-zlib",
];

test.each(STORAGES)("%s holds the mesh that Gmsh made, and its groups", (name) => {
  const [mesh, original] = [saved(name), fixture("tet10")].map((bytes) => readMesh(bytes));
  expect(mesh.cells).toEqual(original.cells);
  expect(mesh.coordinates).toEqual(original.coordinates);
  const groups = [...mesh.sets].filter(([set]) => set.startsWith("gmsh:physical=")).map(([, set]) => set);
  expect(groups).toContainEqual(original.sets.get("right side"));
});

test("meshio's linear wedges, which it mirrors, are those that Gmsh made", () => {
  expect(readMesh(saved("meshio-wedge")).cells).toEqual(readMesh(fixture("wedge6")).cells);
});

test.each(cellTypes)("%s cells come back as they were written", (type) => {
  const { cells, coordinates, dimension } = readMesh(fixture(type));
  expect(read(writeVtu({ cells, coordinates, dimension, sets: new Map() }))).toMatchObject({
    cells,
    coordinates,
    dimension,
  });
});

function expectNodesInPlace(mesh, type) {
  expect(mesh.cells.map((cell) => cell.type)).toEqual([type]);
  const onUnitCell = (xi) =>
    xi.map((x, d) => (type.startsWith("tet") || (type.startsWith("wedge") && d < 2) ? x : (x + 1) / 2));
  expect(mesh.cells[0].nodes.map((node) => at(mesh, node))).toEqual(
    referenceCell(type).nodes.map(onUnitCell),
  );
}

test.each([
  ["pixel", "quad4"],
  ["voxel", "hex8"],
  ["lagrange-quad", "quad9"],
  ["lagrange-tet", "tet10"],
  ["lagrange-hex", "hex27"],
  ["quadratic-wedge", "wedge15"],
  ["biquadratic-wedge", "wedge18"],
  ["lagrange-wedge", "wedge18"],
])("VTK's %s is a %s", (name, type) => {
  expectNodesInPlace(readMesh(saved(name)), type);
});

test("an old file's Lagrange brick has two edges exchanged", () => {
  const old = saved("lagrange-hex")
    .toString()
    .replace(/(UnstructuredGrid" version=")[\d.]+/, "$10.1");
  expectNodesInPlace(read(old.replace(/ 18 19 /, " 19 18 ")), "hex27");
});

const triangle = `<?xml version="1.0"?>
<VTKFile type="UnstructuredGrid">
<UnstructuredGrid><Piece NumberOfPoints="4" NumberOfCells="1">
<Points><DataArray type="Float64" NumberOfComponents="3" format="ascii">0 0 0  9 9 9  2 0 0  0 3.D0 0</DataArray></Points>
<Cells><DataArray type="Int32" Name="connectivity" format="ascii">0 2 3</DataArray>
<DataArray type="Int32" Name="offsets" format="ascii">3</DataArray>
<DataArray type="UInt8" Name="types" format="ascii">5</DataArray></Cells>
<CellData><DataArray type="Int32" Name="côté &amp; co" format="ascii">7</DataArray></CellData>
</Piece></UnstructuredGrid></VTKFile>`;

test.each([
  ["as it is", utf8(triangle)],
  ["with a mark, a blank line and CRLF", utf8(`\uFEFF\n${triangle}`.replaceAll("\n", "\r\n"))],
  ["in UTF-16", Buffer.from(`\uFEFF${triangle}`, "utf16le")],
  ["in Windows-1252", Buffer.from(triangle, "latin1")],
])("a flat triangle with an unused point is read %s", (_, bytes) => {
  const mesh = readMesh(bytes);
  expect([...mesh.coordinates]).toEqual([0, 0, 2, 0, 0, 3]);
  expect(mesh.sets.get("côté & co=7").cells).toEqual([0]);
});

test("VTK's own arrays make no sets", () => {
  expect(read(triangle.replace("côté &amp; co", "vtkOriginalCellIds")).sets.size).toBe(0);
});

describe("a bad file", () => {
  test.each([
    [
      'Points="4"',
      'Points="4000000"',
      /line 4: the array "Points" has 12 values, where the file calls for 12000000/,
    ],
    [
      'Points="4"',
      'Points="9000000000"',
      /line 3: the file claims 9,000,000,000 nodes; the limit is 5,000,000/,
    ],
    ['Cells="1"', 'Cells="one"', /line 3: NumberOfCells is "one", not a whole number/],
    ["2 0 0", "2,5 0 0", /line 4: .* has "2,5", which is no number/],
    ["2 0 0", "2 1e999 0", /line 4: point 2 has y = Infinity/],
    [">0 2 3<", ">0 2 4<", /line 5: cell 0 uses point 4, but the points run from 0 to 3/],
    [">3<", ">0<", /line 6: cell 0 ends at 0/],
    [">5<", ">12<", /line 7: cell 0 has the type 12 and 3 points/],
    [">5<", ">7<", /element 0 is a polygon3/],
    ['"offsets"', '"ends"', /line 5: <Cells> has no <DataArray> named offsets/],
    ["</Piece>", "</Piece><Piece/>", /line 9: the grid has several pieces/],
    ["</VTKFile>", "", /line \d: this is not valid XML/],
    ['"UnstructuredGrid"', '"Collection"', /line 2: this is a VTK "Collection"/],
    ["<?xml", "# vtk DataFile", /legacy VTK file. Save it as .vtu/],
  ])("with %s made %s is refused", (old, changed, message) => {
    expect(() => read(triangle.replace(old, changed))).toThrow(message);
  });

  test("packed by another method than zlib is refused", () => {
    expect(() => readMesh(saved("vtk-lz4"))).toThrow(/packed by "vtkLZ4DataCompressor". Save it with zlib/);
  });

  test.each(STORAGES)("in %s form gives a mesh or a clear error, however it is damaged", (name) => {
    const whole = saved(name);
    fc.assert(
      fc.property(fc.nat(whole.length - 1), fc.option(fc.nat(255), { freq: 4 }), (place, byte) => {
        const damaged = byte === null ? whole.subarray(0, place) : Uint8Array.from(whole).with(place, byte);
        try {
          expect(readMesh(damaged).coordinates.every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(FileError);
        }
      }),
    );
  });

  test("with a wrong byte in a packed array is never misread", () => {
    const whole = saved("vtk-raw-zlib");
    const { mesh } = checkMesh(readMesh(whole));
    let refused = 0;
    for (
      let place = whole.indexOf("_", whole.indexOf("<AppendedData")) + 1;
      place < whole.length;
      place += 7
    ) {
      try {
        const damaged = Uint8Array.from(whole).with(place, whole[place] ^ 4);
        expect(readMesh(damaged)).toEqual(mesh);
      } catch (error) {
        expect(error).toBeInstanceOf(FileError);
        refused++;
      }
    }
    expect(refused).toBeGreaterThan(50);
  });
});
