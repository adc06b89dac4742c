// Π = ∫ W_iso dV with the full rule, plus ∫ U(J) dV with the reduced one (Aly 1981; Simo and Taylor 1981).
import type { Formulation } from "@isochor/kernel";
import { isAmongLinearProducts, isProduct } from "@isochor/terms";
import { penaltyMisfit } from "./misfit.ts";
import { selectiveElement } from "./selective.ts";

export function sri(): Formulation {
  return {
    name: "sri",
    family: "penalty",
    summary: "displacements only, with a reduced rule for the volume term",
    misfit: (setting, mix) =>
      penaltyMisfit(setting) ??
      (isProduct(setting.cell) || isAmongLinearProducts(setting.cell, mix)
        ? undefined
        : "needs quadrilaterals or bricks"),
    element(setting) {
      const { material } = setting;
      return selectiveElement(
        setting,
        (point, out, meanStress, withTangent) =>
          material.distortional(point.F, out, meanStress, 0, withTangent, point),
        material,
      );
    },
  };
}
