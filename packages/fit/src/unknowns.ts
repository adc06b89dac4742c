// Which constants of a law are fitted, and within what bounds.
import { differentiate, FormulaError, namesIn, parse, suggest } from "@isochor/formula";
import { type Constant, type MaterialSpec, type ModelName, materialModels } from "@isochor/materials";
import { FitError } from "./error.ts";
import type { FitOptions } from "./options.ts";

/** One number of a material. */
export interface Unknown {
  /** Such as c10, or alpha2 for an entry of a list. */
  readonly name: string;
  readonly constant: Constant;
  readonly index?: number;
  readonly least: number;
  readonly most: number;
  readonly initial?: number;
  /** Set if the law needs it to be above 0. */
  readonly positive: boolean;
}

export interface Unknowns {
  readonly unknowns: readonly Unknown[];
  /** The law, with its number of terms. */
  readonly label: string;
  /** Where the resistance to a change of volume comes from. */
  readonly volume: "incompressible" | "fixed" | "fitted";
  specOf(values: readonly number[]): MaterialSpec;
}

type Slot = Pick<Unknown, "name" | "constant" | "index">;

const DEFAULT_TERMS: Partial<Record<ModelName, number>> = {
  ogden: 3,
  "ogden-foam": 2,
  polynomial: 2,
  "reduced-polynomial": 3,
  yeoh: 3,
};
const ALWAYS_COMPRESSIBLE: readonly string[] = ["ogden-foam", "st-venant-kirchhoff"];
const VARIABLES = ["I1", "I2", "l1", "l2", "l3", "J", "pi"];
const MOST_UNKNOWNS = 30;

export function unknownsOf(options: FitOptions): Unknowns {
  const { fixed = {}, initial = {}, bounds = {}, energy } = options;
  const model = modelOf(options);
  const constants = materialModels[model].constants.filter(({ kind }) => kind !== "directions");
  const listed = constants.flatMap(({ name }) => [fixed[name], initial[name]]).find(Array.isArray);
  const terms = options.terms ?? (DEFAULT_TERMS[model] && (listed?.length ?? DEFAULT_TERMS[model]));
  const names = energy === undefined ? [] : namesInEnergy(energy);
  const fibrous = names.find((name) => /^I[4-7]$/.test(name));
  if (fibrous)
    throw new FitError(
      `in the energy: ${fibrous} belongs to fibres, and these tests do not say which way they run. Fit an isotropic law.`,
    );
  const parameters = names.filter((name) => !VARIABLES.includes(name));
  const slotsOf = (constant: Constant): Slot[] => {
    if (constant.kind === "parameters") return parameters.map((name) => ({ name, constant }));
    if (constant.kind !== "list") return [{ name: constant.name, constant }];
    return Array.from({ length: terms ?? 1 }, (_, index) => ({
      name: constant.name + (index + 1),
      constant,
      index,
    }));
  };
  // A formula's parameter may be called d1 or lambda.
  const keys = constants.filter(({ name }) => !parameters.includes(name));
  const isFixed = (constant: Constant): boolean =>
    slotsOf(constant).some((slot) => entryOf(fixed, slot) !== undefined);

  const resists = keys.filter((key) => key.ofVolume && key.default === undefined);
  const asksForBulk = resists.some(({ name }) => initial[name] !== undefined || bounds[name] !== undefined);
  const fitsVolume =
    ALWAYS_COMPRESSIBLE.includes(model) || options.tests.some(({ mode }) => mode === "volumetric");
  const volumeKey =
    resists.find(isFixed) ??
    // Of a foam's two spellings, Poisson's ratio is the bounded one.
    resists.find(({ name, kind }) => name === "nu" && kind === "list") ??
    (asksForBulk || (fitsVolume && !names.includes("J")) ? resists[0] : undefined);

  const used = keys.filter((key) => {
    if (key === volumeKey || (key.kind !== "formula" && isFixed(key))) return true;
    if (key.ofVolume || key.insteadOf || key.kind === "choice" || key.kind === "formula") return false;
    return (
      !keys.some((other) => other.insteadOf === key.name && isFixed(other)) &&
      orderOf(key) <= (terms ?? Infinity)
    );
  });
  const slots = used.flatMap(slotsOf);
  const free = slots.filter((slot) => entryOf(fixed, slot) === undefined);
  checkNames("fixed", fixed, keys.filter(({ kind }) => kind !== "formula").flatMap(slotsOf), terms);
  checkNames("initial", initial, free, terms);
  checkNames("bounds", bounds, free);
  if (free.length > MOST_UNKNOWNS)
    throw new FitError(`there are ${free.length} constants to fit; the limit is ${MOST_UNKNOWNS}. Fix some.`);

  const unresisted = !volumeKey && !names.includes("J");
  const incompressible =
    unresisted ||
    fixed.bulk === "incompressible" ||
    (volumeKey?.kind === "scalar" &&
      fixed[volumeKey.name] === { nu: 0.5, d1: 0 }[volumeKey.name] &&
      isFixed(volumeKey));
  if (incompressible && options.tests.some(({ mode }) => mode === "volumetric"))
    throw new FitError(
      "an incompressible law has no volumetric test. Leave out the test, or do not fix the volume.",
    );
  const held = slots.map((slot) => entryOf(fixed, slot));
  return {
    unknowns: free.map((slot) => bounded(slot, options)),
    label:
      terms && model !== "yeoh"
        ? `${model} (${model === "polynomial" ? `order ${terms}` : terms === 1 ? "1 term" : `${terms} terms`})`
        : model,
    volume: incompressible
      ? "incompressible"
      : volumeKey && !free.some(({ constant }) => constant === volumeKey)
        ? "fixed"
        : "fitted",
    specOf(values) {
      const spec: Record<string, unknown> = energy === undefined ? { model } : { model, energy };
      let next = 0;
      for (const [k, slot] of slots.entries()) place(spec, slot, held[k] ?? values[next++]);
      if (unresisted) spec.bulk = "incompressible";
      return spec as MaterialSpec;
    },
  };
}

function modelOf({ model, terms, energy }: FitOptions): ModelName {
  const models = Object.keys(materialModels);
  if (!models.includes(model))
    throw new FitError(`${JSON.stringify(model)} is no law. ${suggest(model, models)}`);
  if (!materialModels[model as ModelName].hyperelastic)
    throw new FitError(
      `${model} is not hyperelastic, and only such laws can be fitted. Leave out --model to rank them.`,
    );
  if (
    materialModels[model as ModelName].constants.some(
      ({ kind, required }) => kind === "directions" && required,
    )
  )
    throw new FitError(`${model} has fibres, and these tests do not say which way. Fit an isotropic law.`);
  if (terms !== undefined && !(model in DEFAULT_TERMS))
    throw new FitError(
      `${model} has a set number of terms. Leave out --terms, or use one of: ${Object.keys(DEFAULT_TERMS).join(", ")}.`,
    );
  if (model === "yeoh" && (terms ?? 3) > 3)
    throw new FitError("yeoh has at most 3 terms. Use reduced-polynomial.");
  if ((model === "custom") !== (energy !== undefined))
    throw new FitError(
      'the law custom and a formula go together. Give both, as in --model custom --energy "c*(I1 - 3)".',
    );
  return model as ModelName;
}

function namesInEnergy(energy: string): string[] {
  try {
    const names = [...namesIn(parse(energy))].sort();
    // Compiling it finds an unknown function.
    differentiate(energy, { variables: [], inputs: names });
    return names;
  } catch (error) {
    throw error instanceof FormulaError ? new FitError(`in the energy: ${error.message}`) : error;
  }
}

/** i + j, of a coefficient cij. */
function orderOf({ name }: Constant): number {
  return /^c\d\d$/.test(name) ? Number(name[1]) + Number(name[2]) : 0;
}

function own<Value>(table: Readonly<Record<string, Value>>, name: string): Value | undefined {
  return Object.hasOwn(table, name) ? table[name] : undefined;
}

/** What is given for a slot: by its own name, as an entry of its list, or as one value for the whole list. */
function entryOf(table: Readonly<Record<string, unknown>>, { name, constant, index }: Slot): unknown {
  if (index === undefined) return own(table, name);
  const list = own(table, constant.name);
  return own(table, name) ?? (Array.isArray(list) ? list[index] : list);
}

function place(spec: Record<string, unknown>, { name, constant, index }: Slot, value: unknown): void {
  const group = spec[constant.name];
  if (constant.kind === "parameters") spec[constant.name] = { ...(group as object), [name]: value };
  else spec[constant.name] = index === undefined ? value : [...((group as unknown[]) ?? []), value];
}

function checkNames(
  option: string,
  given: Readonly<Record<string, unknown>>,
  slots: readonly Slot[],
  terms?: number,
): void {
  const known = [
    ...new Set(
      slots.flatMap(({ name, constant, index }) => (index === undefined ? [name] : [constant.name, name])),
    ),
  ];
  for (const [name, value] of Object.entries(given)) {
    if (!known.includes(name))
      throw new FitError(
        `${option}: the law has no ${option === "fixed" ? "" : "fitted "}constant ${JSON.stringify(name)}. ${suggest(name, known)}`,
      );
    if (option === "bounds") continue;
    const slot = slots.find((other) => other.name === name);
    if (Array.isArray(value) && (slot || value.length !== terms))
      throw new FitError(
        `${option}: ${name} has ${value.length} values. Give one${slot ? "" : `, or ${terms}`}.`,
      );
    const isText =
      slot?.constant.choices?.includes(value as string) ||
      (option === "fixed" && name === "bulk" && value === "incompressible");
    if (!isText && (slot?.constant.choices || ![value].flat().every(Number.isFinite)))
      throw new FitError(
        `${option}: ${name} is ${JSON.stringify(value)}. Give ${slot?.constant.choices?.join(" or ") ?? "a finite number"}.`,
      );
  }
}

function bounded(slot: Slot, { bounds = {}, initial = {} }: FitOptions): Unknown {
  const { name, constant } = slot;
  const law = constant.kind === "bulk" ? { exclusiveMinimum: 0 } : (constant.bounds ?? {});
  const [low, high] = own(bounds, name) ?? own(bounds, constant.name) ?? [-Infinity, Infinity];
  // Below −1 a term of a foam has a negative bulk modulus.
  const floor = constant.name === "nu" ? -0.99 : -Infinity;
  const least = Math.max(low, law.minimum ?? law.exclusiveMinimum ?? floor);
  const most = Math.min(high, law.maximum ?? (law.exclusiveMaximum ?? Infinity) - 1e-6);
  if (!(least < most))
    throw new FitError(
      `bounds: ${low} to ${high} leaves ${name}, ${constant.description}, no room. Widen them, or fix it.`,
    );
  const start = entryOf(initial, slot) as number | undefined;
  if (start !== undefined && !(start >= least && start <= most))
    throw new FitError(`initial: ${name} is ${start}. Give a value from ${least} to ${most}.`);
  return { ...slot, least, most, initial: start, positive: law.exclusiveMinimum === 0 };
}
