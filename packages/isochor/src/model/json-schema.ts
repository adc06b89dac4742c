import { type Constant, materialModels } from "@isochor/materials";
import * as z from "zod";
import { formulations } from "../built-in.ts";
import { fibresSchema } from "./fibres.ts";
import { OPTIONS } from "./formulation.ts";
import { materialPlace, meshSpec, model } from "./schema.ts";

function schemaOf({ kind, choices = [], bounds, maxItems, members }: Constant): z.ZodType {
  if (kind === "group") return objectSchema(members ?? []);
  const number = z.number().meta({ ...bounds });
  const kinds: Record<typeof kind, z.ZodType> = {
    scalar: number,
    list: z.array(number).min(1).meta({ maxItems }),
    table: z.array(z.array(number).length(2)).min(1).meta({ maxItems }),
    choice: z.enum(choices),
    formula: z.string(),
    parameters: z.record(z.string(), z.number()),
    directions: fibresSchema.meta({ maxItems }),
    bulk: z.union([z.number().positive(), z.literal("incompressible")]),
  };
  return kinds[kind];
}

function objectSchema(constants: readonly Constant[], others: z.ZodRawShape = {}): z.ZodType {
  const keys = constants.map((constant) => [
    constant.name,
    schemaOf(constant).describe(constant.description).optional(),
  ]);
  // Of a required constant's spellings, exactly one is given.
  const allOf = constants
    .filter(({ required }) => required)
    .map(({ name }) => ({
      oneOf: constants
        .filter((other) => (other.insteadOf ?? other.name) === name)
        .map((other) => ({ required: [other.name] })),
    }));
  return z.strictObject({ ...others, ...Object.fromEntries(keys) }).meta({ allOf });
}

/** The model file's JSON Schema (draft 7), for editors. A model that meets it may still be refused. */
export function modelSchema(): Record<string, unknown> {
  // Laws and formulations check their own entries, so their keys are taken from their own tables.
  const materials = Object.entries(materialModels).map(([name, { constants, additions }]) =>
    objectSchema([...constants, ...additions], { ...materialPlace, model: z.literal(name) }),
  );
  const names = formulations.map(({ name }) => name);
  const withOptions = names.map((name) => z.strictObject({ name: z.literal(name), ...OPTIONS[name] }));
  const file = model.extend({
    mesh: meshSpec,
    materials: z.array(z.union(materials)).min(1),
    formulation: z.union([z.enum(names), ...withOptions]).optional(),
  });
  return z.toJSONSchema(file.meta({ title: "Isochor model" }), { io: "input", target: "draft-7" });
}
