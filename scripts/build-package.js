// Builds the package in whose folder it is run, from nothing. If that has AssemblyScript, as listed in its
// assembly/modules.json, the WebAssembly goes as base64 into dist/binaries.js, which loads with no file access.
import { execFile, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const asc = fileURLToPath(import.meta.resolve("assemblyscript/bin/asc.js"));
const common = [
  "-O3 --noAssert --use abort= --runtime stub --enable simd,threads",
  // Keeps the names of functions, for profiles.
  "--debug",
  // This warning takes vectors passed between our own files for vectors passed to JavaScript.
  "--disableWarning 112",
];

/** Each in a process of its own, because the compiler keeps a run's `--lib` files for the next. */
async function compile([name, options]) {
  const file = `dist/${name}.wasm`;
  const words = [...options, ...common, "--outFile", file].flatMap((option) => option.split(" "));
  await promisify(execFile)(process.execPath, [asc, ...words]);
  const base64 = await readFile(file, "base64");
  await rm(file);
  return [name, base64];
}

await rm("dist", { recursive: true, force: true });
await mkdir("dist");
if (existsSync("assembly")) {
  const modules = JSON.parse(await readFile("assembly/modules.json", "utf8"));
  const binaries = Object.fromEntries(await Promise.all(Object.entries(modules).map(compile)));
  await writeFile("dist/binaries.js", `export const binaries = ${JSON.stringify(binaries, null, 2)};\n`);
  const names = Object.keys(modules).map((name) => JSON.stringify(name));
  await writeFile(
    "dist/binaries.d.ts",
    `export declare const binaries: Record<${names.join(" | ")}, string>;\n`,
  );
}
process.exitCode = spawnSync("tsc", { stdio: "inherit", shell: true }).status ?? 1;
