import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { huWashizu } from "../src/index.ts";

for (const { name, measure, limit } of [huWashizu()].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
