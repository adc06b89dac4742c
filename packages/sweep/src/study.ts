import type { Model } from "isochor";
import { fault } from "isochor/internal";
import { type CheckedAxis, checkAxis, checkChanges, type Setting } from "./axes.ts";
import { checkKeys, expected } from "./errors.ts";
import { formatCount, LIMITS } from "./limits.ts";
import { isRecord, plain } from "./plain.ts";

/** What a study file holds. Its paths are relative to that file, or else to the working folder. */
export interface Study {
  /** Of the study itself. Later releases go on reading this one. */
  readonly format?: 1;
  /** Default: the model's. */
  readonly title?: string;
  /** A model, or the path of a model file or a deck. */
  readonly model: Partial<Model> | string;
  /** What every run changes alike. */
  readonly set?: Changes;
  /** Each key is a path in the model, or a name for its `cases`. There is a run for every combination. */
  readonly vary: Readonly<Record<string, readonly unknown[] | Range | Cases>>;
}

/** Values by their paths in the model, such as `materials[0].bulk`. */
export type Changes = Readonly<Record<string, unknown>>;

/** Give `count` or `step`. */
export interface Range {
  readonly from: number;
  readonly to: number;
  /** How many values, with both ends. */
  readonly count?: number;
  /** What each value adds to the last, or on a log scale multiplies it by. None passes `to`. */
  readonly step?: number;
  /** Default: linear. */
  readonly scale?: "linear" | "log";
}

/** Changes that go together, by name. */
export interface Cases {
  readonly cases: Readonly<Record<string, Changes>>;
}

export interface CheckedStudy {
  readonly title?: string;
  readonly model: Record<string, unknown> | string;
  readonly common: readonly Setting[];
  readonly axes: readonly CheckedAxis[];
  /** Of each axis's levels. */
  readonly counts: readonly number[];
  readonly size: number;
}

const FORMAT = 1;
const MISPLACED = ["formulations", "meshes", "formulation", "mesh", "materials"];

/** Checks all that can be checked without the model. */
export function checkStudy(given: unknown): CheckedStudy {
  const data = plain(given ?? null, []);
  if (!isRecord(data)) throw expected([], data, "a study, with a model and what to vary");
  const { format = FORMAT, title, model, set, vary } = data;
  if (typeof format === "number" && format > FORMAT)
    throw fault(["format"], `${format} is newer than this release, which reads ${FORMAT}. Update Isochor.`);
  if (format !== FORMAT) throw expected(["format"], format, `the number ${FORMAT}`);
  const hint = MISPLACED.some((key) => key in data)
    ? ' A study names its "model", and lists formulation, mesh or any other of its keys under "vary".'
    : "";
  checkKeys(data, ["format", "title", "model", "set", "vary"], [], hint);
  if (title && typeof title === "object") throw expected(["title"], title, "text");
  if (!isRecord(model) && (typeof model !== "string" || model === ""))
    throw expected(["model"], model, "the path of a model file or a deck, or a model itself");
  if (!isRecord(vary) || Object.keys(vary).length === 0)
    throw expected(["vary"], vary, "paths with their values, such as {formulation: [sri, q1p0]}");
  if (Object.keys(vary).length > LIMITS.axes)
    throw fault(["vary"], `a study may vary ${LIMITS.axes} things. Put those that go together in cases.`);

  const common = checkChanges(set ?? {}, ["set"]);
  const axes = Object.entries(vary).map(([name, values]) => checkAxis(name, values));
  checkOverlap(common, axes);
  const counts = axes.map(({ levels }) => levels.length);
  const size = counts.reduce((a, b) => a * b);
  if (size > LIMITS.runs) {
    const product = counts.map(formatCount).join(" × ");
    throw fault(
      ["vary"],
      `${product} makes ${formatCount(size)} runs, and a study may have ${formatCount(LIMITS.runs)}. Take fewer values, or split it.`,
    );
  }
  return { title: title?.toString(), model, common, axes, counts, size };
}

function checkOverlap(common: readonly Setting[], axes: readonly CheckedAxis[]): void {
  const owners = new Map(common.map(({ key }) => [key, "set"]));
  for (const { name, levels } of axes) {
    const own = `vary.${name}`;
    for (const { key, place } of levels.flatMap(({ settings }) => settings)) {
      const owner = owners.get(key) ?? own;
      if (owner !== own) throw fault(place, `${owner} gives ${key} too. Keep it in one of them.`);
      owners.set(key, own);
    }
  }
}

/** Which level of each axis a run has. The last axis changes fastest. */
export function choiceAt(counts: readonly number[], index: number): number[] {
  const choice = counts.map(() => 0);
  for (let axis = counts.length - 1, rest = index; axis >= 0; axis--) {
    choice[axis] = rest % counts[axis];
    rest = Math.floor(rest / counts[axis]);
  }
  return choice;
}

export function settingsOf({ common, axes }: CheckedStudy, choice: readonly number[]): Setting[] {
  return [...common, ...axes.flatMap(({ levels }, axis) => levels[choice[axis]].settings)];
}
