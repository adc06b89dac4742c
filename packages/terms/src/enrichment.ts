// Modes inside a cell that add to its deformation gradient: F̃ = F + Σ α_m ⊗ g_m, with condensed vectors α.
import type { Cell, Field, FieldSpec, Point, Setting } from "@isochor/kernel";
import type { Response } from "@isochor/materials";
import { apply4, determinant, doubleDot, inverse, type Tensor2, tensor2 } from "@isochor/tensor";
import type { Declare } from "./shared.ts";

/** A mode's gradient, and in axisymmetry its value over the radius as the third component. */
type ModeGradient = Float64Array;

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

export class Enrichment {
  /** The caller sets these for each point, before `deform`. */
  readonly gradients: readonly ModeGradient[];
  private readonly dimension: number;
  /** For each mode and direction: its field, ∂F̃/∂α, and the tangent's product with that. */
  private readonly parts: readonly { field: Field; rate: Tensor2; stressRate: Tensor2 }[];
  private readonly F: Tensor2 = tensor2();

  /** `shapes` gives the displacement of each mode that is one. */
  constructor(
    { cell: { dimension } }: Setting,
    declare: Declare,
    count: number,
    shapes: readonly ((xi: readonly number[]) => number)[] = [],
  ) {
    this.dimension = dimension;
    this.gradients = Array.from({ length: count }, () => new Float64Array(3));
    this.parts = Array.from({ length: count * dimension }, (_, k) => {
      const [shape, direction] = [shapes.at(Math.floor(k / dimension)), k % dimension];
      const spec: FieldSpec = { name: `mode ${k}`, space: "constant", unit: "length", role: "condensed" };
      const field = declare(shape ? { ...spec, displaces: { direction, shape } } : spec);
      return { field, rate: tensor2(), stressRate: tensor2() };
    });
  }

  /** F̃, in a buffer that the next call overwrites. */
  deform(point: Point): Tensor2 {
    const { F, parts, gradients, dimension: n } = this;
    F.set(point.F);
    for (let k = 0; k < parts.length; k++) {
      const { field, rate } = parts[k];
      const gradient = gradients[Math.floor(k / n)];
      const i = k % n;
      for (let j = 0; j < n; j++) rate[3 * i + j] = gradient[j];
      if (n === 2 && i === 0) rate[8] = gradient[2];
      const amplitude = point.value(field);
      for (let entry = 0; entry < 9; entry++) F[entry] += amplitude * rate[entry];
    }
    return F;
  }

  /** As `Point.addStress`, for the derivatives by F̃. */
  addStress(point: Point, law: Response, withTangent: boolean): void {
    const { parts } = this;
    point.addStress(law);
    for (let k = 0; k < parts.length; k++) {
      const { field, rate, stressRate } = parts[k];
      point.addResidual(field, doubleDot(law.stress, rate));
      if (!withTangent) continue;
      point.addCoupling(field, apply4(law.tangent, rate, stressRate));
      for (let l = 0; l <= k; l++)
        point.addTangent(field, parts[l].field, doubleDot(stressRate, parts[l].rate));
    }
  }

  /** As `Point.addCoupling`, for the derivative by F̃. */
  addCoupling(point: Point, other: Field, derivative: Tensor2): void {
    point.addCoupling(other, derivative);
    for (const { field, rate } of this.parts) point.addTangent(field, other, doubleDot(derivative, rate));
  }
}
