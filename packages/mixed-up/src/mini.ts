// The MINI element of Arnold, Brezzi and Fortin (1984): linear simplices with a continuous linear pressure, made
// stable by a displacement bubble in each cell, the product of the barycentric coordinates.
import type { Formulation } from "@isochor/kernel";
import { isSimplex, quadrature } from "@isochor/mesh";
import { Enrichment, enrichedElement, noteNecking, ReferenceMap } from "@isochor/terms";

const TOO_SOFT = "can be too soft where plastic flow necks, and more so on a finer mesh";

/** 1 at the centre. */
function bubble(xi: readonly number[]): number {
  const count = xi.length + 1;
  return xi.reduce((product, x) => product * x, count ** count * xi.reduce((rest, x) => rest - x, 1));
}

/** By the reference coordinates, inside the cell. */
function bubbleGradient(xi: readonly number[]): number[] {
  const rest = xi.reduce((left, x) => left - x, 1);
  return xi.map((x) => bubble(xi) * (1 / x - 1 / rest));
}

export function mini(): Formulation {
  return {
    name: "mini",
    family: "mixed-up",
    summary: "linear simplices with a bubble, continuous linear pressure",
    misfit({ cell, analysis }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      return cell.order === 1 && isSimplex(cell.shape) ? undefined : "needs tri3 or tet4 cells";
    },
    element(setting, declare) {
      const { material, analysis } = setting;
      const p = declare({ name: "pressure", space: "continuous", unit: "stress", role: "multiplier" });
      const bubbles = new Enrichment(setting, declare, 1, [bubble]);
      const rule = quadrature(setting.cell.shape, 5);
      const places = rule.points.map((xi) => ({
        map: new ReferenceMap(setting, xi),
        value: bubble(xi),
        slope: bubbleGradient(xi),
      }));
      let last = places[0].map;
      const element = enrichedElement(material, p, bubbles, (cell, _, q) => {
        const { map, value, slope } = places[q];
        const [gradient] = bubbles.gradients;
        // A linear simplex has one Jacobian, so only the radius changes from point to point.
        if (q === 0 || analysis === "axisymmetric") last = map.enter(cell);
        const { inverse, radius } = last;
        gradient.fill(0);
        for (let i = 0; i < slope.length; i++)
          for (let j = 0; j < 3; j++) gradient[j] += slope[i] * inverse[3 * i + j];
        if (analysis === "axisymmetric") gradient[2] = value / radius;
      });
      return noteNecking({ ...element, quadrature: rule }, setting, TOO_SOFT);
    },
  };
}
