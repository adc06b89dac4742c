// The law that the words after `isochor material` stand for.
import { existsSync } from "node:fs";
import { suggest } from "@isochor/formula";
import { type MaterialSpec, type ModelName, materialModels } from "@isochor/materials";
import { readMaterial } from "isochor";
import { assignments, valueIn } from "./assignments.ts";
import { UsageError } from "./exit.ts";

type Entry = Record<string, unknown>;

/** A law that is spelt as its name and constants is not yet checked. */
export async function findLaw(words: readonly string[], on?: string): Promise<MaterialSpec> {
  const [first, ...rest] = words;
  if (/^\s*(- *)?\{/.test(first)) return readMaterial(words.join(" "), { on });
  if (Object.hasOwn(materialModels, first)) return spelt(first as ModelName, rest) as MaterialSpec;
  if (!existsSync(first) && !/[./\\]/.test(first))
    throw new UsageError(
      `${JSON.stringify(first)} is neither a file nor a law. ${suggest(first, Object.keys(materialModels))}`,
    );
  if (rest.length > 0)
    throw new UsageError(
      `${JSON.stringify(rest[0])} follows the file ${first}. Give one file, or a law's name and its constants.`,
    );
  return readMaterial(first, { on });
}

function spelt(model: ModelName, words: readonly string[]): Entry {
  const { constants } = materialModels[model];
  let entry: Entry = { model };
  for (const [name, value] of Object.entries(assignments(words, model, valueIn))) {
    const kind = constants.find((constant) => constant.name === name)?.kind;
    const shaped = kind === "directions" ? [[value].flat()] : kind === "list" ? [value].flat() : value;
    // An assignment would lose the name __proto__.
    entry =
      !kind && model === "custom"
        ? { ...entry, parameters: { ...(entry.parameters as Entry), [name]: value } }
        : { ...entry, [name]: shaped };
  }
  return entry;
}
