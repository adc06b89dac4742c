// Compiles assembly/ to WebAssembly and writes it as base64 in dist/binaries.js, which loads with no file access.
import { execFile } from "node:child_process";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

const asc = fileURLToPath(import.meta.resolve("assemblyscript/bin/asc.js"));
const common = [
  "-O3 --noAssert --use abort= --runtime stub --enable simd,threads --lib assembly/globals/span.ts",
  // Keeps the names of functions, for profiles.
  "--debug",
  // This warning takes vectors passed between our own files for vectors passed to JavaScript.
  "--disableWarning 112",
].join(" ");
const numeric = (precision) =>
  `assembly/numeric/index.ts --lib assembly/globals/${precision}.ts --importMemory --maximumMemory 65536`;
const modules = {
  analysis: "assembly/analysis/index.ts",
  double: numeric("double"),
  single: numeric("single"),
  doubleShared: `${numeric("double")} --sharedMemory`,
  singleShared: `${numeric("single")} --sharedMemory`,
};

/** Each in a process of its own, because the compiler keeps a run's `--lib` files for the next. */
async function compile([name, options]) {
  const file = `dist/${name}.wasm`;
  await promisify(execFile)(process.execPath, [asc, ...`${options} ${common} --outFile ${file}`.split(" ")]);
  const base64 = await readFile(file, "base64");
  await rm(file);
  return [name, base64];
}

await mkdir("dist", { recursive: true });
const binaries = Object.fromEntries(await Promise.all(Object.entries(modules).map(compile)));
await writeFile("dist/binaries.js", `export const binaries = ${JSON.stringify(binaries, null, 2)};\n`);
