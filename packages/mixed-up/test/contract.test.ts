import { contract } from "@isochor/kernel/contract";
import { expect, test } from "vitest";
import { key, mini, p2p1, q1p0, q2p1, q2q1 } from "../src/index.ts";

for (const { name, measure, limit } of [q1p0(), q2q1(), q2p1(), p2p1(), mini(), key()].flatMap(contract)) {
  test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
}
