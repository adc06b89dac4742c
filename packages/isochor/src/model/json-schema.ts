import { type Constant, materialModels } from "@isochor/materials";
import * as z from "zod";
import { formulations } from "../built-in.ts";
import { OPTIONS } from "./formulation.ts";
import { materialPlace, meshSpec, model } from "./schema.ts";

function schemaOf({ kind, choices = [] }: Constant): z.ZodType {
  const kinds: Record<Constant["kind"], z.ZodType> = {
    scalar: z.number(),
    list: z.array(z.number()).min(1),
    choice: z.enum(choices),
    formula: z.string(),
    parameters: z.record(z.string(), z.number()),
    bulk: z.union([z.number().positive(), z.literal("incompressible")]),
  };
  return kinds[kind];
}

/** The model file's JSON Schema (draft 7), for editors. A model that meets it may still be refused. */
export function modelSchema(): Record<string, unknown> {
  // Laws and formulations check their own entries, so their keys are taken from their own tables.
  const materials = Object.entries(materialModels).map(([name, { constants }]) => {
    const keys = constants.map((constant) => {
      const value = schemaOf(constant).describe(constant.description);
      return [constant.name, constant.required ? value : value.optional()];
    });
    return z.strictObject({ ...materialPlace, model: z.literal(name), ...Object.fromEntries(keys) });
  });
  const names = formulations.map(({ name }) => name);
  const withOptions = names.map((name) => z.strictObject({ name: z.literal(name), ...OPTIONS[name] }));
  const file = model.extend({
    mesh: meshSpec,
    materials: z.array(z.union(materials)).min(1),
    formulation: z.union([z.enum(names), ...withOptions]).optional(),
  });
  return z.toJSONSchema(file.meta({ title: "Isochor model" }), { io: "input", target: "draft-7" });
}
