import { expect, test } from "vitest";
import { compare, ModelError, solve } from "../src/index.ts";

// biome-ignore format: one outline
const corners = [[0, 0], [48, 44], [48, 60], [0, 44]];
const cook = (cell, rest = {}) => ({ quadrilateral: { corners, divisions: [2, 2], cell }, ...rest });
const rubber = { model: "neo-hooke", mu: 1, bulk: 5000 };
const membrane = {
  analysis: "plane-stress",
  materials: [rubber],
  constraints: [{ on: "left", x: 0, y: 0 }],
  loads: [{ on: "right", traction: [0, 0.05] }],
  steps: 2,
  probes: { tip: { displacement: [48, 60] }, wall: { reaction: "left" } },
};

test.for([
  ["quad4", 2, "quad9"],
  ["tri3", 2, "tri6"],
  ["tri3", 3, "tri10"],
  ["tri6", 3, "tri10"],
  ["tri3", 4, "tri15"],
  ["tri15", 4, "tri15"],
])("%s cells at order %i are %s, and carry the whole load", async ([cell, order, raised]) => {
  const result = await solve({ ...membrane, mesh: cook(cell, { order, refine: 1 }) });
  expect([result.cell, result.dofs, result.warnings]).toEqual([raised, 2 * (4 * order + 1) ** 2, []]);
  expect(result.probes.wall[1]).toBeCloseTo(-0.05 * 16, 6);
});

test("an order below the cells' own leaves them, with a warning", async () => {
  const { cell, warnings } = await solve({ ...membrane, mesh: cook("tri10", { order: 2 }) });
  expect([cell, warnings]).toEqual(["tri10", [expect.stringContaining("never lowers")]]);
});

test("compare judges cubic triangles against a finer mesh of them", async () => {
  const { problems, runs } = await compare({ ...membrane, mesh: cook("tri3", { order: 3 }) });
  expect(problems[0].reference.source).toMatch(/^plane-stress on 32 tri10 cells/);
  expect(runs.map(({ cell, verdict }) => [cell, verdict])).toEqual([["tri10", "ok"]]);
});

test("in plane strain, where no cure takes them, they can be solved but not compared", async () => {
  const model = { ...membrane, analysis: "plane-strain", formulation: "displacement", mesh: cook("tri15") };
  expect((await solve(model)).probes.wall[1]).toBeCloseTo(-0.05 * 16, 6);
  await expect(compare(model)).rejects.toThrow("compare cannot judge");
});

test.for([
  [
    { mesh: cook("quad4", { order: 3 }) },
    /^mesh.order: Only triangles can have order 3, and cell 1 is a quad4/,
  ],
  [{ mesh: cook("tri3", { order: 1 }) }, /^mesh.order: 1 will not do. Give a whole number from 2 to 4/],
  [{ mesh: cook("tri3", { order: 5 }) }, /^mesh.order: 5 will not do/],
  [
    { mesh: { quadrilateral: { corners: corners.toReversed(), divisions: [1, 1], cell: "tri3" } } },
    /^mesh: quadrilateral: .* run clockwise/,
  ],
  [{ mesh: cook("tri10"), analysis: "plane-strain" }, /^mesh: .* tri10 cells outside plane stress. Use tri6/],
  [
    {
      mesh: cook("tri10"),
      analysis: "plane-strain",
      formulation: "p2p1",
      materials: [{ ...rubber, bulk: "incompressible" }],
    },
    /^formulation: .* use tri6 cells/,
  ],
])("a mesh that will not do is named: %#", async ([change, message]) => {
  const error = await solve({ ...membrane, ...change }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(ModelError);
  expect(error.message).toMatch(message);
});
