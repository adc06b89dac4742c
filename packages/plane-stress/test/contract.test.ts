import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { planeStress } from "../src/index.ts";

for (const { name, measure, limit } of [planeStress()].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
