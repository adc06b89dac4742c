import { execFileSync, spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { box, cellTypes, referenceCell } from "@isochor/mesh";
import { csvParseRows } from "d3-dsv";
import { expect, onTestFinished, test } from "vitest";
import { decodeText, writeCsv, writePvd, writeVtu } from "../src/index.ts";
import { triangle, utf8 } from "./helpers.ts";

function decodeArray(xml, name, Type) {
  const bytes = Buffer.from(RegExp(`Name="${name}"[^>]*>([^<]*)<`).exec(xml)[1], "base64");
  expect(bytes.readUInt32LE(0)).toBe(bytes.length - 4);
  return [...new Type(Uint8Array.from(bytes.subarray(4)).buffer)];
}

test("a VTU file holds the mesh and its fields to the last bit", () => {
  const values = Float64Array.from({ length: 9001 }, (_, i) => Math.sin(i)).subarray(1);
  const xml = writeVtu(triangle, { pointData: { long: { components: 3000, values } } });
  expect(decodeArray(xml, "long", Float64Array)).toEqual([...values]);
  expect(decodeArray(xml, "Points", Float64Array)).toEqual([0, 0, 0, 2, 0, 0, 0, 3, 0]);
  expect(decodeArray(xml, "connectivity", Int32Array)).toEqual([0, 1, 2]);
  expect(decodeArray(xml, "offsets", Int32Array)).toEqual([3]);
});

test("a field of the wrong length is refused", () => {
  const cellData = { J: { components: 1, values: new Float64Array(3) } };
  expect(() => writeVtu(triangle, { cellData })).toThrow('"J" has 3 values, not 1 for each of 1 cells');
});

const findPeers = "import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, ['vtk', 'meshio'])))";
const python = ["python3", "/usr/bin/python3"].find(
  (name) => spawnSync(name, ["-c", findPeers]).status === 0,
);

test.skipIf(!python)("VTK and meshio read every cell type, with its nodes in their order", () => {
  const folder = mkdtempSync(join(tmpdir(), "isochor-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const name = `<σ> & "u's"`;
  const cases = cellTypes.map((cell) => {
    const { dimension } = referenceCell(cell);
    const mesh = box({ size: [2, 3, 5].slice(0, dimension), divisions: [2, 1, 1].slice(0, dimension), cell });
    const componentNames = ["<x>", "y", "z"].slice(0, dimension);
    const field = { components: dimension, componentNames, values: mesh.coordinates.map(Math.cos) };
    const index = { components: 1, values: Float64Array.from(mesh.cells.keys()) };
    const path = join(folder, `${cell}.vtu`);
    writeFileSync(path, writeVtu(mesh, { pointData: { [name]: field }, cellData: { index } }));
    return { mesh, componentNames, values: [...field.values], path };
  });
  const script = fileURLToPath(new URL("read_vtu.py", import.meta.url));
  const read = JSON.parse(
    execFileSync(python, [script, ...cases.map(({ path }) => path)], { encoding: "utf8" }),
  );
  const meshioTypes =
    "triangle triangle6 VTK_LAGRANGE_TRIANGLE VTK_LAGRANGE_TRIANGLE quad quad8 quad9 tetra tetra10 hexahedron hexahedron20 hexahedron27 wedge wedge15 wedge18";
  for (const [i, { mesh, componentNames, values }] of cases.entries()) {
    const size = (mesh.dimension === 2 ? 6 : 30) / mesh.cells.length;
    expect(read[i].sizes, cellTypes[i]).toEqual(mesh.cells.map(() => expect.closeTo(size, 10)));
    expect(read[i].misplacement).toBeLessThan(1e-12);
    expect(read[i].vtk).toEqual({ name, componentNames, values });
    expect(read[i].meshio).toEqual({
      type: meshioTypes.split(" ")[i],
      cells: mesh.cells.map(({ nodes }) => nodes),
      pointData: { [name]: values },
      cellData: { index: [...mesh.cells.keys()] },
    });
  }
});

test("a PVD file lists its steps, with their names as text", () => {
  const xml = writePvd([
    { time: 0, file: "a.vtu" },
    { time: 0.25, file: '"/><b> &\n\0.vtu' },
  ]);
  expect(xml).toContain('<VTKFile type="Collection"');
  expect(xml).toContain(`<Collection>
<DataSet timestep="0" part="0" file="a.vtu"/>
<DataSet timestep="0.25" part="0" file="&quot;/&gt;&lt;b&gt; &amp;&#10;\uFFFD.vtu"/>
</Collection>`);
});

test("CSV keeps numbers exact and text as text", () => {
  expect(writeCsv(["load", "u, x"], [[-1 / 3, 'a "b"']])).toBe(
    'load,"u, x"\n-0.3333333333333333,"a ""b"""\n',
  );
  const formulas = ["=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", " =1"];
  const inert = formulas.map((text) => `'${text}`);
  expect(csvParseRows(writeCsv(formulas, [formulas]))).toEqual([inert, inert]);
});

test.each([
  ["UTF-8", utf8("a é – €")],
  ["UTF-8 with two marks", utf8("\uFEFF\uFEFFa é – €")],
  ["UTF-16 with no mark", Buffer.from("a é – €", "utf16le")],
  ["big-endian UTF-16", Buffer.from("\uFEFFa é – €", "utf16le").swap16()],
  ["Windows-1252", Buffer.from("a \xe9 \x96 \x80", "latin1")],
  ["Windows-1252 under a UTF-8 mark", Buffer.from("\xef\xbb\xbfa \xe9 \x96 \x80", "latin1")],
])("text decodes from %s", (_, bytes) => expect(decodeText(bytes)).toBe("a é – €"));

test("CSV numbers a heading that is repeated", () => {
  expect(writeCsv(["time", "time (2)", "time"], [[1, 2, 3]])).toBe("time,time (2),time (3)\n1,2,3\n");
});
