// Models large enough for threads, a single-precision factor and its reuse.
import { q1p0 } from "@isochor/mixed-up";
import { displacement } from "@isochor/penalty";
import { expect, test } from "vitest";
import { compare, solve } from "../src/index.ts";

const block = (cells, rest) => ({
  mesh: { box: { size: [1, 1, 1], divisions: [cells, cells, cells], cell: "hex8" } },
  materials: [{ model: "neo-hooke", mu: 80.194, bulk: 400943.269 }],
  constraints: [
    { on: "xmin", x: 0 },
    { on: "ymin", y: 0 },
    { on: "zmin", z: 0 },
    { on: "zmax", x: 0, y: 0 },
  ],
  loads: [{ on: { x: [0, 0.5], y: [0, 0.5], z: 1 }, traction: [0, 0, -320] }],
  probes: { centre: { displacement: [0, 0, 1] } },
  ...rest,
});
const total = ({ steps }, key) => steps.reduce((sum, step) => sum + step[key], 0);
const untimed = ({ seconds: _, ...rest }) => rest;

test.for([
  ["q1p0", 16, -0.69564137],
  ["hu-washizu", 16, -0.69564137],
  ["q2q1", 8, -0.69337822],
])("%s on %i³ cells reuses its factor, and gives FEniCSx's answer", async ([formulation, cells, centre]) => {
  const result = await solve(block(cells, { formulation }), { state: false });
  expect(Math.abs(result.probes.centre[2] - centre)).toBeLessThan(2e-8);
  for (const { residuals } of result.steps) expect(residuals.at(-1)).toBeLessThanOrEqual(1e-8);
  expect(total(result, "factorisations")).toBeGreaterThan(1);
  expect(total(result, "factorisations")).toBeLessThan(0.6 * result.iterations);
});

test("an exactly incompressible cube takes its uniaxial stress with a reused factor", async () => {
  const constraints = [...block().constraints.slice(0, 3), { on: "zmax", z: 1 }];
  const materials = [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }];
  const probes = { force: { reaction: "zmax" } };
  const result = await solve(block(6, { formulation: "q2q1", materials, constraints, loads: [], probes }));
  expect(result.probes.force[2]).toBeCloseTo(2 - 1 / 4, 7);
  expect(total(result, "factorisations")).toBeLessThan(result.iterations);
});

test("a plate too slender for single precision is solved in double", async () => {
  const [length, depth, traction] = [1, 0.002, 1e-9];
  const result = await solve({
    mesh: { box: { size: [length, 1, depth], divisions: [20, 20, 1], cell: "hex27" } },
    steps: 1,
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e4 }],
    constraints: [{ on: "xmin", x: 0, y: 0, z: 0 }, ...["ymin", "ymax"].map((on) => ({ on, y: 0 }))],
    loads: [{ on: "xmax", traction: [0, 0, traction] }],
    probes: { tip: { displacement: [length, 0.5, 0] } },
  });
  // A cantilever in plane strain, whose modulus is 4μ. The first cell is stiffened by the clamp.
  const beam = (traction * depth * length ** 3) / (3 * 4 * (depth ** 3 / 12));
  expect(result.probes.tip[2] / beam).toBeCloseTo(1, 1);
  expect(result.steps[0].cuts).toBe(0);
});

const sheet = {
  mesh: { box: { size: [1, 1], divisions: [52, 52], cell: "quad4" } },
  analysis: "plane-stress",
  steps: 2,
  materials: [
    { on: { x: [0, 0.5] }, model: "ogden", mu: [1, -0.1], alpha: [2, -2], bulk: 50 },
    { model: "custom", energy: "c * (I1 - 3)", parameters: { c: 2 }, bulk: "incompressible" },
  ],
  constraints: [
    { on: "ymin", x: 0, y: 0 },
    { on: "ymax", y: 0.2 },
  ],
  loads: [{ on: "xmax", pressure: 0.1 }],
};

test.for([
  ["a mixed solid", block(11, { steps: 3 })],
  ["a condensed solid", block(11, { steps: 3, formulation: "hu-washizu" })],
  ["a sheet with history, two materials and a pressure", sheet],
  ["a formulation with options", { ...sheet, steps: 1, formulation: { name: "hybrid-stress", gamma: 50 } }],
  [
    "a caller's own formulation under a built-in name",
    block(11, { steps: 2, formulation: { ...displacement(), name: "q1p0" } }),
  ],
])("threads change no bit of the result: %s", async ([, model]) => {
  const alone = await solve(model, { threads: 1 });
  expect(alone.converged).toBe(true);
  expect(untimed(await solve(model, { threads: 3 }))).toEqual(untimed(alone));
});

test("threads change no bit of a comparison", async () => {
  const formulations = ["displacement", "q1p0", "q2q1", { ...q1p0(), name: "mine" }];
  const [alone, pooled] = await Promise.all(
    [1, 2].map((threads) => compare(block(2), { formulations, threads })),
  );
  expect(pooled.runs.map(untimed)).toEqual(alone.runs.map(untimed));
});
