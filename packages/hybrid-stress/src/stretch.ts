import type { Field, Point } from "@isochor/kernel";
import type { Response } from "@isochor/materials";
import { cauchyFromPiola, identity, multiply, rotation, type Tensor2 } from "@isochor/tensor";
import type { SharedFields } from "./fields.ts";

/** The independent stretch U at a point. The law sees it in place of F. */
export class Stretch {
  readonly U: Tensor2 = identity();
  private readonly omega: Field;
  /** Each unknown, and the entries of U that it fills. */
  private readonly components: readonly { field: Field; entries: readonly number[] }[];

  constructor({ omega, U11, U12, U22, U33 }: SharedFields & { U33?: Field }) {
    this.omega = omega;
    this.components = [
      { field: U11, entries: [0] },
      { field: U12, entries: [1, 3] },
      { field: U22, entries: [4] },
      ...(U33 === undefined ? [] : [{ field: U33, entries: [8] }]),
    ];
  }

  /** Reads U. Returns false unless it is positive definite, as a stretch must be. */
  read(point: Point): boolean {
    const { U } = this;
    U[8] = 1;
    for (const { field, entries } of this.components)
      for (const entry of entries) U[entry] = point.value(field);
    return U[0] > 0 && U[8] > 0 && U[0] * U[4] > U[1] * U[3];
  }

  /** Adds the derivatives of W(U), given the law's response to U. */
  addEnergy(point: Point, { stress, tangent }: Response, withTangent: boolean): void {
    const { components } = this;
    for (let a = 0; a < components.length; a++) {
      const { field, entries } = components[a];
      for (const i of entries) {
        point.addResidual(field, stress[i]);
        for (let b = 0; withTangent && b <= a; b++) {
          for (const j of components[b].entries)
            point.addTangent(field, components[b].field, tangent[9 * i + j]);
        }
      }
    }
  }

  /** The assumed stress: the law's at U, turned by the cell's rotation. */
  cauchy(point: Point, { stress }: Response, out: Tensor2): void {
    const R = rotation([0, 0, 1], point.value(this.omega));
    cauchyFromPiola(multiply(R, stress), multiply(R, this.U), out);
  }
}
