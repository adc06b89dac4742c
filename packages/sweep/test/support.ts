import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

// As built, since its threads load JavaScript.
export { sweep } from "../dist/node/index.js";
export { force, square } from "./square.ts";

export const inRepository = (path) => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
export const folder = mkdtempSync(join(tmpdir(), "isochor sweep "));
afterAll(() => rmSync(folder, { recursive: true }));

export function write(name, content) {
  const file = join(folder, name);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, typeof content === "string" ? content : JSON.stringify(content));
  return file;
}

export const filesIn = (store) =>
  readdirSync(store, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name));
