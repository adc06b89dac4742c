import { box } from "@isochor/mesh";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

const SIDE = 12;

/** A bonded pad of quadrilaterals, with those at some places cut in two. */
function pad(isCut, materials = [{}]) {
  const [quads, triangles] = ["quad4", "tri3"].map((cell) =>
    box({ size: [2, 1], divisions: [SIDE, SIDE], cell }),
  );
  const cells = quads.cells.flatMap((cell, k) =>
    isCut(k % SIDE, Math.floor(k / SIDE)) ? triangles.cells.slice(2 * k, 2 * k + 2) : cell,
  );
  return {
    mesh: { ...quads, cells, sets: new Map() },
    analysis: "plane-strain",
    materials: materials.map((own) => ({ model: "neo-hooke", mu: 1, bulk: 5000, ...own })),
    constraints: [
      { on: { x: 0 }, x: 0 },
      { on: { y: 0 }, y: 0 },
      { on: { y: 1 }, x: 0, y: -0.02 },
    ],
    steps: 1,
  };
}

const scattered = (i, j) => i % 4 === 1 && j % 4 === 1;

test("a few triangles apart leave q1p0 the default", async () => {
  const { formulation, cell } = await solve(pad(scattered));
  expect([formulation, cell]).toEqual(["q1p0", "quad4+tri3"]);
});

test.for([
  ["67% of the cells are tri3", pad((i, j) => (i + j) % 2 === 1)],
  ["The tri3 cells form a cluster round cell", pad((i, j) => i >= 9 && j >= 9)],
  ["40% of the cells of materials[1] are tri3", pad(scattered, [{}, { on: { y: [1 / SIDE, 2 / SIDE] } }])],
])("where %s, the default is quadratic, and q1p0 warns", async ([reason, model]) => {
  const { formulation, cell } = await solve(model);
  expect([formulation, cell]).toEqual(["q2q1", "quad9+tri6"]);
  const { warnings } = await solve(model, { formulation: "q1p0" });
  expect(warnings[0]).toContain(reason);
  expect(warnings[0]).toContain("q1p0 may well lock. Use q2q1");
});

test("triangles alone are refused by q1p0, and raised for p2p1", async () => {
  const model = pad(() => true);
  expect(await solve(model)).toMatchObject({ formulation: "p2p1", cell: "tri6" });
  await expect(solve(model, { formulation: "q1p0" })).rejects.toThrow(
    "q1p0 needs quad4 or hex8 cells. Use p2p1 for",
  );
});
