import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { solve } from "isochor";
import { expect, test } from "vitest";

const path = (name) => fileURLToPath(new URL(`../decks/${name}`, import.meta.url));
const expected = JSON.parse(readFileSync(path("expected.json"), "utf8"));

/**
 * CalculiX prints seven digits. Its pressure lags behind the surface, by an error that falls with its increment,
 * and it solves an axisymmetric body as a flat-sided wedge of 2°, which errs by about 1 − cos 1°.
 */
function toleranceFor(name) {
  if (name === "axisymmetric") return 3e-4;
  return /^\*DS?LOAD/m.test(readFileSync(path(`${name}.inp`), "utf8")) ? 1e-4 : 1e-6;
}

test.for(Object.keys(expected))("the deck %s agrees with CalculiX at every node", async (name) => {
  const errors = {};
  await solve(path(`${name}.inp`), {
    // CalculiX integrates these elements in full.
    formulation: name === "plane-stress" ? "plane-stress" : "displacement",
    onStep({ loadFactor, time = loadFactor }, state) {
      const key = Number(time.toFixed(6));
      const theirs = expected[name][key];
      if (!theirs) return;
      const { displacement } = state();
      expect(displacement).toHaveLength(theirs.length);
      errors[key] =
        Math.max(...theirs.map((u, k) => Math.abs(displacement[k] - u))) / Math.max(...theirs.map(Math.abs));
    },
  });
  expect(Object.keys(errors).sort()).toEqual(Object.keys(expected[name]).sort());
  expect(Math.max(...Object.values(errors))).toBeLessThan(toleranceFor(name));
});
