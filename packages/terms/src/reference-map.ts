import type { Cell, Setting } from "@isochor/kernel";
import { determinant, inverse, type Tensor2, tensor2 } from "@isochor/tensor";

/** The map from reference coordinates to a cell's undeformed ones, at one place. */
export class ReferenceMap {
  /** ∂ξ/∂X. */
  readonly inverse: Tensor2 = tensor2();
  determinant = 1;
  /** The first coordinate. */
  radius = 0;
  private readonly dimension: number;
  private readonly values: Float64Array;
  private readonly gradients: Float64Array;
  private readonly jacobian: Tensor2 = tensor2();

  constructor({ cell }: Setting, xi: readonly number[]) {
    this.dimension = cell.dimension;
    this.values = cell.values(xi);
    this.gradients = cell.gradients(xi);
  }

  enter({ coordinates }: Cell): this {
    const { dimension: n, values, gradients, jacobian } = this;
    jacobian.fill(0);
    if (n === 2) jacobian[8] = 1;
    this.radius = 0;
    for (let a = 0; a < values.length; a++) {
      this.radius += values[a] * coordinates[a * n];
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) jacobian[3 * i + j] += coordinates[a * n + i] * gradients[a * n + j];
      }
    }
    this.determinant = determinant(jacobian);
    inverse(jacobian, this.inverse);
    return this;
  }
}
