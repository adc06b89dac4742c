import { solve } from "isochor";
import { describe, expect, test } from "vitest";
import { planeStressBoreDisplacement } from "../src/closed-forms/tube.ts";
import { tube } from "../src/cylinder.ts";
import { benchmarks } from "../src/index.ts";

const all = benchmarks();
const modelOf = (name) => all.find((benchmark) => benchmark.name === name).model;

describe("the references", () => {
  test("in plane stress tend to Lamé's solution at a small pressure", () => {
    const { inner: a, outer: b } = tube;
    const lame = ((a * 1e-3) / 600) * ((b * b + a * a) / (b * b - a * a) + 0.5);
    expect(planeStressBoreDisplacement(tube, 1e-3) / lame).toBeCloseTo(1, 4);
  });
});

test("the thin ring converges to its radial equation", async () => {
  const exact = planeStressBoreDisplacement(tube, 100);
  const errors = [];
  for (const radial of [8, 16, 32]) {
    const mesh = { ring: { inner: 7, outer: 18.625, divisions: [radial, 16], cell: "quad9" } };
    const { probes } = await solve({ ...modelOf("cylinder-plane-stress"), mesh, steps: 3 });
    errors.push(Math.abs(probes.bore[0] / exact - 1));
  }
  // The edge's thickness comes from a gradient, so the order is 2.
  expect(errors[0] / errors[1]).toBeGreaterThan(3.3);
  expect(errors[1] / errors[2]).toBeGreaterThan(3.3);
});

test("the tube's stresses are those of the closed form", async () => {
  const { probes } = await solve({
    ...modelOf("cylinder-axisymmetric"),
    mesh: { box: { origin: [7, 0], size: [11.625, 1], divisions: [60, 1], cell: "quad9" } },
    materials: [{ model: "mooney-rivlin", c10: 80, c01: 20, bulk: "incompressible" }],
    probes: { stress: { stress: [9.4567, 0] } },
  });
  // Aly (1981) prints −95.50 and 370.7 at this radius.
  expect(probes.stress[0]).toBeCloseTo(-95.5, 0);
  expect(probes.stress[2]).toBeCloseTo(370.7, 0);
});
