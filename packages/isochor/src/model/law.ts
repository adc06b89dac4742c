import { type Material, type MaterialSpec, material } from "@isochor/materials";

const compiled = new WeakMap<MaterialSpec, Material>();

/** Of a checked model's material, which is its own copy. Compiling it each time would be a sixth of a small solve. */
export function lawOf(spec: MaterialSpec): Material {
  if (!compiled.has(spec)) compiled.set(spec, material(spec));
  return compiled.get(spec) as Material;
}
