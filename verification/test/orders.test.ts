import { solve } from "isochor";
import { describe, expect, test } from "vitest";
import { planeStressBoreDisplacement } from "../src/closed-forms/tube.ts";
import { tube } from "../src/cylinder.ts";

const { inner, outer, c10, c01 } = tube;
const pressure = 100;
const exact = planeStressBoreDisplacement(tube, pressure);

async function errorsOn(cell, divisions) {
  const { probes } = await solve({
    mesh: { ring: { inner, outer, divisions: [divisions, divisions], cell } },
    analysis: "plane-stress",
    materials: [{ model: "mooney-rivlin", c10, c01, bulk: "incompressible" }],
    constraints: [
      { on: "bottom", y: 0 },
      { on: "left", x: 0 },
    ],
    loads: [{ on: "bore", pressure }],
    steps: 2,
    tolerance: 1e-11,
    probes: {
      bore: { displacement: [inner, 0] },
      east: { stress: [inner, 0] },
      north: { stress: [0, inner] },
    },
  });
  return {
    displacement: Math.abs(probes.bore[0] / exact - 1),
    // Carried from the quadrature points to a node, the radial stress must meet the pressure.
    // At any one node the error can pass through zero as the mesh is refined, which hides its rate.
    stress: Math.max(...[probes.east[0], probes.north[1]].map((radial) => Math.abs(radial / pressure + 1))),
  };
}

const runs = [];
for (const cell of ["tri3", "tri6", "tri10", "tri15"]) {
  runs.push({ coarse: await errorsOn(cell, 8), fine: await errorsOn(cell, 16) });
}

// The stress comes from a gradient, and so does the thickness that the pressure acts on: both go as h^order.
describe.each(["displacement", "stress"])("the %s at the thin ring's bore", (quantity) => {
  const rate = (order) => Math.log2(runs[order - 1].coarse[quantity] / runs[order - 1].fine[quantity]);

  test.each([1, 2, 3, 4])("converges at the rate of triangles of order %i", (order) => {
    expect(Math.round(rate(order))).toBeGreaterThanOrEqual(order);
  });

  test.each([2, 3, 4])("is closer, and closes faster, at order %i than one below", (order) => {
    expect(runs[order - 1].fine[quantity]).toBeLessThan(runs[order - 2].fine[quantity]);
    expect(rate(order)).toBeGreaterThan(rate(order - 1));
  });
});
