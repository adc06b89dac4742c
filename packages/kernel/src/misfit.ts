import type { ReferenceCell } from "@isochor/mesh";
import { dimensionOf } from "./analysis.ts";
import type { Formulation, Setting } from "./formulation.ts";

export function isSurfaceSetting({ cell, analysis }: Pick<Setting, "cell" | "analysis">): boolean {
  return cell.dimension < dimensionOf(analysis);
}

/** A formulation's own `misfit`, which is asked only if it is for that kind of body. */
export function misfitOf(
  formulation: Formulation,
  setting: Setting,
  mix?: readonly ReferenceCell[],
): string | undefined {
  if (isSurfaceSetting(setting) && !formulation.forSurfaces) return "does not take a surface in space";
  return formulation.misfit(setting, mix);
}
