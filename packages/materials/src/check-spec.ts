import { suggest } from "@isochor/formula";
import { MaterialError, show } from "./error.ts";
import { isDirection } from "./fibres.ts";
import type { Bounds, Constant } from "./law.ts";
import { type MaterialSpec, materialModels } from "./models.ts";

const isNumber = Number.isFinite;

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
    accepts: (value) =>
      value !== null &&
      typeof value === "object" &&
      !Array.isArray(value) &&
      Object.values(value).every(isNumber),
  },
  directions: {
    wanted: "a list of vectors, such as [[1, 0, 0]]",
    accepts: (value) => Array.isArray(value) && value.length > 0 && value.every(isDirection),
  },
  bulk: {
    wanted: 'a positive, finite number or "incompressible"',
    accepts: (value) => value === "incompressible" || (isNumber(value) && (value as number) > 0),
  },
};

/** The constants of a spec, each of the right kind, with defaults filled in. */
export function checkedConstants(spec: MaterialSpec): Record<string, unknown> {
  const { model, ...given }: { model: MaterialSpec["model"]; [key: string]: unknown } = { ...spec };
  checkChoice("model", model, Object.keys(materialModels));
  const { constants } = materialModels[model];
  const names = constants.map(({ name }) => name);
  for (const [key, value] of Object.entries(given)) {
    if (value !== undefined && !names.includes(key)) {
      throw new MaterialError(key, `${model} has no constant "${key}". ${suggest(key, names)}`);
    }
  }
  for (const constant of constants) if (!constant.insteadOf) checkSpelling(model, constant, constants, given);
  return Object.fromEntries(
    constants.map((constant) => [constant.name, checked(constant, given[constant.name])]),
  );
}

/** A constant may be given in one spelling at most, and in one at least if it is required. */
function checkSpelling(
  model: string,
  { name, kind, required, description }: Constant,
  constants: readonly Constant[],
  given: Record<string, unknown>,
): void {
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
    `${model} needs ${name}, ${description}. Give it as ${kinds[kind].wanted}${instead}.`,
  );
}

function checked(constant: Constant, value: unknown): unknown {
  const { name, description, choices, bounds, maxItems = Infinity } = constant;
  const { wanted, accepts } = kinds[constant.kind];
  if (value === undefined) return constant.default;
  if (choices) checkChoice(name, value, choices);
  const items = constant.kind === "directions" ? "directions" : "terms";
  if (accepts(value) && Array.isArray(value) && value.length > maxItems)
    throw new MaterialError(name, `${name} has ${value.length} ${items}. Give ${maxItems} or fewer.`);
  if (!accepts(value))
    throw new MaterialError(name, `${name} is ${show(value)}. Give ${description} as ${wanted}.`);
  if (bounds) checkBounds(constant, value as number | number[], bounds);
  return value;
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
