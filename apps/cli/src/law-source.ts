// The law that the words after `isochor material` stand for.
import { existsSync } from "node:fs";
import { suggest } from "@isochor/formula";
import { decodeText, filesBeside, formatOf, readJob } from "@isochor/io";
import { type ModelName, materialModels } from "@isochor/materials";
import stripJsonComments from "strip-json-comments";
import { parse } from "yaml";
import { assignments, valueIn } from "./assignments.ts";
import { UsageError } from "./exit.ts";
import { readInput } from "./input.ts";

type Entry = Record<string, unknown>;

const LARGEST_FILE = 5_000_000;

/** The entry is not checked. `origin` is what a message about it should name. */
export function findLaw(words: readonly string[], on?: string): { entry: Entry; origin: string } {
  const [first, ...rest] = words;
  const inline = "the law";
  if (/^\s*(- *)?\{/.test(first))
    return { entry: choose(parsed(words.join(" "), inline), on, inline), origin: inline };
  if (Object.hasOwn(materialModels, first)) return { entry: spelt(first as ModelName, rest), origin: inline };
  if (!existsSync(first) && !/[./\\]/.test(first))
    throw new UsageError(
      `${JSON.stringify(first)} is neither a file nor a law. ${suggest(first, Object.keys(materialModels))}`,
    );
  if (rest.length > 0)
    throw new UsageError(
      `${JSON.stringify(rest[0])} follows the file ${first}. Give one file, or a law's name and its constants.`,
    );
  return { entry: choose(contentsOf(first), on, first), origin: first };
}

function spelt(model: ModelName, words: readonly string[]): Entry {
  const { constants } = materialModels[model];
  const entry: Entry = { model };
  for (const [name, value] of Object.entries(assignments(words, model, valueIn))) {
    const kind = constants.find((constant) => constant.name === name)?.kind;
    if (!kind && model === "custom") entry.parameters = { ...(entry.parameters as Entry), [name]: value };
    else if (kind === "directions") entry[name] = [[value].flat()];
    else entry[name] = kind === "list" ? [value].flat() : value;
  }
  return entry;
}

function contentsOf(file: string): unknown {
  const bytes = readInput(file, "a model file, a deck or a fit's JSON");
  if (formatOf(bytes, file)) return readJob(bytes, { name: file, include: filesBeside(file) }).model;
  if (bytes.length > LARGEST_FILE)
    throw new UsageError(`${file} is over ${LARGEST_FILE / 1e6} MB, the limit. Give the material alone.`);
  const text = decodeText(bytes).replace(/\r\n?/g, "\n");
  return parsed(/\.json[c5]?$/i.test(file) ? stripJsonComments(text) : text, file);
}

function parsed(text: string, origin: string): unknown {
  try {
    return parse(text, { logLevel: "error" });
  } catch (error) {
    throw new UsageError(`${origin}: ${(error as Error).message.split(/:?\n/)[0]}. Give valid JSON or YAML.`);
  }
}

function isEntry(value: unknown): value is Entry {
  return typeof value === "object" && value !== null;
}

function choose(data: unknown, wanted: string | undefined, origin: string): Entry {
  const held = isEntry(data) ? (data.materials ?? data.material ?? data) : [];
  const entries = [held].flat().filter((entry): entry is Entry => isEntry(entry) && "model" in entry);
  if (entries.length === 0)
    throw new UsageError(
      `${origin} holds no material. Give one such as {model: neo-hooke, mu: 1, bulk: 500}.`,
    );
  const names = entries.map(({ on }, k) => (typeof on === "string" ? on : `${k + 1}`));
  const place =
    wanted === undefined
      ? entries.length === 1
        ? 0
        : -1
      : names.includes(wanted)
        ? names.indexOf(wanted)
        : Number(wanted) - 1;
  if (!entries[place]) {
    const fault =
      wanted === undefined
        ? `has ${entries.length} materials`
        : `has no material on ${JSON.stringify(wanted)}`;
    throw new UsageError(`${origin} ${fault}. Choose with --on, from: ${names.join(", ")}.`);
  }
  const { on: _, thickness: __, ...entry } = entries[place];
  return entry;
}
