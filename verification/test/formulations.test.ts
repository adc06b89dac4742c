import { solve } from "isochor";
import { expect, test } from "vitest";

const SPLIT = { model: "neo-hooke", mu: 1, bulk: 100 };
const COUPLED = { model: "coupled-neo-hooke", mu: 1, lambda: 4 };

// Printed by peers/formulations_fenicsx.py, on the same cells and with the same quadrature.
test.for([
  ["mini", "tri3", SPLIT, [0, -0.2917063377, 0.2055145354, 0.0180561067]],
  ["f-bar", "quad4", SPLIT, [0, -0.3339079472, 0.2102297093, 0.0311052369]],
  ["eas", "quad4", SPLIT, [0, -0.3379745418, 0.2104175821, 0.0280976535]],
  ["key", "quad9", COUPLED, [0, -0.4019127094, 0.1931050299, 0.0076285305]],
])("%s on %s agrees with its definition in FEniCSx", async ([formulation, cell, material, expected]) => {
  const { converged, probes } = await solve({
    mesh: { box: { size: [1, 1], divisions: [4, 4], cell } },
    analysis: "plane-strain",
    formulation,
    materials: [material],
    constraints: [
      { on: "xmin", x: 0 },
      { on: "ymin", y: 0 },
      { on: "ymax", x: 0 },
    ],
    loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -1.5] }, { bodyForce: [0.3, -0.4] }],
    probes: { top: { displacement: [0, 1] }, side: { displacement: [1, 0.5] } },
    tolerance: 1e-11,
  });
  expect(converged).toBe(true);
  expect([...probes.top, ...probes.side]).toEqual(expected.map((value) => expect.closeTo(value, 9)));
});
