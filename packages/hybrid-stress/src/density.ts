import { type Derivatives, differentiate } from "@isochor/formula";
import type { Cell, Field, Point } from "@isochor/kernel";
import { type Response, response } from "@isochor/materials";
import { tensor2 } from "@isochor/tensor";

/** The in-plane entries of F, and where they sit in a tensor. */
const GRADIENT = ["F11", "F12", "F21", "F22"];
const IN_PLANE = [0, 1, 3, 4];
/** The covariant base vectors a and b at the cell's centre. */
const BASE = ["a1", "a2", "b1", "b2"];

/**
 * The terms that both elements share. X = RᵀF is the stretch that the displacement and the rotation
 * imply. r is the Biot stress, from its contravariant components s on the centroidal base.
 */
const DEFINITIONS = {
  X11: "cos(omega) * F11 + sin(omega) * F21",
  X12: "cos(omega) * F12 + sin(omega) * F22",
  X21: "cos(omega) * F21 - sin(omega) * F11",
  X22: "cos(omega) * F22 - sin(omega) * F12",
  r11: "a1 * a1 * s11 + a1 * b1 * s12 + b1 * a1 * s21 + b1 * b1 * s22",
  r12: "a1 * a2 * s11 + a1 * b2 * s12 + b1 * a2 * s21 + b1 * b2 * s22",
  r21: "a2 * a1 * s11 + a2 * b1 * s12 + b2 * a1 * s21 + b2 * b1 * s22",
  r22: "a2 * a2 * s11 + a2 * b2 * s12 + b2 * a2 * s21 + b2 * b2 * s22",
  rX: "r11 * X11 + r12 * X21 + r21 * X12 + r22 * X22",
  rU: "r11 * U11 + (r12 + r21) * U12 + r22 * U22",
  // |skew(X r)|², which vanishes when angular momentum balances.
  imbalance: "(X11 * r12 + X12 * r22 - X21 * r11 - X22 * r21)^2 / 2",
};

/** The part of a functional that is a formula in F and the fields, with its exact derivatives. */
export class Density {
  private readonly fields: readonly Field[];
  private readonly derivatives: Derivatives;
  private readonly inputs: Float64Array;
  private readonly byGradient: Response = response();
  private readonly coupling = tensor2();

  constructor(
    formula: string,
    fields: Record<string, Field>,
    parameters: Record<string, number>,
    definitions: Record<string, string> = {},
  ) {
    this.fields = Object.values(fields);
    const variables = [...GRADIENT, ...Object.keys(fields)];
    this.derivatives = differentiate(formula, {
      variables,
      inputs: BASE,
      parameters,
      definitions: { ...DEFINITIONS, ...definitions },
    });
    this.inputs = new Float64Array(variables.length + BASE.length);
  }

  /** Takes the base of this cell, scaled to unit area so that the stress parameters are stresses. */
  enter({ coordinates: X }: Cell): void {
    const [a1, a2] = [X[2] + X[4] - X[0] - X[6], X[3] + X[5] - X[1] - X[7]];
    const [b1, b2] = [X[4] + X[6] - X[0] - X[2], X[5] + X[7] - X[1] - X[3]];
    const length = Math.sqrt(a1 * b2 - a2 * b1);
    this.inputs.set([a1 / length, a2 / length, b1 / length, b2 / length], this.inputs.length - BASE.length);
  }

  addTo(point: Point, withTangent: boolean): void {
    const { fields, inputs, byGradient, coupling } = this;
    const { gradient, hessian } = this.derivatives;
    const count = gradient.length;
    for (let k = 0; k < 4; k++) inputs[k] = point.F[IN_PLANE[k]];
    for (let f = 0; f < fields.length; f++) inputs[4 + f] = point.value(fields[f]);
    this.derivatives.evaluate(inputs, withTangent ? 2 : 1);

    for (let k = 0; k < 4; k++) {
      byGradient.stress[IN_PLANE[k]] = gradient[k];
      for (let l = 0; l < 4; l++) byGradient.tangent[9 * IN_PLANE[k] + IN_PLANE[l]] = hessian[k * count + l];
    }
    point.addStress(byGradient);
    for (let f = 0; f < fields.length; f++) {
      point.addResidual(fields[f], gradient[4 + f]);
      if (!withTangent) continue;
      const row = (4 + f) * count;
      for (let k = 0; k < 4; k++) coupling[IN_PLANE[k]] = hessian[row + k];
      point.addCoupling(fields[f], coupling);
      for (let g = 0; g <= f; g++) point.addTangent(fields[f], fields[g], hessian[row + 4 + g]);
    }
  }
}
