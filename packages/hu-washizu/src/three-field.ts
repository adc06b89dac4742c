// The three-field principle Π = ∫ W_iso(F) + U(θ) + p (J − θ) dV, with the mean stress p and the
// volume ratio θ discontinuous and one order below the displacement: Q1-P0-P0 and Q2-P1-P1
// (Bonet and Wood 1997; Ahmadi et al. 2025). Both are condensed in each cell.
import type { Formulation } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { cauchyFromPiola, cofactor, tensor2 } from "@isochor/tensor";

export function huWashizu(): Formulation {
  return {
    name: "hu-washizu",
    family: "hu-washizu",
    summary: "displacement, pressure and volume ratio, condensed in each cell",
    misfit({ cell, analysis }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      return cell.shape === "quadrilateral" || cell.shape === "hexahedron"
        ? undefined
        : "needs quadrilaterals or bricks";
    },
    element({ cell: { order }, material }, declare) {
      const space = order === 1 ? "constant" : "linear";
      // An incompressible material fixes θ = 1 and leaves p without a diagonal, so p must stay global.
      const role = material.incompressible ? "multiplier" : "condensed";
      const p = declare({ name: "pressure", space, unit: "stress", role });
      const theta = material.incompressible
        ? undefined
        : declare({ name: "volume ratio", space, unit: "one", role: "condensed", atRest: 1 });
      const law = response();
      const volumeGradient = tensor2();
      return {
        variant: order === 1 ? "Q1-P0-P0" : "Q2-P1-P1",
        evaluate(cell) {
          for (const point of cell.points) {
            const meanStress = point.value(p);
            const volumeRatio = theta === undefined ? 1 : point.value(theta);
            material.distortional(point.F, law, meanStress, 0, cell.withTangent);
            point.addStress(law);
            point.addResidual(p, point.J - volumeRatio);
            if (cell.withTangent) point.addCoupling(p, cofactor(point.F, volumeGradient));
            if (theta === undefined) continue;
            const { slope, curvature } = material.volumetric(volumeRatio);
            point.addResidual(theta, slope - meanStress);
            point.addTangent(theta, p, -1);
            point.addTangent(theta, theta, curvature);
          }
        },
        stress(point, out) {
          material.distortional(point.F, law, point.value(p), 0, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}
