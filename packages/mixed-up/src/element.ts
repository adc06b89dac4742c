// The two-field principle Π = ∫ W_iso(F) + p (J − 1) − U*(p) dV, with p the mean stress (Aly 1981;
// Bonet and Wood 1997). U* is the Legendre transform of the volumetric law: p²/2K for the quadratic
// one, and zero for an incompressible material, where p is a Lagrange multiplier.
import type { Element, Field } from "@isochor/kernel";
import { type Material, response } from "@isochor/materials";
import { cofactor, tensor2 } from "@isochor/tensor";
import { lawStress } from "@isochor/terms";

export function mixedElement(material: Material, p: Field): Element {
  const law = response();
  const volumeGradient = tensor2();
  return {
    evaluate(cell) {
      for (const point of cell.points) {
        const meanStress = point.value(p);
        const { volumeRatio, compliance } = material.dilatation(meanStress);
        material.distortional(point.F, law, meanStress, 0, cell.withTangent, point);
        point.addStress(law);
        point.addResidual(p, point.J - volumeRatio);
        if (!cell.withTangent) continue;
        point.addCoupling(p, cofactor(point.F, volumeGradient));
        point.addTangent(p, p, -compliance);
      }
    },
    stress: lawStress(material, p),
  };
}
