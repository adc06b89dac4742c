import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { displacement, sri } from "../src/index.ts";

// A uniform pressure's nodal forces are ∫ ∇N dV. On a distorted hex8, and on a quad4 in axisymmetry,
// that integrand is quadratic, so sri's one point cannot be exact. The fault is the method's own.
const isBeyondOnePoint = ({ name, property, cell, analysis }) =>
  name.startsWith("sri") &&
  property === "patch test under pressure" &&
  (cell === "hex8" || (cell === "quad4" && analysis === "axisymmetric"));

for (const check of [displacement(), sri()].flatMap(contract)) {
  const { name, measure, limit } = check;
  if (isBeyondOnePoint(check)) {
    test(`${name} fails, as it must`, () => expect(measure()).toBeGreaterThan(1e4 * limit));
  } else {
    test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
  }
}
