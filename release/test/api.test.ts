import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { REPORTS, reports } from "../src/api.js";

test("the public API is as its reports say", () => {
  const committed = Object.fromEntries(
    readdirSync(REPORTS).map((name) => [name, readFileSync(join(REPORTS, name), "utf8")]),
  );
  expect(reports(), "If the change is meant, and breaks no program, run: pnpm api").toEqual(committed);
});
