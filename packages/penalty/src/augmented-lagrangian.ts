// Aly (1981), equation 3.8b: Π = ∫ W_iso + p (J − 1) + R (J − 1)² dV. The multiplier p is an unknown of Newton's
// method, with no outer loop, and the term in R takes the reduced rule. For a compressible material the 1 becomes
// a condensed volume ratio θ, and U(θ) is added.
import type { Formulation } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { quadrature } from "@isochor/mesh";
import { addCofactorDerivative, cofactor, dyad4, scale, tensor2 } from "@isochor/tensor";
import { isProduct, multilinear, threeFieldElement } from "@isochor/terms";

export interface AugmentedLagrangianOptions {
  /** R, in shear moduli. Default 1, as in Aly's examples. */
  readonly augmentation?: number;
  /** Of quadratic quadrilaterals and bricks; default discontinuous. Simplices need a continuous one. */
  readonly pressure?: "continuous" | "discontinuous";
}

export function augmentedLagrangian({
  augmentation = 1,
  pressure,
}: AugmentedLagrangianOptions = {}): Formulation {
  return {
    name: "augmented-lagrangian",
    family: "penalty",
    summary: "a pressure multiplier, and a mild penalty beside it",
    misfit({ cell, analysis }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      if (cell.order !== 2) return "needs quadratic cells";
      return pressure === "discontinuous" && !isProduct(cell)
        ? "needs a continuous pressure on simplices"
        : undefined;
    },
    element({ cell: reference, material }, declare) {
      const continuous = pressure === "continuous" || !isProduct(reference);
      const space = continuous ? "continuous" : "linear";
      const p = declare({ name: "pressure", space, unit: "stress", role: "multiplier" });
      const theta = material.incompressible
        ? undefined
        : declare({
            name: "volume ratio",
            space: continuous && isProduct(reference) ? multilinear() : "linear",
            unit: "one",
            role: "condensed",
            atRest: 1,
          });
      const mixed = threeFieldElement(material, p, theta);
      const stiffness = 2 * augmentation * material.shearModulus;
      const term = response();
      const [volumeGradient, work] = [tensor2(), tensor2()];
      return {
        extraQuadrature: quadrature(reference.shape, isProduct(reference) ? 3 : 2),
        evaluate(cell) {
          mixed.evaluate(cell);
          for (const point of cell.extraPoints) {
            const force = stiffness * (point.J - (theta === undefined ? 1 : point.value(theta)));
            scale(cofactor(point.F, volumeGradient), force, term.stress);
            dyad4(volumeGradient, scale(volumeGradient, stiffness, work), term.tangent);
            addCofactorDerivative(term.tangent, point.F, force);
            point.addStress(term);
            if (theta === undefined) continue;
            point.addResidual(theta, -force);
            point.addCoupling(theta, scale(work, -1, work));
            point.addTangent(theta, theta, stiffness);
          }
        },
        stress: mixed.stress,
      };
    },
  };
}
