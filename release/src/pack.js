// Usage: node pack.js FOLDER. Packs the built packages into it.
import { execSync } from "node:child_process";
import { join, resolve } from "node:path";
import { packages, root } from "./packages.js";

/** Returns each tarball's path, by its package's name. */
export function pack(folder) {
  const filters = packages.map(({ name }) => `--filter=${name}`).join(" ");
  execSync(`pnpm ${filters} pack --pack-destination "${folder}"`, { cwd: root, stdio: "pipe" });
  return new Map(
    packages.map(({ name, version }) => [
      name,
      join(folder, `${name.replace("@", "").replace("/", "-")}-${version}.tgz`),
    ]),
  );
}

if (process.argv[1] === import.meta.filename)
  console.log([...pack(resolve(process.argv[2])).values()].join("\n"));
