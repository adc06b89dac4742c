// Aly (1981), equation 3.8b: Π = ∫ W + p (J − 1) + R (J − 1)² dV. The multiplier p is an unknown of Newton's
// method, with no outer loop. For a compressible material the 1 becomes a condensed volume ratio θ, and U(θ) is added.
// By default W is in isochoric invariants, which any law has, and the term in R takes the reduced rule, under which
// no R locks. His tube has shifted invariants and the full rule.
import type { Basis, Element, Formulation, Point, Setting } from "@isochor/kernel";
import { type Material, response, rewrite, variablesOf } from "@isochor/materials";
import { addCofactorDerivative, cofactor, determinant, dyad4, scale, tensor2 } from "@isochor/tensor";
import { type Declare, isProduct, multilinear, SHIFTED_INVARIANTS, threeFieldElement } from "@isochor/terms";
import { fromReduced, reducedRule } from "./reduced-rule.ts";

export interface AugmentedLagrangianOptions {
  /** R, in shear moduli. Default 1, as in Aly's examples. */
  readonly augmentation?: number;
  /** Of quadratic quadrilaterals and bricks; default discontinuous. Simplices and wedges need a continuous one. */
  readonly pressure?: "continuous" | "discontinuous";
  /** Default: isochoric. The shifted ones, I1 − I3 + 1 and I2 − 2 I3 + 2, need an incompressible, hyperelastic law in I1 and I2. */
  readonly invariants?: "isochoric" | "shifted";
  /** For the term in R. Default: reduced. */
  readonly rule?: "reduced" | "full";
}

export function augmentedLagrangian(options: AugmentedLagrangianOptions = {}): Formulation {
  return {
    name: "augmented-lagrangian",
    family: "penalty",
    summary: "a pressure multiplier, and a mild penalty beside it",
    misfit({ cell, analysis, material }) {
      if (analysis === "plane-stress") return "does not do plane stress";
      if (cell.order !== 2) return "needs quadratic cells";
      if (options.pressure === "discontinuous" && !isProduct(cell))
        return "needs a continuous pressure on simplices and wedges";
      const canShift =
        material.hyperelastic &&
        material.incompressible &&
        variablesOf(material).every((name) => name in SHIFTED_INVARIANTS);
      return options.invariants === "shifted" && !canShift
        ? "needs an incompressible law in I1 and I2 for its shifted invariants"
        : undefined;
    },
    element: (setting, declare) => element(setting, declare, options),
  };
}

const LINEAR_WEDGE: Basis = ([x, y, z]) => [1, x, y, z, x * z, y * z];

function shifted(material: Material): Material {
  const law = rewrite(material, SHIFTED_INVARIANTS, "0");
  return {
    ...material,
    distortional(F, out, meanStress, stiffness, withTangent) {
      const { slope, curvature } = law.volumetric(determinant(F));
      law.distortional(F, out, meanStress + slope, stiffness + curvature, withTangent);
    },
  };
}

function element(
  { cell: reference, material }: Setting,
  declare: Declare,
  { augmentation = 1, pressure, invariants, rule }: AugmentedLagrangianOptions,
): Element {
  const continuous = pressure === "continuous" || !isProduct(reference);
  const p = declare({
    name: "pressure",
    space: continuous ? "continuous" : "linear",
    unit: "stress",
    role: "multiplier",
  });
  // It spans what the pressure does in one cell.
  const space =
    reference.shape === "wedge"
      ? LINEAR_WEDGE
      : continuous && isProduct(reference)
        ? multilinear()
        : "linear";
  const theta = material.incompressible
    ? undefined
    : declare({ name: "volume ratio", space, unit: "one", role: "condensed", atRest: 1 });
  const mixed = threeFieldElement(invariants === "shifted" ? shifted(material) : material, p, theta);
  const stiffness = 2 * augmentation * material.shearModulus;
  const meanStress = (point: Point): number =>
    stiffness * (point.J - (theta === undefined ? 1 : point.value(theta)));
  const term = response();
  const [volumeGradient, work] = [tensor2(), tensor2()];
  return {
    ...(rule !== "full" && { extraQuadrature: reducedRule(reference) }),
    evaluate(cell) {
      mixed.evaluate(cell);
      for (const point of rule === "full" ? cell.points : cell.extraPoints) {
        scale(cofactor(point.F, volumeGradient), meanStress(point), term.stress);
        dyad4(volumeGradient, scale(volumeGradient, stiffness, work), term.tangent);
        addCofactorDerivative(term.tangent, point.F, meanStress(point));
        point.addStress(term);
        if (theta === undefined) continue;
        point.addResidual(theta, -meanStress(point));
        point.addCoupling(theta, scale(work, -1, work));
        point.addTangent(theta, theta, stiffness);
      }
    },
    stress(point, out, cell) {
      mixed.stress(point, out, cell);
      const added = rule === "full" ? meanStress(point) : fromReduced(reference, cell, point, meanStress);
      for (const k of [0, 4, 8]) out[k] += added;
    },
  };
}
