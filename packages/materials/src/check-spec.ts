import { suggest } from "@isochor/formula";
import { MaterialError, show } from "./error.ts";
import type { Constant } from "./law.ts";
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
  return Object.fromEntries(
    constants.map((constant) => [constant.name, checked(model, constant, given[constant.name])]),
  );
}

function checked(model: string, constant: Constant, value: unknown): unknown {
  const { name, description, choices } = constant;
  const { wanted, accepts } = kinds[constant.kind];
  if (value === undefined) {
    if (!constant.required) return constant.default;
    throw new MaterialError(name, `${model} needs ${name}, ${description}. Give it as ${wanted}.`);
  }
  if (choices) checkChoice(name, value, choices);
  if (!accepts(value))
    throw new MaterialError(name, `${name} is ${show(value)}. Give ${description} as ${wanted}.`);
  return value;
}

function checkChoice(key: string, value: unknown, choices: readonly string[]): void {
  if (choices.includes(value as string)) return;
  const fault = value === undefined ? `${key} is missing` : `${key} ${show(value)} is unknown`;
  throw new MaterialError(key, `${fault}. ${suggest(typeof value === "string" ? value : "", choices)}`);
}
