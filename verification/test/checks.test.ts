import { expect, test } from "vitest";
import { check, printed } from "../src/checks/check.ts";
import { suites } from "../src/index.ts";

test.for(suites.map((suite) => [suite.name, suite]))("%s is reproduced", async ([name, suite]) => {
  const checks = await suite.run({ full: false });
  expect(checks.filter(({ passed }) => !passed)).toEqual([]);
  expect(checks.length).toBeGreaterThan(0);
  expect(new Set(checks.map((own) => own.name)).size).toBe(checks.length);
  for (const own of checks) expect(own.name.startsWith(name)).toBe(true);
});

test.for([
  [7.1824, true],
  [7.1826, false],
  [Number.NaN, false],
  [null, false],
])("against a printed 7.182, %s passes: %s", ([actual, passed]) => {
  expect(check({ name: "", source: "", actual, ...printed("7.182") }).passed).toBe(passed);
});

test("no two suites share a name", () => {
  const names = suites.map(({ name }) => name);
  expect(names).toEqual([...new Set(names)]);
});
