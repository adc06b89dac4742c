import { contract } from "@isochor/kernel/contract";
import { describe, expect, test } from "vitest";
import { shell } from "../src/index.ts";

describe.for(["p1", "p2"])("%s", (procedure) => {
  for (const { name, measure, limit } of contract(shell({ procedure }))) {
    test(name, () => expect(measure()).toBeLessThanOrEqual(limit));
  }
});
