import { readFileSync } from "node:fs";
import { bounds, facetNodes } from "@isochor/mesh";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { describeMesh, FileError, readMesh } from "../src/index.ts";
import { at, fixture, utf8 } from "./helpers.ts";

const read = (text, files = {}) =>
  readMesh(utf8(text), {
    name: "part.inp",
    include(path) {
      if (path in files) return utf8(files[path]);
      throw new Error("there is no such file");
    },
  });
const rounded = (mesh, nodes) => nodes.map((node) => at(mesh, node).map((x) => Number(x.toFixed(9)) + 0));
const cellsOf = (mesh) => mesh.cells.map(({ type, nodes }) => [type, rounded(mesh, nodes)]);
const pointsOf = (mesh, set) => rounded(mesh, mesh.sets.get(set).nodes).sort();

test.each(["tri6", "quad8", "quad9", "tet10", "hex20", "hex27", "wedge6", "wedge15"])(
  "Gmsh's deck of %s cells is its mesh",
  (type) => {
    const mesh = readMesh(readFileSync(new URL(`fixtures/${type}.inp`, import.meta.url)));
    const original = readMesh(fixture(type));
    expect(cellsOf(mesh)).toEqual(cellsOf(original));
    expect(pointsOf(mesh, "right_side")).toEqual(pointsOf(original, "right side"));
    expect(mesh.sets.get("right_side").facets).toHaveLength(original.sets.get("right side").facets.length);
  },
);

const corners = `11, 0, 0, 0
12, 1, 0, 0
13, 1, 1
14, , 1.D0, 0
25, 0, 0, 1
26, 1, 0, 1
27, 1, 1, 10.-1
28, 0, 1, 1
`;
const brick = `*Node, nset=All
${corners}*Element, type=C3D8RH, elset=Rubber
7, 11, 12, 13, 14,
25, 26, 27, 28
`;
const assembly = (placement = "", sets = "") => `*Heading
A pad
*Part, name=Pad
${brick}*Nset, nset=Base, generate
11, 14
*End Part
*Assembly, name=Assembly
*Instance, name=A, part=PAD
${placement}*End Instance
${sets}*End Assembly
`;

test.each([
  ["S1", 2, 0],
  ["S2", 2, 1],
  ["S3", 1, 0],
  ["S4", 0, 1],
  ["S5", 1, 1],
  ["s6", 0, 0],
])("a brick's face %s is where Abaqus has it", (side, axis, value) => {
  const mesh = read(`${brick}*Surface, name=Side\nrubber, ${side}`);
  const [facet] = mesh.sets.get("Side").facets;
  expect(facetNodes(mesh, facet).map((node) => at(mesh, node)[axis])).toEqual(Array(4).fill(value));
});

test("a tetrahedron's faces are opposite its nodes 4, 3, 1 and 2", () => {
  const surfaces = [1, 2, 3, 4].map((k) => `*Surface, name=S${k}\n1, S${k}\n`).join("");
  const { sets } = read(`*Node\n${corners}*Element, type=C3D4\n1, 11, 12, 14, 25\n${surfaces}`);
  expect(
    [...sets.values()].map(({ nodes }) => [0, 1, 2, 3].findIndex((node) => !nodes.includes(node)) + 1),
  ).toEqual([4, 3, 1, 2]);
});

test("a surface with no side named is the free one", () => {
  const mesh = read(
    `*Node\n${corners}*Element, type=CPE3, elset=Both\n1, 11, 12, 13\n2, 11, 13, 14\n*Surface, name=Rim\nBoth,`,
  );
  expect(mesh.sets.get("Rim").facets).toHaveLength(4);
});

test("an instance is moved, and then turned", () => {
  const mesh = read(assembly("2, 0, 0\n1, 0, 0, 1, 0, 5, 90\n"));
  expect(rounded(mesh, [0, 1, 6])).toEqual([
    [1, 1, 0],
    [1, 2, 0],
    [0, 2, 1],
  ]);
});

test("sets are nested, generated, and reach into instances", () => {
  const mesh = read(
    assembly(
      "",
      `*Instance, name=B, part=Pad
0, 0, 3
*End Instance
*Nset, nset="Top, left", instance=b,
generate
25, 9000000000, 3
*Nset, nset=Held
a.base, "top, left", B.26
*Nset, nset=Inner, elset=B.Rubber
`,
    ),
  );
  expect(bounds(mesh).max).toEqual([1, 1, 4]);
  expect(pointsOf(mesh, "Top, left")).toEqual([
    [0, 0, 4],
    [0, 1, 4],
  ]);
  expect(mesh.sets.get("Held").nodes).toEqual([0, 1, 2, 3, 12, 13, 15]);
  expect(mesh.sets.get("Inner").nodes).toEqual(mesh.sets.get("B.All").nodes);
  expect(mesh.sets.has("Base")).toBe(false);
  expect(read(assembly()).sets.get("Base").nodes).toEqual([0, 1, 2, 3]);
});

test("a face's node set is not widened by the element set of its name", () => {
  const { sets } = read(
    `${brick}*Nset, nset=Base\n11, 12, 13, 14\n*Elset, elset=BASE\n7\n*Elset, elset=all\n7`,
  );
  expect(sets.get("Base")).toMatchObject({ nodes: [0, 1, 2, 3], cells: [] });
  expect(sets.get("Base (elements)").cells).toEqual([0]);
  expect(sets.get("All").cells).toEqual([0]);
});

test.each([
  ["in capitals, with CRLF and tabs", brick.toUpperCase().replaceAll("\n", "\r\n").replaceAll(" ", "\t")],
  ["with a mark, comments and trailing commas", `\uFEFF${brick.replaceAll("\n", ",\n** note\n\n")}`],
  ["with its nodes last", `${brick.slice(brick.indexOf("*Element"))}*Node\n${corners}`],
  ["with its nodes included", brick.replace(corners, "*INCLUDE, INPUT=my nodes.inp\n")],
  ["with its nodes as input", brick.replace(`\n${corners}`, ', input="my nodes.inp"\n')],
  ["as a part with no assembly", `*Part, name=P\n${brick}*End Part`],
  ["with a step", `${brick}*Step\n*Static\n*Node Print, nset=All\nU\n*End Step`],
])("a deck %s gives the same cells", (_, text) => {
  expect(cellsOf(read(text, { "my nodes.inp": corners }))).toEqual(cellsOf(read(brick)));
});

test.each([
  ["B31H", 2, "line2"],
  ["B32", 3, "line3"],
  ["STRI65", 6, "tri6"],
  ["S8R5", 8, "quad8"],
  ["cax4rh", 4, "quad4"],
])("the type %s has %i nodes", (code, count, shape) => {
  const nodes = [11, 12, 13, 14, 25, 26, 27, 28].slice(0, count);
  expect(describeMesh(utf8(`*Node\n${corners}*Element, type=${code}\n1, ${nodes}`)).cells).toEqual({
    [shape]: 1,
  });
});

test("pyramids are described, though not solved on", () => {
  const text = `*Node\n${corners}*Element, type=C3D5\n1, 11, 12, 13, 14, 25`;
  expect(describeMesh(utf8(text))).toMatchObject({ format: "Abaqus", nodes: 8, cells: { pyramid5: 1 } });
  expect(() => read(text)).toThrow(/element 1 is a pyramid5.*wedges or bricks/);
});

describe("a bad deck", () => {
  test.each([
    [brick.replace("C3D8RH", "SPRINGA"), /part.inp, line 10: the element type "SPRINGA" is not supported/],
    [brick.replace("type=C3D8RH, ", ""), /line 10: \*ELEMENT has no TYPE/],
    [brick.slice(0, -9), /line 12: element 7 has 6 nodes, but a C3D8RH has 8/],
    [brick.replace("27, 28\n", "27, 29\n"), /line 12: there is no node 29/],
    [brick.replace("12, 1, 0", "11, 1, 0"), /line 3: node 11 is defined twice/],
    [brick.replace("12, 1, 0", "12, 1 0"), /line 3: "1 0" is no finite number/],
    [brick.replace("nset=All", "system=C"), /line 1: only SYSTEM=R/],
    [`${brick}*Ngen\n11, 14`, /line 13: \*NGEN is not supported/],
    [`${brick}*Nset, nset=A\nB`, /line 14: there is no node set "B"/],
    [`${brick}*Nset, nset=A, generate\n1, 5, 0`, /line 14: this range is empty/],
    [`${brick}*Surface, name=A\n7, S7`, /line 14: element 7, a hex8, has no face "S7"/],
    [assembly().replace("*End Part", ""), /line 3: this \*PART has no \*END PART/],
    [assembly().replace("PAD", "Seal"), /line 20: there is no part "Seal"/],
    [assembly("0\n1, 1, 1, 1, 1, 1, 30\n"), /line 22: the axis's two points are the same/],
    ["*Include, input=lost.inp", /line 1: cannot read "lost.inp": there is no such file/],
    ["*Include, input=a", /b, line 1: a includes itself: part.inp → a → b → a/],
    ["*Include, input=wide", /may include 10000 files/],
    ["*Heading", /no surface or volume cells/],
  ])("is refused: %#", (text, message) => {
    const files = {
      a: "*Include, input=b",
      b: "*Include, input=a",
      wide: "*Include, input=c\n".repeat(10_000),
      c: "",
    };
    expect(() => read(text, files)).toThrow(message);
  });

  test("gives a mesh or a clear error, however it is damaged", () => {
    const whole = assembly("1, 2, 3\n0, 0, 0, 0, 0, 1, 30\n", "*Surface, name=Top\nA.Rubber, S2\n");
    const insertions = fc.constantFrom("", ",", "\n", "*", '"', ".", "-", "=", "9", "e999");
    fc.assert(
      fc.property(fc.nat(whole.length), fc.nat(12), insertions, (place, lost, inserted) => {
        try {
          const mesh = read(whole.slice(0, place) + inserted + whole.slice(place + lost));
          expect(mesh.coordinates.every(Number.isFinite)).toBe(true);
        } catch (error) {
          expect(error).toBeInstanceOf(FileError);
        }
      }),
      { numRuns: 1000 },
    );
  });
});

test("GEN is GENERATE, and a misspelt one is no list of nodes", () => {
  const set = (parameter) => read(`${brick}*Nset, nset=Base, ${parameter}\n11, 14`).sets.get("Base");
  expect(set("GEN").nodes).toHaveLength(4);
  expect(set("\ngen").nodes).toHaveLength(4);
  expect(() => set("genrate")).toThrow(/line 13: the parameter GENRATE of \*NSET/);
});

test.each([
  ["an origin", "5, 6, 7", [6, 7, 8]],
  ["two points", "5, 6, 7, 5, 8, 9", [4, 7, 8]],
  ["three points", "5, 6, 7, 5, 6, 9\n5, 9, 8", [4, 7, 8]],
  ["axes that are turned over", "0, 0, 0, 1, 0, 0\n3, -1, 0", [1, -1, -1]],
  ["nothing, after another", "5, 6, 7\n*System", [1, 1, 1]],
])("*SYSTEM with %s places the nodes after it", (_, points, corner) => {
  expect(rounded(read(`*System\n${points}\n${brick}`), [6])).toEqual([corner]);
});
