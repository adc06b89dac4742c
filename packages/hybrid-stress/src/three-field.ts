// Seki and Atluri (1994), equations 14 and 66, in the fields u, R and r:
//   Π = ∫ −Wc(sym r) + rᵀ : X − |skew(X r)|² / 2γ dV,  X = RᵀF.
// In plane stress the law is condensed first (their 93); in plane strain U33 = 1 (their 94). The brick is ours: the
// same functional, with the symmetric stress modes of Pian and Tong (1986) and three constant skew ones.
import type { Element, Field, Point, Setting } from "@isochor/kernel";
import { planeStress, response } from "@isochor/materials";
import { cofactor, determinant, tensor2 } from "@isochor/tensor";
import { type Declare, multilinear } from "@isochor/terms";
import { Density } from "./density.ts";
import { declareStress, declareStretch, pairs } from "./fields.ts";
import { Stretch } from "./stretch.ts";

/**
 * The mean stress at each Gauss point, as a constant and the rest. It only restates U(det U) by its Legendre
 * transform, so the answer stays the paper's; but it holds at exact incompressibility, and takes far larger steps.
 */
function declarePressure(declare: Declare): Field[] {
  return [
    declare({ name: "pressure", space: "constant", unit: "stress", role: "multiplier" }),
    declare({
      name: "pressure variation",
      space: (xi) => multilinear()(xi).slice(1),
      unit: "stress",
      role: "condensed",
    }),
  ];
}

export function threeField(setting: Setting, declare: Declare, gamma: number): Element {
  const {
    analysis,
    material,
    cell: { dimension },
  } = setting;
  const stressFields = declareStress(declare, dimension);
  const pressure = analysis === "plane-stress" ? [] : declarePressure(declare);
  const fields = { ...stressFields, ...declareStretch(declare, pairs(dimension)) };
  const density = new Density(setting, "rX - rU - imbalance / (2 * gamma)", fields, { gamma });
  const stretch = new Stretch(fields);
  const { U } = stretch;
  const law = response();
  const volumeGradient = tensor2();
  const meanStress = (point: Point): number => point.value(pressure[0]) + point.value(pressure[1]);

  const respond = (point: Point, withTangent: boolean): void => {
    if (!stretch.read(point)) law.stress.fill(Number.NaN);
    else if (analysis !== "plane-stress")
      material.distortional(U, law, meanStress(point), 0, withTangent, point);
    else {
      U[8] = 1 / determinant(U);
      planeStress(material, U, law, withTangent, point);
    }
  };
  const addVolume = (point: Point): void => {
    const { volumeRatio, compliance } = material.dilatation(meanStress(point));
    cofactor(U, volumeGradient);
    for (const part of pressure) {
      point.addResidual(part, determinant(U) - volumeRatio);
      stretch.addCoupling(point, part, volumeGradient);
      point.addTangent(part, part, -compliance);
    }
    point.addTangent(pressure[0], pressure[1], -compliance);
  };
  return {
    variant: "three-field",
    evaluate(cell) {
      density.enter(cell);
      for (const point of cell.points) {
        respond(point, cell.withTangent);
        stretch.addEnergy(point, law, cell.withTangent);
        density.addTo(point, cell.withTangent);
        if (pressure.length > 0) addVolume(point);
      }
    },
    stress(point, out) {
      respond(point, false);
      stretch.cauchy(point, law, out);
      if (analysis === "plane-stress") point.F[8] = U[8];
    },
  };
}
