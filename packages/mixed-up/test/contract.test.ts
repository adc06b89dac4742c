import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { p2p1, q1p0, q2p1, q2q1 } from "../src/index.ts";

test.for([q1p0(), q2q1(), q2p1(), p2p1()].flatMap(contract))("$name", ({ measure, limit }) => {
  expect(measure()).toBeLessThanOrEqual(limit);
});
