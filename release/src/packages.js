import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";

export const root = resolve(import.meta.dirname, "../..");

/** Those that are published, each with its folder. */
export const packages = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .concat(join(root, "verification"))
  .filter((folder) => existsSync(join(folder, "package.json")))
  .map((folder) => ({ folder, ...JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) }))
  .filter((manifest) => !manifest.private);

/** These packages, and all of ours that they need. */
export function closureOf(...names) {
  const found = new Set(names);
  for (const name of found) {
    const { dependencies = {} } = packages.find((own) => own.name === name);
    for (const [other, range] of Object.entries(dependencies))
      if (range.startsWith("workspace:")) found.add(other);
  }
  return [...found];
}
