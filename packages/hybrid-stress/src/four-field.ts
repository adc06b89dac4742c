// Seki and Atluri (1994), equations 19, 29 and 67, in the fields u, R, r′ and p:
//   Π = ∫ W′(U′, θ) + r′ᵀ : (J^(−1/3) X − U′) + p (J − θ) − |skew(X r′)|² / 2γ dV,  J = det sym X.
// Stationarity in U′ and θ is their contact transformation 28. The reduction to 2D is their 96:
// a constant r′33 and, in plane stress, a constant thickness stretch in each cell.
import type { Element, Field, Point, Setting } from "@isochor/kernel";
import { response } from "@isochor/materials";
import { type Declare, Rescaled } from "@isochor/terms";
import { Density } from "./density.ts";
import { declareStress, declareStretch, pairs } from "./fields.ts";
import { Stretch } from "./stretch.ts";

/**
 * The paper does not say what W′ is where det U′ ≠ 1, and without a stiffness there the trace of r′
 * is undetermined. This is that stiffness, in shear moduli. It does no work in a homogeneous state.
 */
const UNIMODULAR_STIFFNESS = 10;

// The unknown at each point is U = θ^(1/3) U′. The law sees its shape, at the volume ratio θ.
const DENSITY = `
  (rX + r33 * F33) * J^(-1/3) - (rU + r33 * U33) * theta^(-1/3) + p * (J - theta)
  - imbalance / (2 * gamma) + k / 2 * ((U11 * U22 - U12^2) * U33 / theta - 1)^2`;
const DEFINITIONS = { J: "(X11 * X22 - (X12 + X21)^2 / 4) * F33" };

export function fourField(setting: Setting, declare: Declare, gamma: number): Element {
  const { analysis, material } = setting;
  const { incompressible, shearModulus } = material;
  const thins = analysis === "plane-stress";
  const ratio = (name: string): Field =>
    declare({ name, space: "constant", unit: "one", role: "condensed", atRest: 1 });
  const theta = incompressible ? undefined : ratio("volume ratio");
  const F33 = thins ? ratio("thickness stretch") : undefined;
  const fields = {
    ...declareStress(declare, 2),
    r33: declare({ name: "r33", space: "constant", unit: "stress", role: "condensed" }),
    p: declare({
      name: "pressure",
      space: "constant",
      unit: "stress",
      role: thins ? "condensed" : "multiplier",
    }),
    ...(theta !== undefined && { theta }),
    ...(F33 !== undefined && { F33 }),
    ...declareStretch(declare, [...pairs(2), [3, 3]]),
  };
  const parameters = {
    gamma,
    k: UNIMODULAR_STIFFNESS * shearModulus,
    ...(incompressible && { theta: 1 }),
    ...(!thins && { F33: 1 }),
  };
  const density = new Density(setting, DENSITY, fields, parameters, DEFINITIONS);
  const stretch = new Stretch(fields);
  const shape = new Rescaled(material, 3);
  const law = response();

  const respond = (point: Point, meanStress: number, withTangent: boolean): void => {
    const isStretch = stretch.read(point);
    shape.set(point, stretch.U, theta === undefined ? 1 : point.value(theta));
    shape.differentiate(law, meanStress, withTangent);
    if (!isStretch) law.stress.fill(Number.NaN);
  };
  return {
    variant: "four-field",
    evaluate(cell) {
      density.enter(cell);
      for (const point of cell.points) {
        respond(point, 0, cell.withTangent);
        stretch.addEnergy(point, law, cell.withTangent);
        density.addTo(point, cell.withTangent);
        if (theta === undefined) continue;
        const { slope, curvature } = material.volumetric(point.value(theta));
        point.addResidual(theta, slope + shape.slope);
        point.addTangent(theta, theta, curvature + shape.curvature);
        stretch.addCoupling(point, theta, shape.coupling, shape.transposed);
      }
    },
    stress(point, out) {
      respond(point, point.value(fields.p), false);
      stretch.cauchy(point, law, out);
      if (F33 !== undefined) point.F[8] = point.value(F33);
    },
  };
}
