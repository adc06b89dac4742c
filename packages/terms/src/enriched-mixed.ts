// Π = ∫ W_iso(F̃) + p (det F̃ − 1) − U*(p) dV, where F̃ has a cell's inner modes added to it.
import type { Cell, Element, Field, Point } from "@isochor/kernel";
import { type Material, response } from "@isochor/materials";
import { cauchyFromPiola, cofactor, determinant, tensor2 } from "@isochor/tensor";
import type { Enrichment } from "./enrichment.ts";

/** `setGradients` gives the modes their gradients at the cell's `q`th point. */
export function enrichedElement(
  material: Material,
  p: Field,
  modes: Enrichment,
  setGradients: (cell: Cell, point: Point, q: number) => void,
): Element {
  const law = response();
  const volumeGradient = tensor2();
  return {
    evaluate(cell) {
      for (let q = 0; q < cell.points.length; q++) {
        const point = cell.points[q];
        setGradients(cell, point, q);
        const F = modes.deform(point);
        const { volumeRatio, compliance } = material.dilatation(point.value(p));
        material.distortional(F, law, point.value(p), 0, cell.withTangent, point);
        modes.addStress(point, law, cell.withTangent);
        point.addResidual(p, determinant(F) - volumeRatio);
        if (!cell.withTangent) continue;
        modes.addCoupling(point, p, cofactor(F, volumeGradient));
        point.addTangent(p, p, -compliance);
      }
    },
    stress(point, out, cell) {
      setGradients(cell, point, cell.points.indexOf(point));
      point.F.set(modes.deform(point));
      material.distortional(point.F, law, point.value(p), 0, false, point);
      cauchyFromPiola(law.stress, point.F, out);
    },
  };
}
