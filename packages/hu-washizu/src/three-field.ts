// The three-field principle Π = ∫ W_iso(F) + U(θ) + p (J − θ) dV, with the mean stress p and the
// volume ratio θ discontinuous and one order below the displacement: Q1-P0-P0 and Q2-P1-P1
// (Bonet and Wood 1997; Ahmadi et al. 2025). Both are condensed in each cell.
import type { Formulation } from "@isochor/kernel";
import { condensedThreeField, isAmongLinearProducts, isProduct, noteNecking } from "@isochor/terms";

export function huWashizu(): Formulation {
  return {
    name: "hu-washizu",
    family: "hu-washizu",
    summary: "displacement, pressure and volume ratio, condensed in each cell",
    misfit({ cell, analysis }, mix) {
      if (analysis === "plane-stress") return "does not do plane stress";
      return isProduct(cell) || isAmongLinearProducts(cell, mix)
        ? undefined
        : "needs quadrilaterals or bricks";
    },
    element: (setting, declare) =>
      noteNecking(condensedThreeField(setting.material, setting.cell, declare), setting),
  };
}
