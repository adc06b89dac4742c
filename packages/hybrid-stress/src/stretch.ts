import type { Field, Point } from "@isochor/kernel";
import type { Response } from "@isochor/materials";
import { cauchyFromPiola, determinant, identity, multiply, type Tensor2 } from "@isochor/tensor";
import { rotationOf } from "./definitions.ts";
import { type Fields, pairs } from "./fields.ts";

/** The independent stretch U at a point. The law sees it in place of F. */
export class Stretch {
  readonly U: Tensor2 = identity();
  private readonly omega: readonly Field[];
  /** Each unknown, and the entries of U that it fills. */
  private readonly components: readonly { field: Field; entries: readonly number[] }[];

  constructor(fields: Fields) {
    this.omega = [1, 2, 3].flatMap((axis) => fields[`omega${axis}`] ?? []);
    this.components = pairs(3)
      .filter(([i, j]) => `U${i}${j}` in fields)
      .map(([i, j]) => ({
        field: fields[`U${i}${j}`],
        entries: [...new Set([3 * i + j - 4, 3 * j + i - 4])],
      }));
  }

  /** Reads U. Returns false unless it is positive definite, as a stretch must be. */
  read(point: Point): boolean {
    const { U } = this;
    U[8] = 1;
    for (const { field, entries } of this.components)
      for (const entry of entries) U[entry] = point.value(field);
    return U[0] > 0 && U[0] * U[4] > U[1] * U[3] && determinant(U) > 0;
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
            point.addTangent(field, components[b].field, tangent[9 * i + j], tangent[9 * j + i]);
        }
      }
    }
  }

  /** As `Point.addCoupling`, for the derivative by U. */
  addCoupling(point: Point, other: Field, derivative: Tensor2, transposed = derivative): void {
    for (const { field, entries } of this.components) {
      for (const entry of entries) point.addTangent(other, field, derivative[entry], transposed[entry]);
    }
  }

  /** The assumed stress: the law's at U, turned by the cell's rotation. */
  cauchy(point: Point, { stress }: Response, out: Tensor2): void {
    const R = rotationOf(this.omega.map((field) => point.value(field)));
    cauchyFromPiola(multiply(R, stress), multiply(R, this.U), out);
  }
}
