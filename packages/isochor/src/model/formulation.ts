import type { Formulation } from "@isochor/kernel";
import * as z from "zod";
import { build, formulations, type Recipe } from "../built-in.ts";
import type { Structure } from "./checked.ts";
import { fault, ModelError, type Path, quote } from "./errors.ts";
import type { FormulationChoice } from "./model.ts";
import { choice, expecting, faultsOf, object, positive, text, unknownName, wholeNumber } from "./values.ts";

/** The options of those that have any. */
export const OPTIONS: Record<string, z.ZodRawShape> = {
  "augmented-lagrangian": {
    augmentation: z.number(expecting("a number, 0 or above")).min(0).optional(),
    invariants: choice(["isochoric", "shifted"]).optional(),
    rule: choice(["reduced", "full"]).optional(),
    pressure: choice(["continuous", "discontinuous"]).optional(),
  },
  "simo-taylor": {
    form: wholeNumber(1, 2).optional(),
    penalty: choice(["combined", "quadratic", "log"]).optional(),
  },
  dilatation: { blend: z.number(expecting("a number from 0 to 1")).min(0).max(1).optional() },
  "hybrid-stress": {
    variant: choice(["three-field", "four-field"]).optional(),
    gamma: positive.optional(),
  },
  shell: {
    procedure: choice(["p1", "p2"]).optional(),
    stressAt: choice(["bottom", "middle", "top"]).optional(),
  },
};

/** Refuses what is no formulation, and a name that is taken. */
export function checkPlugins(plugins: readonly Formulation[] = []): readonly Formulation[] {
  const kinds = {
    name: "string",
    family: "string",
    summary: "string",
    misfit: "function",
    element: "function",
  };
  const taken = formulations.map(({ name }) => name);
  plugins.forEach((plugin, k) => {
    const [key, kind] =
      Object.entries(kinds).find(([key, kind]) => typeof plugin?.[key as keyof typeof kinds] !== kind) ?? [];
    if (key) throw fault(["plugins", k], `a formulation needs ${key}, as a ${kind}. Add it.`);
    if (taken.includes(plugin.name))
      throw fault(["plugins", k], `the name ${quote(plugin.name)} is taken. Give it another.`);
    taken.push(plugin.name);
  });
  return plugins;
}

export function resolveFormulation(
  chosen: FormulationChoice,
  plugins: readonly Formulation[],
  path: Path = ["formulation"],
): Formulation {
  const spec = (
    typeof chosen === "object" && chosen !== null ? chosen : { name: chosen }
  ) as Partial<Formulation>;
  if (typeof spec.element === "function") return spec as Formulation;
  const names = [...formulations, ...plugins].map(({ name }) => name);
  const name = names.find((known) => known === spec.name);
  if (!name) throw fault(path, unknownName(spec.name, names));
  const parsed = object({ name: text, ...(Object.hasOwn(OPTIONS, name) && OPTIONS[name]) }).safeParse(spec);
  if (!parsed.success) throw new ModelError(faultsOf(parsed.error.issues, path));
  return plugins.find((plugin) => plugin.name === name) ?? build(parsed.data as Recipe);
}

/** Of a formulation for surfaces. A caller's own is a shell, unless its family is `membrane`. */
export function structureOf({ family }: Formulation): Structure {
  return family === "membrane" ? "membrane" : "shell";
}
