import type { Include } from "./abaqus/read-blocks.ts";
import { LIMITS } from "./limits.ts";

/** Reads a deck's other files relative to its folder, as Abaqus does. Outside Node there is no way to. */
export function filesBeside(deck: string): Include | undefined {
  const fs = globalThis.process?.getBuiltinModule?.("node:fs");
  const path = globalThis.process?.getBuiltinModule?.("node:path");
  if (!fs || !path) return undefined;
  return (name) => {
    // Decks travel between Windows and the rest.
    const file = path.resolve(path.dirname(deck), name.replaceAll("\\", "/"));
    const entry = fs.statSync(file, { throwIfNoEntry: false });
    if (!entry?.isFile()) throw new Error("there is no such file");
    if (entry.size > LIMITS.bytes) throw new Error(`it is over ${LIMITS.bytes / 1e6} MB, the limit`);
    return fs.readFileSync(file);
  };
}
