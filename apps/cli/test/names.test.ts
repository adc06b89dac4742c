import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const command = fileURLToPath(new URL("../bin/isochor.js", import.meta.url));

test.each([
  [["study", ""], '"" is no study'],
  [["material", "neo-hooke", "mu=1", "bulk=5", "__proto__=1"], 'no constant "__proto__"'],
])("%j is refused by name", (words, message) => {
  const { status, stderr } = spawnSync(process.execPath, [command, ...words], { encoding: "utf8" });
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(message) });
});
