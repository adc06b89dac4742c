// Key's principle at finite strain (Shariff and Parker 2000, equations 40 to 42), for energies that need not split:
//   Π = ∫ W(F*, θ) + p (J − θ) dV,  F* = J^(−1/3) F.
// At each point θ is the root of ∂W/∂θ = p, so p is the true mean stress. It is 1 in the incompressible limit.
import type { Element, Formulation, Point } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { addDyad, cauchyFromPiola, tensor2 } from "@isochor/tensor";
import { isAmongLinearProducts, noteFiller, noteNecking, Rescaled } from "@isochor/terms";

const MAX_ITERATIONS = 40;

export function key(): Formulation {
  return {
    name: "key",
    family: "mixed-up",
    summary: "the true mean stress as pressure, for energies that couple shape and volume",
    misfit({ cell, analysis }, mix) {
      if (analysis === "plane-stress") return "does not do plane stress";
      return cell.order === 2 || isAmongLinearProducts(cell, mix)
        ? undefined
        : "needs quad4, hex8 or quadratic cells";
    },
    element(setting, declare) {
      const { cell: reference, material } = setting;
      const p = declare({
        name: "pressure",
        space: reference.order === 1 ? "constant" : "continuous",
        unit: "stress",
        role: "multiplier",
      });
      const shape = new Rescaled(material, 3);
      const law = response();
      const [coupling, transposed] = [tensor2(), tensor2()];
      let compliance = 0;

      /** Returns θ, or NaN, and leaves `shape` and `compliance` = dθ/dp at it. */
      const solveLocally = (point: Point): number => {
        const meanStress = point.value(p);
        let theta = material.dilatation(meanStress).volumeRatio || 1;
        for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
          shape.set(point, point.F, theta);
          if (material.incompressible) return 1;
          const { slope, curvature } = material.volumetric(theta);
          compliance = 1 / (shape.curvature + curvature);
          const change = (meanStress - slope - shape.slope) * compliance;
          if (!(compliance > 0)) break;
          if (Math.abs(change) < 1e-13 * theta) return theta + change;
          theta = Math.max(theta + change, theta / 2);
        }
        return Number.NaN;
      };
      const element: Element = {
        evaluate(cell) {
          for (const point of cell.points) {
            point.addResidual(p, point.J - solveLocally(point));
            shape.differentiate(law, point.value(p), cell.withTangent);
            if (cell.withTangent) {
              addDyad(law.tangent, shape.transposed, shape.coupling, -compliance);
              for (let k = 0; k < 9; k++) {
                coupling[k] = point.J * shape.inverseTranspose[k] + compliance * shape.coupling[k];
                transposed[k] = point.J * shape.inverseTranspose[k] + compliance * shape.transposed[k];
              }
              point.addCoupling(p, coupling, transposed);
              point.addTangent(p, p, -compliance);
            }
            point.addStress(law);
          }
        },
        stress(point, out) {
          solveLocally(point);
          shape.differentiate(law, point.value(p), false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
      return noteNecking(noteFiller(element, reference), setting);
    },
  };
}
