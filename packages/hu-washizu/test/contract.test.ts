import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { dilatation, eas, huWashizu } from "../src/index.ts";

for (const { name, measure, limit } of [
  huWashizu(),
  dilatation(),
  { ...dilatation({ blend: 0 }), name: "dilatation, blend 0" },
  eas(),
].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
