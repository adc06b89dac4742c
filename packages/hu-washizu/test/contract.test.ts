import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { huWashizu } from "../src/index.ts";

test.for([huWashizu()].flatMap(contract))("$name", ({ measure, limit }) => {
  expect(measure()).toBeLessThanOrEqual(limit);
});
