import { huWashizu } from "@isochor/hu-washizu";
import { hybridStress } from "@isochor/hybrid-stress";
import type { Formulation } from "@isochor/kernel";
import { p2p1, q1p0, q2p1, q2q1 } from "@isochor/mixed-up";
import { displacement, sri } from "@isochor/penalty";
import { planeStress } from "@isochor/plane-stress";
import type * as z from "zod";
import { fault, ModelError, type Path } from "./model/errors.ts";
import type { FormulationChoice } from "./model/model.ts";
import { choice, faultsOf, object, positive, text, unknownName } from "./model/values.ts";

interface Entry {
  readonly create: (options?: object) => Formulation;
  readonly options?: z.ZodRawShape;
}

const entries: readonly Entry[] = [
  { create: displacement },
  { create: sri },
  { create: q1p0 },
  { create: q2q1 },
  { create: q2p1 },
  { create: p2p1 },
  { create: huWashizu },
  { create: planeStress },
  {
    create: hybridStress,
    options: {
      variant: choice(["three-field", "four-field"]).optional(),
      gamma: positive.optional(),
    },
  },
];

/** Every built-in formulation, with its default options. */
export const formulations: readonly Formulation[] = entries.map(({ create }) => create());

/** Those that do not lock, in the order that they are tried when a model names none. */
export const lockingFree: readonly Formulation[] = [planeStress(), q1p0(), q2q1(), p2p1()];

export function resolveFormulation(chosen: FormulationChoice, path: Path = ["formulation"]): Formulation {
  const spec = (
    typeof chosen === "object" && chosen !== null ? chosen : { name: chosen }
  ) as Partial<Formulation>;
  if (typeof spec.element === "function") return spec as Formulation;
  const names = formulations.map(({ name }) => name);
  const entry = entries[names.indexOf(spec.name as string)];
  if (!entry) throw fault(path, unknownName(spec.name, names));
  const parsed = object({ name: text, ...entry.options }).safeParse(spec);
  if (!parsed.success) throw new ModelError(faultsOf(parsed.error.issues, path));
  return entry.create(parsed.data);
}
