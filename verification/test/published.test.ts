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

test("the dogbone's neck stretches as in Malkus and Fuller (1981)", async () => {
  const { steps } = await solve({
    ...modelOf("dogbone-plane-stress"),
    mesh: { dogbone: { divisions: [7, 26], cell: "quad4" } },
  });
  const stretches = [0, 9, 19].map((step) => 1 + steps[step].probes.gauge[1] / 2);
  // Their outline is not printed; ours is the nominal die C.
  for (const [k, published] of [1.179, 3.02, 5.01].entries())
    expect(Math.abs(stretches[k] / published - 1)).toBeLessThan(0.005);
});

describe("the block", () => {
  test.for(["q1p0", "hu-washizu"])(
    "gives 0.705 on 4³ cells with %s, as deal.II's step-44 does",
    async (formulation) => {
      const mesh = { box: { size: [1, 1, 1], divisions: [4, 4, 4], cell: "hex8" } };
      const { probes } = await solve({ ...modelOf("block-3d"), mesh, formulation });
      expect(probes.centre[2]).toBeCloseTo(-0.705, 3);
    },
  );

  test("is compressed by 86.7% in plane stress, as in Ahmadi et al. (2025)", async () => {
    const mesh = { box: { size: [1, 1], divisions: [16, 16], cell: "quad9" } };
    const { probes } = await solve({ ...modelOf("block-plane-stress"), mesh, formulation: "plane-stress" });
    expect(probes.centre[1]).toBeCloseTo(-0.867, 3);
  });

  test("is compressed by 55.81% with Q2-P1-P1 in plane strain, as by their program", async () => {
    const { probes } = await solve({
      ...modelOf("block-plane-strain"),
      mesh: { box: { size: [1, 1], divisions: [4, 4], cell: "quad9" } },
      formulation: "hu-washizu",
      loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -400] }],
    });
    expect(probes.centre[1]).toBeCloseTo(-0.5581, 4);
  });
});
