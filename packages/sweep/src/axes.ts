// The entries of a study's `vary`.
import { fault, type Path } from "isochor/internal";
import { checkKeys, expected } from "./errors.ts";
import { isRecord } from "./plain.ts";
import { valuesOf } from "./range.ts";
import type { Label } from "./results.ts";

/** One value for the model, and where the study gives it. */
export interface Setting {
  readonly key: string;
  readonly value: unknown;
  readonly place: Path;
}

export interface Level {
  readonly label: Label;
  readonly settings: readonly Setting[];
  readonly place: Path;
}

export interface CheckedAxis {
  readonly name: string;
  readonly levels: readonly Level[];
  readonly isRange: boolean;
}

const RANGE_KEYS = ["from", "to", "count", "step", "scale"];

export function checkAxis(name: string, given: unknown): CheckedAxis {
  const path = ["vary", name];
  const levelOf = (value: unknown, place: Path): Level => ({
    label: labelOf(value),
    settings: [settingOf(name, value, place)],
    place,
  });
  if (Array.isArray(given) && given.length > 0) {
    const levels = given.map((value, k) => levelOf(value, [...path, k]));
    const seen = new Set<string>();
    for (const { label, place } of levels) {
      if (seen.has(String(label))) throw fault(place, `${label} is in the list twice. Remove one.`);
      seen.add(String(label));
    }
    return { name, levels, isRange: false };
  }
  if (!isRecord(given))
    throw expected(
      path,
      given,
      "a list such as [1, 2], a range such as {from: 1, to: 2, count: 5}, or {cases: ...}",
    );
  if ("cases" in given) return { name, levels: casesOf(given, path), isRange: false };
  checkKeys(
    given,
    [...RANGE_KEYS, "cases"],
    path,
    " To vary a part of a value, join the keys, as in mesh.refine.",
  );
  return { name, levels: valuesOf(given, path).map((value) => levelOf(value, path)), isRange: true };
}

function casesOf(given: Record<string, unknown>, path: Path): Level[] {
  checkKeys(given, ["cases"], path);
  const { cases } = given;
  if (!isRecord(cases) || Object.keys(cases).length === 0)
    throw expected([...path, "cases"], cases, "changes by name, such as {fine: {mesh.refine: 2, steps: 20}}");
  return Object.entries(cases).map(([label, changes]) => {
    const place = [...path, "cases", label];
    return { label, settings: checkChanges(changes ?? {}, place), place };
  });
}

export function checkChanges(given: unknown, path: Path): Setting[] {
  if (!isRecord(given))
    throw expected(path, given, "values by their paths, such as {mesh.refine: 2, steps: 20}");
  return Object.entries(given).map(([key, value]) => settingOf(key, value, [...path, key]));
}

function settingOf(key: string, value: unknown, place: Path): Setting {
  return { key, value: key === "mesh" && typeof value === "string" ? { file: value } : value, place };
}

/** A value much as YAML would have it on one line. */
function labelOf(value: unknown): Label {
  if (typeof value === "number") return value;
  if (Array.isArray(value)) return `[${value.map(labelOf).join(", ")}]`;
  if (!isRecord(value)) return String(value);
  const entries = Object.entries(value);
  const title = entries.find(([key]) => ["name", "file", "model"].includes(key));
  const rest = entries.filter((entry) => entry !== title).map(([key, item]) => `${key}: ${labelOf(item)}`);
  if (!title) return `{${rest.join(", ")}}`;
  return rest.length === 0 ? labelOf(title[1]) : `${labelOf(title[1])} (${rest.join(", ")})`;
}
