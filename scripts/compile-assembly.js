// Compiles a package's AssemblyScript, as its assembly/modules.json lists it, and writes the WebAssembly as
// base64 in dist/binaries.js, which loads with no file access. Run it in the package's folder.
import { execFile } from "node:child_process";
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

const modules = JSON.parse(await readFile("assembly/modules.json", "utf8"));
await mkdir("dist", { recursive: true });
const binaries = Object.fromEntries(await Promise.all(Object.entries(modules).map(compile)));
await writeFile("dist/binaries.js", `export const binaries = ${JSON.stringify(binaries, null, 2)};\n`);
