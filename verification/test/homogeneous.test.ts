import { expect, test } from "vitest";
import { oneCell, tabulated } from "../src/checks/one-cell.ts";

const LAWS = [
  { model: "gent", mu: 1, jm: 20, bulk: "incompressible" },
  { model: "mooney-rivlin", c10: 0.4, c01: 0.1, bulk: 8 },
  { model: "blatz-neo-hooke", E: 3, nu: 0.3 },
  { model: "ogden-foam", mu: [0.05, -0.02], alpha: [6, -2], nu: [0.1, 0.25] },
];
const pulls = LAWS.flatMap((material) =>
  [
    "uniaxial",
    "planar",
    "equibiaxial",
    ...(material.bulk === "incompressible" ? [] : ["volumetric"]),
  ].flatMap((mode) => [0.85, 1.7].map((stretch) => ({ material, mode, stretch }))),
);

test.for(pulls)("$material.model, $mode at $stretch, is tabulated as one cell solves it", async (pull) => {
  const [table, cell] = [tabulated(pull), await oneCell(pull)];
  expect(table.stress / cell.stress).toBeCloseTo(1, 7);
  expect(table.lateralStretch).toBeCloseTo(cell.lateralStretch, 7);
});
