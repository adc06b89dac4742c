// Π = ∫ W_iso(F) + U(θ) + p (J − θ) dV, with the mean stress p and the volume ratio θ as fields.
import type { Element, Field } from "@isochor/kernel";
import { type Material, response } from "@isochor/materials";
import type { ReferenceCell } from "@isochor/mesh";
import { cofactor, tensor2 } from "@isochor/tensor";
import { noteFiller } from "./fillers.ts";
import { type Declare, discontinuousSpace, isProduct, lawStress } from "./shared.ts";

/** With p and θ discontinuous, one order below the displacement, and condensed: Q1-P0-P0 or Q2-P1-P1. */
export function condensedThreeField(material: Material, cell: ReferenceCell, declare: Declare): Element {
  const space = discontinuousSpace(cell);
  // An incompressible material fixes θ = 1 and leaves p without a diagonal, so p must stay global.
  const role = material.incompressible ? "multiplier" : "condensed";
  const p = declare({ name: "pressure", space, unit: "stress", role });
  const theta = material.incompressible
    ? undefined
    : declare({ name: "volume ratio", space, unit: "one", role: "condensed", atRest: 1 });
  const variant = cell.order === 2 ? "Q2-P1-P1" : isProduct(cell) ? "Q1-P0-P0" : "P1-P0-P0";
  return noteFiller({ ...threeFieldElement(material, p, theta), variant }, cell);
}

/** An incompressible material has no `theta`, which is then 1. */
export function threeFieldElement(material: Material, p: Field, theta: Field | undefined): Element {
  const law = response();
  const volumeGradient = tensor2();
  return {
    evaluate(cell) {
      for (const point of cell.points) {
        const meanStress = point.value(p);
        const volumeRatio = theta === undefined ? 1 : point.value(theta);
        material.distortional(point.F, law, meanStress, 0, cell.withTangent, point);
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
    stress: lawStress(material, p),
  };
}
