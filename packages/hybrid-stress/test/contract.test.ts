import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { hybridStress } from "../src/index.ts";

for (const { name, measure, limit } of [
  hybridStress({ variant: "three-field" }),
  hybridStress({ variant: "four-field" }),
].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
