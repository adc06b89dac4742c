// Seki and Atluri (1994), equations 14 and 66, in the fields u, R and r:
//   Π = ∫ −Wc(sym r) + rᵀ : X − |skew(X r)|² / 2γ dV,  X = RᵀF.
// In plane stress the law is condensed first (their 93); in plane strain U33 = 1 (their 94).
import type { Element, Point, Setting } from "@isochor/kernel";
import { planeStress, response } from "@isochor/materials";
import { Density } from "./density.ts";
import { type Declare, declareShared } from "./fields.ts";
import { Stretch } from "./stretch.ts";

export function threeField({ analysis, material }: Setting, declare: Declare, gamma: number): Element {
  const fields = declareShared(declare);
  const density = new Density("rX - rU - imbalance / (2 * gamma)", fields, { gamma });
  const stretch = new Stretch(fields);
  const { U } = stretch;
  const law = response();

  const respond = (point: Point, withTangent: boolean): void => {
    if (!stretch.read(point)) law.stress.fill(Number.NaN);
    else if (analysis === "plane-strain") material.respond(U, law, withTangent);
    else {
      U[8] = 1 / (U[0] * U[4] - U[1] * U[3]);
      planeStress(material, U, law, withTangent);
    }
  };
  return {
    variant: "three-field",
    evaluate(cell) {
      density.enter(cell);
      for (const point of cell.points) {
        respond(point, cell.withTangent);
        stretch.addEnergy(point, law, cell.withTangent);
        density.addTo(point, cell.withTangent);
      }
    },
    stress(point, out) {
      respond(point, false);
      stretch.cauchy(point, law, out);
      point.F[8] = U[8];
    },
  };
}
