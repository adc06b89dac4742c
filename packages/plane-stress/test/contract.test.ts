import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { planeStress } from "../src/index.ts";

test.for([planeStress()].flatMap(contract))("$name", ({ measure, limit }) => {
  expect(measure()).toBeLessThanOrEqual(limit);
});
