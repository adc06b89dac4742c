// The F-bar element of de Souza Neto, Perić, Dutko and Owen (1996). The law sees F̄ = (J0/J)^(1/n) F, with J0 from
// the cell's centre, and its Cauchy stress acts on the true deformed cell: P = (J0/J)^(1/n − 1) P(F̄). In plane strain
// n is 2. No functional gives that, so the tangent is unsymmetric. J0 is kept as a condensed unknown θ.
import type { Element, Formulation, Point } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { quadrature } from "@isochor/mesh";
import { addDyad, cauchyFromPiola, cofactor, scale, tensor2 } from "@isochor/tensor";
import { isAmongLinearProducts, noteFiller, Rescaled } from "@isochor/terms";
import { penaltyMisfit } from "./misfit.ts";

export function fBar(): Formulation {
  return {
    name: "f-bar",
    family: "penalty",
    summary: "displacements only, with the volume ratio of the cell's centre",
    misfit: (setting, mix) =>
      penaltyMisfit(setting) ??
      (isAmongLinearProducts(setting.cell, mix) ? undefined : "needs quad4 or hex8 cells"),
    element({ cell: reference, analysis, material }, declare) {
      const n = analysis === "plane-strain" ? 2 : 3;
      const theta = declare({
        name: "volume ratio",
        space: "constant",
        unit: "one",
        role: "condensed",
        atRest: 1,
      });
      const bar = new Rescaled(material, n);
      const law = response();
      const [byLogRatio, work, none] = [tensor2(), tensor2(), tensor2()];
      const respond = (point: Point): void => {
        const { slope, curvature } = material.volumetric(point.value(theta));
        bar.set(point, point.F, point.value(theta), slope, curvature);
      };
      const element: Element = {
        unsymmetric: true,
        extraQuadrature: quadrature(reference.shape, 1),
        evaluate(cell) {
          for (const point of cell.points) {
            respond(point);
            const weight = bar.factor ** (1 - n);
            scale(bar.law.stress, weight, law.stress);
            if (cell.withTangent) {
              for (let k = 0; k < 9; k++)
                byLogRatio[k] = (weight * bar.stressRate[k] + (1 - n) * law.stress[k]) / n;
              for (let k = 0; k < 81; k++) law.tangent[k] = weight * bar.factor * bar.law.tangent[k];
              addDyad(law.tangent, byLogRatio, bar.inverseTranspose, -1);
              point.addCoupling(theta, none, scale(byLogRatio, 1 / point.value(theta), work));
            }
            point.addStress(law);
          }
          // The modulus turns θ − J0 into a stress, as the other residuals are.
          const [centre] = cell.extraPoints;
          centre.addResidual(theta, material.shearModulus * (centre.value(theta) - centre.J));
          centre.addTangent(theta, theta, material.shearModulus);
          centre.addCoupling(theta, scale(cofactor(centre.F, work), -material.shearModulus, work), none);
        },
        stress(point, out) {
          respond(point);
          cauchyFromPiola(bar.law.stress, bar.F, out);
          point.F.set(bar.F);
        },
      };
      return noteFiller(element, reference);
    },
  };
}
