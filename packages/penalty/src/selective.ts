// Selective reduced integration: for cells of order k, k Gauss points a direction for the penalty, and k + 1 for the rest.
import type { Element, Point, Setting } from "@isochor/kernel";
import { type Material, type Response, response, volumetricResponse } from "@isochor/materials";
import { cauchyFromPiola } from "@isochor/tensor";
import { noteFiller } from "@isochor/terms";
import { fromReduced, reducedRule } from "./reduced-rule.ts";

/** Writes all of the law but the penalty, with a further mean stress. */
export type Unpenalised = (point: Point, out: Response, meanStress: number, withTangent: boolean) => void;

const AXISYMMETRIC_CAVEAT =
  "on quad4 cells does not balance a uniform pressure in axisymmetry, and can be 20% off near the axis of a coarse mesh";

export function selectiveElement(
  { cell: reference, analysis }: Setting,
  unpenalised: Unpenalised,
  penalty: Pick<Material, "volumetric">,
): Element {
  const law = response();
  const element: Element = {
    ...(reference.type === "quad4" && analysis === "axisymmetric" && { caveat: AXISYMMETRIC_CAVEAT }),
    extraQuadrature: reducedRule(reference),
    evaluate(cell) {
      for (const point of cell.points) {
        unpenalised(point, law, 0, cell.withTangent);
        point.addStress(law);
      }
      for (const point of cell.extraPoints) {
        volumetricResponse(penalty, point.F, law, cell.withTangent);
        point.addStress(law);
      }
    },
    // J is only held at the reduced points, so the mean stress must be carried from there.
    stress(point, out, cell) {
      const meanStress = fromReduced(reference, cell, point, ({ J }) => penalty.volumetric(J).slope);
      unpenalised(point, law, meanStress, false);
      cauchyFromPiola(law.stress, point.F, out);
    },
  };
  return noteFiller(element, reference);
}
