import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { compare } from "../src/index.ts";

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

test("the README's program prints the closed form's 7.182", () => {
  const [, program] = readFileSync(path("../../../README.md"), "utf8").match(/```js\r?\n(.*?)```/s);
  const output = execFileSync(process.execPath, ["--input-type=module", "--eval", program], {
    cwd: path(".."),
  });
  expect(output.toString().trim()).toBe("7.182");
});

test("the README's pad shows locking, and its cures", async () => {
  const { runs } = await compare(path("../../../docs/examples/pad.yaml"));
  expect(runs.length).toBeGreaterThan(1);
  expect(runs.filter(({ verdict }) => verdict === "locks")).toMatchObject([
    { formulation: "displacement", verdict: "locks" },
  ]);
});
