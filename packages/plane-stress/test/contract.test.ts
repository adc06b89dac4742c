import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { flatland, planeStress } from "../src/index.ts";

for (const { name, measure, limit } of [planeStress(), flatland()].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
