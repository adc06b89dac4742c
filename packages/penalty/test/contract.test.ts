import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { displacement, sri } from "../src/index.ts";

test.for([displacement(), sri()].flatMap(contract))("$name", ({ measure, limit }) => {
  expect(measure()).toBeLessThanOrEqual(limit);
});
