import { type History, type Material, type MaterialSpec, material } from "@isochor/materials";
import type { CheckedModel } from "./checked.ts";

const compiled = new WeakMap<MaterialSpec, Material>();

/** Of a checked model's material, which is its own copy. Compiling it each time would be a sixth of a small solve. */
export function lawOf(spec: MaterialSpec): Material {
  if (!compiled.has(spec)) compiled.set(spec, material(spec));
  return compiled.get(spec) as Material;
}

export function historiesOf({ materials }: Pick<CheckedModel, "materials">): History[] {
  return materials.flatMap(({ spec }) => lawOf(spec).history ?? []);
}

/** Whether any of its materials is plastic. */
export function flows(model: CheckedModel): boolean {
  return historiesOf(model).some(({ variables }) => variables.plasticStrain);
}
