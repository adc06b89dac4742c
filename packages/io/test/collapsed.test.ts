import { boundaryFacets, checkMesh, facetNodes, referenceCell } from "@isochor/mesh";
import { expect, test } from "vitest";
import { readMesh } from "../src/index.ts";
import { utf8 } from "./helpers.ts";

const NODES = `*Node
1, 0, 0, 0
2, 1, 0, 0
3, 0, 1, 0
4, 0, 0, 1
5, 1, 0, 1
6, 0, 1, 1
7, 0, 0, 2
`;
const read = (type, nodes, rest = "") =>
  readMesh(utf8(`${NODES}*Element, type=${type}, elset=All\n1, ${nodes}\n${rest}`));

/** The 24 ways to number a brick that keep it the right way out. */
function turnsOf(brick) {
  const { nodes } = referenceCell("hex8");
  const turned = (own, turn) => nodes.map((xi) => own[nodes.findIndex((to) => `${to}` === `${turn(xi)}`)]);
  const found = new Map([["0,1,2,3,4,5,6,7", [...brick.keys()]]]);
  for (const own of found.values()) {
    for (const next of [turned(own, ([x, y, z]) => [-y, x, z]), turned(own, ([x, y, z]) => [y, z, x])])
      found.set(`${next}`, next);
  }
  expect(found.size).toBe(24);
  return [...found.values()].map((own) => own.map((k) => brick[k]));
}

test.each([
  ["wedge6", "C3D8H", turnsOf([1, 2, 3, 3, 4, 5, 6, 6])],
  ["tet4", "C3D8", turnsOf([1, 2, 3, 3, 4, 4, 4, 4])],
  [
    "tet4",
    "C3D6",
    [
      [1, 2, 3, 4, 4, 4],
      [1, 2, 3, 4, 2, 3],
    ],
  ],
  [
    "tri3",
    "CPE4H",
    [
      [1, 2, 3, 3],
      [1, 2, 2, 3],
      [1, 2, 3, 1],
    ],
  ],
])("a %s given as a collapsed %s is read as itself, the right way out", (type, code, numberings) => {
  const faces = (mesh) =>
    boundaryFacets(mesh)
      .map((facet) => `${facetNodes(mesh, facet).sort()}`)
      .sort();
  for (const nodes of numberings) {
    const mesh = read(code, nodes);
    expect(mesh.cells.map((cell) => cell.type)).toEqual([type]);
    expect(checkMesh(mesh).mesh).toBe(mesh);
    expect(faces(mesh)).toEqual(faces({ cells: [{ type, nodes: [...referenceCell(type).nodes.keys()] }] }));
  }
});

test("a collapsed brick's faces keep their names, and one against a true cell is not free", () => {
  const mesh = read(
    "C3D8",
    [1, 2, 3, 3, 4, 5, 6, 6],
    `*Element, type=C3D4, elset=All
2, 4, 5, 6, 7
*Surface, name=Base
1, S1
1, S5
*Surface, name=Skin
All
`,
  );
  const { facets, nodes } = mesh.sets.get("Base");
  expect([facets.length, nodes]).toEqual([1, [0, 1, 2]]);
  expect(new Set(mesh.sets.get("Skin").facets)).toEqual(new Set(boundaryFacets(mesh)));
});

test.each([
  ["a pyramid", "C3D8", [1, 2, 5, 4, 3, 3, 3, 3]],
  ["a brick with one edge collapsed", "C3D8", [1, 2, 3, 3, 4, 5, 6, 7]],
  ["a brick with opposite edges collapsed", "C3D8", [1, 2, 3, 3, 4, 4, 5, 6]],
  ["a quadrilateral with opposite corners joined", "CPE4", [1, 2, 1, 3]],
])("%s is refused, with the cure", (_, code, nodes) => {
  expect(() => checkMesh(read(code, nodes))).toThrow(/^Cell 1 is collapsed.*remesh there/);
});
