import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as api from "../src/index.ts";

test("the README's example gives the values in its comments", () => {
  const readme = readFileSync(new URL("../README.md", import.meta.url), "utf8");
  const code = /```ts\nimport .*\n([^`]*)/
    .exec(readme)[1]
    .replace(/^(.*); \/\/ (.*)$/gm, "expect($1).toBe($2);");
  expect.assertions(3);
  new Function("expect", ...Object.keys(api), code)(expect, ...Object.values(api));
});
