// Plane stress for any three-dimensional law. At each point the thickness stretch is found from
// σ33 = 0 by Newton's method, and condensed out of the tangent (Ahmadi et al. 2025); for an
// incompressible law it is 1 / det of the in-plane F (Malkus and Fuller 1981). The thickness takes
// up the volume constraint, so there is no pressure unknown and no volumetric locking.
import type { Formulation, Point } from "@isochor/kernel";
import { planeStress as condense, response } from "@isochor/materials";
import { cauchyFromPiola } from "@isochor/tensor";

export function planeStress(): Formulation {
  return {
    name: "plane-stress",
    family: "plane-stress",
    summary: "displacements only, with the thickness condensed at each point",
    misfit: ({ analysis }) => (analysis === "plane-stress" ? undefined : "does plane stress only"),
    element({ material }) {
      const law = response();
      // The volume ratio changes far less than the thickness, so it is the better thing to remember.
      const respond = (point: Point, withTangent: boolean): void => {
        point.F[8] = point.committed[0] / point.J;
        condense(material, point.F, law, withTangent, point);
        point.history[0] = point.F[8] * point.J;
      };
      return {
        history: [1],
        evaluate(cell) {
          for (const point of cell.points) {
            respond(point, cell.withTangent);
            point.addStress(law);
          }
        },
        stress(point, out) {
          respond(point, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}
