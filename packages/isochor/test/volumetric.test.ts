import { expect, test } from "vitest";
import { formulations, solve } from "../src/index.ts";

const K = 5;
const J = 0.8;
const SLOPES = { quadratic: K * (J - 1), log: (K * Math.log(J)) / J, "simo-miehe": (K * (J - 1 / J)) / 2 };
const OWN_LAW = ["simo-taylor", "malkus", "kakavas-chang", "aly", "dilatation"];
const CELLS = { p2p1: "tri6", mini: "tri3", aly: "quad8" };

/** A square pressed in a rigid die, in plane strain. */
const pressed = (formulation, volumetric) => ({
  mesh: { box: { size: [1, 1], divisions: [2, 2], cell: CELLS[formulation] ?? "quad4" } },
  analysis: "plane-strain",
  formulation,
  materials: [{ model: "neo-hooke", mu: 1, bulk: K, volumetric }],
  constraints: [
    ...["xmin", "xmax"].map((on) => ({ on, x: 0 })),
    { on: "ymin", y: 0 },
    { on: "ymax", y: J - 1 },
  ],
  steps: 2,
  probes: { force: { reaction: "ymax" }, pressure: { pressure: [0.3, 0.6] } },
});

const names = formulations
  .filter(({ forSurfaces }) => !forSurfaces)
  .map(({ name }) => name)
  .filter((name) => name !== "plane-stress");

test.for(names.filter((name) => !OWN_LAW.includes(name)))("%s meets each volumetric law", async (name) => {
  for (const [volumetric, slope] of Object.entries(SLOPES)) {
    const { probes } = await solve(pressed(name, volumetric));
    const deviator = name === "flatland" ? (1 - J ** -2) / 2 : (2 / 3) * J ** (-5 / 3) * (J * J - 1);
    expect(probes.force[1]).toBeCloseTo(slope + deviator, 7);
    expect(probes.pressure[0]).toBeCloseTo(-slope, 7);
  }
});

test.for(OWN_LAW)(
  "%s refuses another volumetric law by name, and warns when its own one matters",
  async (name) => {
    await expect(solve(pressed(name, "log"))).rejects.toThrow(/cannot take the volumetric law "log"/);
    expect((await solve(pressed(name, "quadratic"))).warnings.join()).toContain(
      `${name} has a compressible law of its own`,
    );
  },
);

test.for(OWN_LAW)("%s has the material's small-strain moduli", async (name) => {
  const model = pressed(name, "quadratic");
  model.constraints[3].y = -1e-7;
  expect((await solve(model)).probes.force[1] / -1e-7).toBeCloseTo(K + 4 / 3, 4);
});

test("key's pressure is the true mean stress of a law that does not split", async () => {
  const materials = [{ model: "blatz-neo-hooke", mu: 1, lambda: 3 }];
  const { probes } = await solve({ ...pressed("key"), materials });
  // σ = (b − I)/J + 3 (1 − 1/J) I.
  expect(probes.force[1]).toBeCloseTo(J - 1 / J + 3 * (1 - 1 / J), 7);
  expect(probes.pressure[0]).toBeCloseTo(-((J - 1 / J) / 3 + 3 * (1 - 1 / J)), 7);
});

test("mini's bubble takes its share of a body force", async () => {
  // Held all round and nearly without volumetric stiffness, one triangle's bubble is a scalar problem.
  const mesh = {
    dimension: 2,
    coordinates: Float64Array.of(0, 0, 1, 0, 0, 1),
    cells: [{ type: "tri3", nodes: [0, 1, 2] }],
    sets: new Map(),
  };
  const { probes } = await solve({
    mesh,
    analysis: "plane-strain",
    formulation: "mini",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1e-9 }],
    constraints: [{ on: { x: [0, 1] }, x: 0, y: 0 }],
    loads: [{ bodyForce: [1e-13, 1e-13] }],
    probes: { centre: { displacement: [1 / 3, 1 / 3] } },
  });
  // With b = 27 λ1 λ2 λ3: ∫ b = 9/40, ∫ |∇b|² = 8.1, and ∫ (b,x + b,y)² = 12.15, of which the deviator keeps a third.
  expect(probes.centre[0] / 1e-13).toBeCloseTo((2 * 9) / 40 / (2 * 8.1 + 12.15 / 3), 3);
});
