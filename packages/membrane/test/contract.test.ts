import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { membrane } from "../src/index.ts";

for (const { name, measure, limit } of contract(membrane())) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
