import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { hybridStress } from "../src/index.ts";

test.for(
  [hybridStress({ variant: "three-field" }), hybridStress({ variant: "four-field" })].flatMap(contract),
)("$name", ({ measure, limit }) => {
  expect(measure()).toBeLessThanOrEqual(limit);
});
