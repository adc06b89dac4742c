// The standard element: Π = ∫ W(F) dV, every term with the full rule. It asks for J ≈ 1 at more
// points than the displacements can satisfy, so on rubber it locks (Bonet and Wood 1997).
import type { Formulation } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { cauchyFromPiola } from "@isochor/tensor";
import { penaltyMisfit } from "./misfit.ts";

export function displacement(): Formulation {
  return {
    name: "displacement",
    family: "penalty",
    summary: "displacements only, fully integrated",
    misfit: penaltyMisfit,
    element({ material }) {
      const law = response();
      return {
        evaluate(cell) {
          for (const point of cell.points) {
            material.respond(point.F, law, cell.withTangent, point);
            point.addStress(law);
          }
        },
        stress(point, out) {
          material.respond(point.F, law, false, point);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
    },
  };
}
