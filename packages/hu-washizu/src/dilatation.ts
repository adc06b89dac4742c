// The independent dilatation of Cescotto and Fonder (1979), in its pressure form (their 77) with their blend (82):
//   Π = ∫ W(I1 − e, I2 − 2e) + (1 − m) χ e²/2 + p e/2 − p²/8mχ dV,  e = I3 − 1.
// Their dilatation θ is p/2mχ, and m = 1 − (1 − α)² μ/(6χ − 2μ), with the shear modulus at rest.
import type { Element, Formulation, Point } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { cauchyFromPiola, cofactor, scale, tensor2 } from "@isochor/tensor";
import {
  discontinuousSpace,
  extensionMisfit,
  extensionOf,
  SHIFTED_INVARIANTS,
  withCaveat,
} from "@isochor/terms";

export interface DilatationOptions {
  /** Their α, from 0 to 1. At 1, the default, the whole penalty is on the cell's dilatation; 0 extends Herrmann's principle. */
  readonly blend?: number;
}

const FORM = { variables: SHIFTED_INVARIANTS, restoring: "J - 1", penalty: "(J^2 - 1)^2 / 2" };

const QUAD8_CAVEAT =
  "on quad8 cells has a mode of negative energy at rest, and can converge to a wrong state";

export function dilatation({ blend = 1 }: DilatationOptions = {}): Formulation {
  return {
    name: "dilatation",
    family: "hu-washizu",
    summary: "shifted invariants, and an independent dilatation I3 − 1",
    misfit({ cell, analysis, material }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      // The shifted energy has a negative bulk modulus, which leaves quad9 and bricks unstable.
      return ["quad4", "quad8"].includes(cell.type)
        ? extensionMisfit(material, FORM)
        : "needs quad4 or quad8 cells";
    },
    lawOf: (material) => extensionOf(material, FORM).law(),
    element({ cell: reference, material }, declare) {
      const { base, stiffness: chi, caveat } = extensionOf(material, FORM);
      const { shearModulus, incompressible } = material;
      const pointwise = ((1 - blend) ** 2 * shearModulus) / (6 - (2 * shearModulus) / chi);
      const compliance = 1 / (4 * (chi - pointwise));
      const p = declare({
        name: "pressure",
        space: discontinuousSpace(reference),
        unit: "stress",
        role: incompressible ? "multiplier" : "condensed",
      });
      const law = response();
      const coupling = tensor2();
      const respond = (point: Point, withTangent: boolean): void => {
        const { J } = point;
        const { slope, curvature } = base.volumetric(J);
        const force = point.value(p) + 2 * pointwise * (J * J - 1);
        base.distortional(
          point.F,
          law,
          slope + force * J,
          curvature + force + 4 * pointwise * J * J,
          withTangent,
        );
      };
      const element: Element = {
        caveat,
        evaluate(cell) {
          for (const point of cell.points) {
            respond(point, cell.withTangent);
            point.addStress(law);
            point.addResidual(p, (point.J ** 2 - 1) / 2 - compliance * point.value(p));
            point.addCoupling(p, scale(cofactor(point.F, coupling), point.J, coupling));
            point.addTangent(p, p, -compliance);
          }
        },
        stress(point, out) {
          respond(point, false);
          cauchyFromPiola(law.stress, point.F, out);
        },
      };
      return withCaveat(element, reference.order === 2 ? QUAD8_CAVEAT : undefined);
    },
  };
}
