import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { solve } from "isochor";
import { expect, test } from "vitest";

const path = (name) => fileURLToPath(new URL(`../cases/${name}.json`, import.meta.url));
const expected = JSON.parse(readFileSync(path("expected"), "utf8"));

test.for(Object.keys(expected))("%s agrees with FEniCSx", async (name) => {
  const { converged, probes } = await solve(path(name));
  expect(converged).toBe(true);
  // On curved tet10 cells the two programs' quadrature rules differ.
  const tolerance = name.endsWith("tet10") ? 2e-6 : 1e-8;
  for (const [probe, values] of Object.entries(expected[name].probes)) {
    const difference = Math.max(...values.map((value, k) => Math.abs(probes[probe][k] - value)));
    expect(difference / Math.max(...values.map(Math.abs))).toBeLessThan(tolerance);
  }
});

test.for(["three-field", "four-field"])(
  "hybrid-stress, %s, is within 1.5% of the closed form on the Gmsh ring",
  async (variant) => {
    const { probes } = await solve(path("cylinder-q1p0"), {
      formulation: { name: "hybrid-stress", variant },
    });
    expect(Math.abs(probes.bore[0] / 7.181871 - 1)).toBeLessThan(0.015);
  },
);
