import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { solve } from "../src/index.ts";

const folder = new URL("../../../docs/examples/", import.meta.url);
const expectNear = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

/** What the files' own comments promise. */
const answers = {
  "balloon.yaml": ({ criticalPoints }) =>
    expect(criticalPoints.map(({ loadFactor }) => 0.05 * loadFactor)).toEqual(
      [0.054965, 0.023813].map((p) => expect.closeTo(p, 5)),
    ),
  "column.yaml": ({ criticalPoints }) => expectNear(criticalPoints[0].loadFactor, 1 / 1.5, 0.01),
  "rolled-strip.yaml": ({ probes, steps }) => {
    // The moment times a full turn.
    expectNear(steps.at(-1).work.loads, 0.628319 * 2 * Math.PI, (Math.PI / 16) ** 2 / 3);
    expectNear(probes.tip[0], -100, (Math.PI / 16) ** 2 / 3);
    expectNear(probes.clamp[1], 0.628319, 1e-6);
  },
  "sphere.yaml": ({ criticalPoints }) => expect(10 * criticalPoints[0].loadFactor).toBeCloseTo(11.9499, 3),
};

test.for(readdirSync(folder).filter((name) => name.endsWith(".yaml")))("%s is solved", async (name) => {
  const result = await solve(fileURLToPath(new URL(name, folder)), { threads: 1 });
  expect([result.converged, result.warnings]).toEqual([true, []]);
  answers[name]?.(result);
});
