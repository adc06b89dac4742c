import type { MaterialSpec } from "@isochor/materials";
import { checkConstants } from "./model/check.ts";
import { fault, type Path, quote } from "./model/errors.ts";
import { withModel, withText } from "./model/source.ts";

export interface ReadMaterialOptions {
  /** Which of several: its set, or its number from 1. */
  readonly on?: string;
}

type Entry = Record<string, unknown>;

/**
 * One checked material, from a model file, a deck, a fit's JSON or a file of materials alone; or, if `source` opens
 * with a brace, from that text. Rejects with a `ModelError` that gives the line.
 */
export function readMaterial(source: string, { on }: ReadMaterialOptions = {}): Promise<MaterialSpec> {
  const use = async (data: unknown): Promise<MaterialSpec> => {
    const { entry, path } = choose(entriesIn(data), on);
    const { on: _, thickness: __, ...spec } = entry;
    checkConstants(spec as MaterialSpec, path);
    return spec as MaterialSpec;
  };
  return /^\s*(- *)?\{/.test(source) ? withText(source, "the law", use) : withModel(source, use);
}

interface Found {
  readonly entry: Entry;
  readonly path: Path;
}

function isEntry(value: unknown): value is Entry {
  return typeof value === "object" && value !== null;
}

function entriesIn(data: unknown): Found[] {
  if (!isEntry(data)) return [];
  const key = ["materials", "material"].find((name) => isEntry(data[name]));
  const [held, path] = key ? [data[key] as Entry, [key]] : [data, []];
  if (Array.isArray(held))
    return held.flatMap((entry, k) => (isEntry(entry) ? [{ entry, path: [...path, k] }] : []));
  return key || "model" in held ? [{ entry: held, path }] : [];
}

function choose(found: readonly Found[], wanted?: string): Found {
  if (found.length === 0)
    throw fault([], "there is no material. Give one such as {model: neo-hooke, mu: 1, bulk: 500}.");
  if (wanted === undefined && found.length === 1) return found[0];
  const names = found.map(({ entry: { on } }, k) => (typeof on === "string" ? on : `${k + 1}`));
  const chosen = wanted !== undefined && (found[names.indexOf(wanted)] ?? found[Number(wanted) - 1]);
  if (chosen) return chosen;
  const count = wanted === undefined ? `are ${found.length} materials` : `is no material on ${quote(wanted)}`;
  throw fault([], `there ${count}. Choose with --on, from: ${names.join(", ")}.`);
}
