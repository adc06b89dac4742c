import { expect, test } from "vitest";
import { check, solve } from "../src/index.ts";

const law = { model: "neo-hooke", mu: 1, bulk: "incompressible" };
const model = {
  mesh: { box: { size: [1, 2], divisions: [1, 2], cell: "quad4" } },
  analysis: "plane-strain",
  formulation: "dilatation",
  materials: [{ ...law, on: { y: [0, 1] } }, law],
  constraints: [
    { on: "xmin", x: 0 },
    { on: "ymin", y: 0 },
    { on: "xmax", x: 1 },
  ],
};

test("a part wins over its whole in any order, and the caller's model stays as it was", async () => {
  const before = structuredClone(model);
  const entries = Object.entries({
    "materials[1].mu": 5,
    "materials[*].mu": 3,
    'probes["a.b"].reaction': "xmax",
    probes: { "a.b": { reaction: "xmin" } },
    formulation: "q1p0",
  });
  for (const set of [entries, entries.toReversed()].map(Object.fromEntries)) {
    // Two layers in parallel, each with μ(λ − λ⁻³).
    expect((await solve(model, { set })).probes["a.b"][0]).toBeCloseTo((3 + 5) * (2 - 1 / 8), 6);
  }
  expect(model).toEqual(before);
});

test("a fault is the change's only if it lies in what was changed", async () => {
  await expect(check(model, { set: { "formulation.blend": 2 } })).rejects.toMatchObject({
    faults: [{ path: ["set", "formulation.blend"], message: expect.stringContaining("from 0 to 1") }],
  });
  await expect(check({ ...model, steps: 0 }, { set: { thickness: 2 } })).rejects.toMatchObject({
    faults: [{ path: ["steps"] }],
  });
});

test("null removes a key, which must be there", async () => {
  const set = {
    "materials[1].mu": null,
    "materials[1].c10": 2,
    "materials[1].model": "yeoh",
    formulation: "q1p0",
  };
  const { probes } = await solve(model, { set, probes: { grip: { reaction: "xmax" } } });
  expect(probes.grip[0]).toBeCloseTo((1 + 2 * 2) * (2 - 1 / 8), 6);
  await expect(check(model, { set: { "materials[1].d1": null } })).rejects.toThrow(/has no "d1" to remove/);
});
