import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import {
  aly,
  augmentedLagrangian,
  displacement,
  fBar,
  kakavasChang,
  malkus,
  simoTaylor,
  sri,
} from "../src/index.ts";

// A uniform pressure's nodal forces are ∫ ∇N dV. On a distorted hex8, and on a quad4 in axisymmetry,
// that integrand is quadratic, so the penalty's one point cannot be exact. The fault is the method's own.
const isBeyondOnePoint = ({ name, property, cell, analysis }) =>
  /^(sri|malkus|simo-taylor)/.test(name) &&
  property === "patch test under pressure" &&
  (cell === "hex8" || (cell === "quad4" && analysis === "axisymmetric"));

const defaults = [displacement, sri, fBar, augmentedLagrangian, aly, malkus, simoTaylor, kakavasChang];
const variants = [
  {
    ...augmentedLagrangian({ pressure: "continuous", augmentation: 10 }),
    name: "augmented-lagrangian, continuous",
  },
  {
    ...augmentedLagrangian({ pressure: "continuous", invariants: "shifted", rule: "full" }),
    name: "augmented-lagrangian, as in the tube",
  },
  { ...simoTaylor({ form: 1, penalty: "quadratic" }), name: "simo-taylor, form 1" },
];

// Solid cells are slow, so the variants take two of them.
const checks = [
  ...defaults.flatMap((create) => contract(create())),
  ...variants
    .flatMap(contract)
    .filter(({ analysis, cell }) => analysis !== "3d" || /^(hex8|tet10)$/.test(cell)),
];

for (const check of checks) {
  const { name, measure, limit } = check;
  if (isBeyondOnePoint(check)) {
    test(`${name} fails, as it must`, () => expect(measure()).toBeGreaterThan(1e4 * limit));
  } else {
    test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
  }
}
