// Selective reduced integration: Π = ∫ W_iso dV with k + 1 Gauss points a direction, plus ∫ U(J) dV
// with k, for cells of order k (Aly 1981; Malkus and Fuller 1981; Simo and Taylor 1981).
import type { Formulation, Point } from "@isochor/kernel";
import { response, volumetricResponse } from "@isochor/materials";
import { quadrature } from "@isochor/mesh";
import { cauchyFromPiola } from "@isochor/tensor";
import { penaltyMisfit } from "./misfit.ts";

const AXISYMMETRIC_CAVEAT =
  "sri on quad4 cells does not balance a uniform pressure in axisymmetry, and can be 20% off near the axis of a coarse mesh. q1p0 has no such error.";

export function sri(): Formulation {
  return {
    name: "sri",
    family: "penalty",
    summary: "displacements only, with a reduced rule for the volume term",
    misfit(setting) {
      const { shape } = setting.cell;
      const isProduct = shape === "quadrilateral" || shape === "hexahedron";
      return penaltyMisfit(setting) ?? (isProduct ? undefined : "needs quadrilaterals or bricks");
    },
    element({ cell: { shape, order }, material, analysis }) {
      const law = response();
      return {
        ...(order === 1 && analysis === "axisymmetric" && { caveat: AXISYMMETRIC_CAVEAT }),
        extraQuadrature: quadrature(shape, 2 * order - 1),
        evaluate(cell) {
          for (const point of cell.points) {
            material.distortional(point.F, law, 0, 0, cell.withTangent);
            point.addStress(law);
          }
          for (const point of cell.extraPoints) {
            volumetricResponse(material, point.F, law, cell.withTangent);
            point.addStress(law);
          }
        },
        // J is only held at the reduced points, so the mean stress must be carried from there.
        stress(point, out, cell) {
          let meanStress = 0;
          for (const reduced of cell.extraPoints) {
            meanStress += lagrange(reduced, point, order) * material.volumetric(reduced.J).slope;
          }
          material.distortional(point.F, law, meanStress, 0, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}

/** The polynomial that is 1 at one point of the reduced rule and 0 at the others. */
function lagrange(reduced: Point, at: Point, order: number): number {
  return order === 1 ? 1 : reduced.xi.reduce((product, xi, i) => (product * (1 + at.xi[i] / xi)) / 2, 1);
}
