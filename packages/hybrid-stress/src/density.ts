import { type Derivatives, differentiate } from "@isochor/formula";
import type { Cell, Field, Point, Setting } from "@isochor/kernel";
import { type Response, response } from "@isochor/materials";
import { determinant, identity, tensor2 } from "@isochor/tensor";
import { definitions } from "./definitions.ts";
import type { Fields } from "./fields.ts";

/** The part of a functional that is a formula in F and the fields, with its exact derivatives. */
export class Density {
  private readonly fields: readonly Field[];
  /** Where the components of F, and of the base, sit in a tensor. */
  private readonly entries: readonly number[];
  private readonly centralGradients: Float64Array;
  private readonly dimension: number;
  private readonly derivatives: Derivatives;
  private readonly inputs: Float64Array;
  private readonly byGradient: Response = response();
  private readonly coupling = tensor2();
  private readonly base = tensor2();

  constructor(
    { cell }: Setting,
    formula: string,
    fields: Fields,
    parameters: Record<string, number>,
    own: Record<string, string> = {},
  ) {
    const { dimension } = cell;
    this.dimension = dimension;
    this.fields = Object.values(fields);
    this.entries = dimension === 2 ? [0, 1, 3, 4] : [0, 1, 2, 3, 4, 5, 6, 7, 8];
    this.centralGradients = cell.gradients([0, 0, 0].slice(0, dimension));
    const names = (letter: string): string[] =>
      this.entries.map((k) => `${letter}${Math.floor(k / 3) + 1}${(k % 3) + 1}`);
    const variables = [...names("F"), ...Object.keys(fields)];
    this.derivatives = differentiate(formula, {
      variables,
      inputs: names("g"),
      parameters,
      definitions: { ...definitions(dimension), ...own },
    });
    this.inputs = new Float64Array(variables.length + this.entries.length);
  }

  /** Takes the base of this cell, scaled to unit volume so that the stress parameters are stresses. */
  enter({ coordinates }: Cell): void {
    const { dimension: n, entries, centralGradients, inputs } = this;
    const base = identity(this.base);
    for (const entry of entries) {
      base[entry] = 0;
      for (let a = 0; a < coordinates.length; a += n)
        base[entry] += centralGradients[a + Math.floor(entry / 3)] * coordinates[a + (entry % 3)];
    }
    const length = determinant(base) ** (1 / n);
    for (let k = 0; k < entries.length; k++)
      inputs[inputs.length - entries.length + k] = base[entries[k]] / length;
  }

  addTo(point: Point, withTangent: boolean): void {
    const { fields, entries, inputs, byGradient, coupling } = this;
    const { gradient, hessian } = this.derivatives;
    const count = gradient.length;
    const first = entries.length;
    for (let k = 0; k < first; k++) inputs[k] = point.F[entries[k]];
    for (let f = 0; f < fields.length; f++) inputs[first + f] = point.value(fields[f]);
    this.derivatives.evaluate(inputs, withTangent ? 2 : 1);

    for (let k = 0; k < first; k++) {
      byGradient.stress[entries[k]] = gradient[k];
      for (let l = 0; l < first; l++)
        byGradient.tangent[9 * entries[k] + entries[l]] = hessian[k * count + l];
    }
    point.addStress(byGradient);
    for (let f = 0; f < fields.length; f++) {
      point.addResidual(fields[f], gradient[first + f]);
      if (!withTangent) continue;
      const row = (first + f) * count;
      let isCoupled = false;
      for (let k = 0; k < first; k++) {
        coupling[entries[k]] = hessian[row + k];
        isCoupled ||= hessian[row + k] !== 0;
      }
      if (isCoupled) point.addCoupling(fields[f], coupling);
      for (let g = 0; g <= f; g++) {
        if (hessian[row + first + g] !== 0) point.addTangent(fields[f], fields[g], hessian[row + first + g]);
      }
    }
  }
}
