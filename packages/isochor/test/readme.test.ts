import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { compare } from "../src/index.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the README's pad shows locking, and its cures", async () => {
  const { runs } = await compare(path("../../../docs/examples/pad.yaml"));
  expect(runs.length).toBeGreaterThan(1);
  expect(runs.filter(({ verdict }) => verdict === "locks")).toMatchObject([
    { formulation: "displacement", verdict: "locks" },
  ]);
});
