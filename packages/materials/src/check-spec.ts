import { suggest } from "@isochor/formula";
import { MaterialError, show } from "./error.ts";
import { isDirection } from "./fibres.ts";
import { mullinsConstant } from "./inelastic/mullins.ts";
import { pronyConstant } from "./inelastic/prony.ts";
import type { Bounds, Constant } from "./law.ts";
import { type MaterialSpec, materialModels } from "./models.ts";

const isNumber = Number.isFinite;

const ADDITIONS = [mullinsConstant.name, pronyConstant.name];

const ITEMS: Partial<Record<Constant["kind"], string>> = { directions: "directions", table: "rows" };

function isObject(value: unknown): value is Record<string, unknown> {
  return value !== null && typeof value === "object" && !Array.isArray(value);
}

function wantedFor({ kind, members }: Constant): string {
  return members ? `{${members.map(({ name }) => name).join(", ")}}` : kinds[kind].wanted;
}

const kinds: Record<Constant["kind"], { wanted: string; accepts(value: unknown): boolean }> = {
  scalar: { wanted: "a finite number", accepts: isNumber },
  list: {
    wanted: "a list of one or more finite numbers",
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(isNumber),
  },
  choice: { wanted: "a name", accepts: (value) => typeof value === "string" },
  formula: { wanted: "text", accepts: (value) => typeof value === "string" },
  parameters: {
    wanted: "finite numbers, such as {mu: 1.5}",
    accepts: (value) => isObject(value) && Object.values(value).every(isNumber),
  },
  directions: {
    wanted: "a list of vectors, such as [[1, 0, 0]]",
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(isDirection),
  },
  table: {
    wanted: "a list of pairs of numbers",
    accepts: (value) =>
      Array.isArray(value) &&
      value.length > 0 &&
      value.every((row) => Array.isArray(row) && row.length === 2 && row.every(isNumber)),
  },
  group: { wanted: "an object", accepts: isObject },
  bulk: {
    wanted: 'a positive, finite number or "incompressible"',
    accepts: (value) => value === "incompressible" || (isNumber(value) && (value as number) > 0),
  },
};

/** The constants of a spec, each of the right kind, with defaults filled in. */
export function checkedConstants(spec: MaterialSpec): Record<string, unknown> {
  const { model, ...given }: { model: MaterialSpec["model"]; [key: string]: unknown } = { ...spec };
  checkChoice("model", model, Object.keys(materialModels));
  const { hyperelastic, constants, additions } = materialModels[model];
  const added = ADDITIONS.find((name) => !hyperelastic && given[name] !== undefined);
  if (added)
    throw new MaterialError(
      added,
      `${added} goes only with a hyperelastic law, and ${model} is not one. Remove it.`,
    );
  return checkedKeys(model, [...constants, ...additions], given);
}

function checkedKeys(
  model: string,
  constants: readonly Constant[],
  given: Record<string, unknown>,
): Record<string, unknown> {
  const names = constants.map(({ name }) => name);
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined && !names.includes(key)) {
      throw new MaterialError(key, `${model} has no constant "${key}". ${suggest(key, names)}`);
    }
  }
  for (const constant of constants) if (!constant.insteadOf) checkSpelling(model, constant, constants, given);
  for (const { name, needs } of constants) {
    if (needs && given[name] && given[needs] === undefined)
      throw new MaterialError(name, `${name} does nothing without ${needs}. Give both, or neither.`);
  }
  return Object.fromEntries(
    constants.map((constant) => [constant.name, checked(constant, given[constant.name])]),
  );
}

/** A constant may be given in one spelling at most, and in one at least if it is required. */
function checkSpelling(
  model: string,
  constant: Constant,
  constants: readonly Constant[],
  given: Record<string, unknown>,
): void {
  const { name, required, description } = constant;
  const others = constants.filter(({ insteadOf }) => insteadOf === name).map((other) => other.name);
  const [first, second] = [name, ...others].filter((key) => given[key] !== undefined);
  if (second) {
    throw new MaterialError(
      second,
      `${first} is ${show(given[first])} and ${second} is ${show(given[second])}, but each sets ${description}. Give only one of ${[name, ...others].join(", ")}.`,
    );
  }
  if (first || !required) return;
  const instead = others.length > 0 ? `, or in its place give ${others.join(" or ")}` : "";
  throw new MaterialError(
    name,
    `${model} needs ${name}, ${description}. Give it as ${wantedFor(constant)}${instead}.`,
  );
}

function checked(constant: Constant, value: unknown): unknown {
  const { name, description, choices, bounds, maxItems = Infinity } = constant;
  const { accepts } = kinds[constant.kind];
  if (value === undefined) return constant.default;
  if (choices) checkChoice(name, value, choices);
  const items = ITEMS[constant.kind] ?? "terms";
  if (accepts(value) && Array.isArray(value) && value.length > maxItems)
    throw new MaterialError(name, `${name} has ${value.length} ${items}. Give ${maxItems} or fewer.`);
  if (!accepts(value))
    throw new MaterialError(
      name,
      `${name} is ${show(value)}. Give ${description} as ${wantedFor(constant)}.`,
    );
  if (bounds) checkBounds(constant, value as number | number[], bounds);
  return constant.members ? checkedGroup(name, constant.members, value as Record<string, unknown>) : value;
}

function checkedGroup(name: string, members: readonly Constant[], given: Record<string, unknown>): unknown {
  try {
    return checkedKeys(name, members, given);
  } catch (error) {
    throw error instanceof MaterialError ? new MaterialError(name, error.message, { cause: error }) : error;
  }
}

const comparisons: Record<keyof Bounds, [words: string, holds: (value: number, bound: number) => boolean]> = {
  minimum: ["at least", (value, bound) => value >= bound],
  exclusiveMinimum: ["more than", (value, bound) => value > bound],
  maximum: ["at most", (value, bound) => value <= bound],
  exclusiveMaximum: ["less than", (value, bound) => value < bound],
};

function checkBounds({ name, description }: Constant, value: number | number[], bounds: Bounds): void {
  const limits = Object.entries(bounds).map(([kind, bound]) => {
    const [words, holds] = comparisons[kind as keyof Bounds];
    return { text: `${words} ${bound}`, met: [value].flat().every((entry) => holds(entry, bound)) };
  });
  if (limits.every(({ met }) => met)) return;
  const range = limits.map(({ text }) => text).join(" and ");
  throw new MaterialError(name, `${name} is ${show(value)}. It is ${description}: make it ${range}.`);
}

function checkChoice(key: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const fault = value === undefined ? `${key} is missing` : `${key} ${show(value)} is unknown`;
  throw new MaterialError(key, `${fault}. ${suggest(typeof value === "string" ? value : "", choices)}`);
}
