// Modes inside a cell that add to its deformation gradient: F̃ = F + Σ α_m ⊗ g_m, with condensed vectors α.
import type { Field, FieldSpec, Point, Setting } from "@isochor/kernel";
import type { Response } from "@isochor/materials";
import { type Tensor2, tensor2 } from "@isochor/tensor";
import type { Declare } from "./shared.ts";

/** A mode's gradient, and in axisymmetry its value over the radius as the third component. */
type ModeGradient = Float64Array;

interface Part {
  readonly field: Field;
  readonly gradient: ModeGradient;
  readonly first: number;
  readonly third: number;
  /** 1 or 0. */
  readonly hasThird: number;
}

export class Enrichment {
  /** The caller sets these for each point, before `deform`. */
  readonly gradients: readonly ModeGradient[];
  /** For each mode and direction: its field, and ∂F̃/∂α, which is zero but for three entries of F. */
  private readonly parts: readonly Part[];
  private readonly F: Tensor2 = tensor2();
  private readonly stressRate: Tensor2 = tensor2();
  /** The derivative of a mode's residual by F̃, which in a symmetric law is the same. */
  private readonly residualRate: Tensor2;

  /** `shapes` gives the displacement of each mode that is one. */
  constructor(
    { cell: { dimension }, material }: Setting,
    declare: Declare,
    count: number,
    shapes: readonly ((xi: readonly number[]) => number)[] = [],
  ) {
    this.residualRate = material.unsymmetric ? tensor2() : this.stressRate;
    this.gradients = Array.from({ length: count }, () => new Float64Array(3));
    this.parts = Array.from({ length: count * dimension }, (_, k) => {
      const [mode, direction] = [Math.floor(k / dimension), k % dimension];
      const shape = shapes.at(mode);
      const spec: FieldSpec = { name: `mode ${k}`, space: "constant", unit: "length", role: "condensed" };
      const field = declare(shape ? { ...spec, displaces: { direction, shape } } : spec);
      // In the plane, only a radial displacement has a third entry: the hoop stretch.
      const third = dimension === 3 ? 3 * direction + 2 : 8;
      return {
        field,
        gradient: this.gradients[mode],
        first: 3 * direction,
        third,
        hasThird: Number(dimension === 3 || direction === 0),
      };
    });
  }

  /** F̃, in a buffer that the next call overwrites. */
  deform(point: Point): Tensor2 {
    const { F } = this;
    F.set(point.F);
    for (const { field, gradient, first, third, hasThird } of this.parts) {
      const amplitude = point.value(field);
      F[first] += amplitude * gradient[0];
      F[first + 1] += amplitude * gradient[1];
      F[third] += hasThird * amplitude * gradient[2];
    }
    return F;
  }

  /** As `Point.addStress`, for the derivatives by F̃. */
  addStress(point: Point, law: Response, withTangent: boolean): void {
    const { parts, stressRate, residualRate } = this;
    point.addStress(law);
    for (let k = 0; k < parts.length; k++) {
      const part = parts[k];
      point.addResidual(part.field, along(part, law.stress, 0));
      if (!withTangent) continue;
      for (let entry = 0; entry < 9; entry++) stressRate[entry] = along(part, law.tangent, 9 * entry);
      if (residualRate !== stressRate)
        for (let entry = 0; entry < 9; entry++) residualRate[entry] = along(part, law.tangent, entry, 9);
      point.addCoupling(part.field, residualRate, stressRate);
      for (let l = 0; l <= k; l++)
        point.addTangent(
          part.field,
          parts[l].field,
          along(parts[l], residualRate, 0),
          along(parts[l], stressRate, 0),
        );
    }
  }

  /** As `Point.addCoupling`, for the derivative by F̃. */
  addCoupling(point: Point, other: Field, derivative: Tensor2): void {
    point.addCoupling(other, derivative);
    for (const part of this.parts) point.addTangent(part.field, other, along(part, derivative, 0));
  }
}

/** The product of ∂F̃/∂α with the nine numbers from `start`. */
function along(
  { gradient, first, third, hasThird }: Part,
  values: Float64Array,
  start: number,
  stride = 1,
): number {
  return (
    values[start + first * stride] * gradient[0] +
    values[start + (first + 1) * stride] * gradient[1] +
    hasThird * values[start + third * stride] * gradient[2]
  );
}
