// The augmented Lagrangian of Simo and Laursen (1992), with multipliers P and T, gap g, slip s and penalty ε:
//   p = ⟨P − ε g⟩,  t = (1 − n ⊗ n)(T − ε s), cut back to |t| ≤ μ p.
import { dot, type Tensor2, tensor2 } from "@isochor/tensor";
import type { Nearness } from "./shape.ts";

export const OPEN = 0;
const STICKING = 1;
export const SLIPPING = 2;
/** Held for one iteration, though it is past the limit of friction. */
export const REVERSING = 3;

const bent = new Float64Array(3);
const trialRate = tensor2();

/** What an obstacle exerts on a unit of area. */
export class Traction {
  status = OPEN;
  readonly shear = new Float64Array(3);
  /** The derivative of p n + t by the position. */
  readonly rate: Tensor2 = tensor2();

  /** `pressure` is P − ε g, and `drag` is T − ε s. `slide` is the shear of the last iterate, if that slipped. */
  set(
    { normal: n, curvature }: Nearness,
    pressure: number,
    drag: Float64Array,
    penalty: number,
    friction: number,
    slide: Float64Array,
  ): this {
    const { shear, rate } = this;

    this.status = STICKING;
    for (let k = 0; k < 9; k++) rate[k] = pressure * curvature[k] - penalty * n[Math.floor(k / 3)] * n[k % 3];
    shear.fill(0);
    if (friction === 0) return this;

    const across = dot(drag, n);
    for (let i = 0; i < 3; i++) {
      shear[i] = drag[i] - across * n[i];
      bent[i] = dot(drag, curvature.subarray(3 * i));
    }
    for (let k = 0; k < 9; k++) {
      const [i, j] = [Math.floor(k / 3), k % 3];
      trialRate[k] = -penalty * (Number(i === j) - n[i] * n[j]) - n[i] * bent[j] - across * curvature[k];
    }
    const size = Math.hypot(shear[0], shear[1], shear[2]);
    const limit = friction * Math.max(pressure, 0);
    // From slipping one way to slipping the other, Newton's method can leap for ever over the narrow range that sticks.
    const reverses = size > limit && dot(shear, slide) < 0;
    if (reverses) this.status = REVERSING;
    if (size <= limit || reverses) {
      for (let k = 0; k < 9; k++) rate[k] += trialRate[k];
      return this;
    }
    this.status = SLIPPING;
    for (let j = 0; j < 3; j++) {
      const along =
        (shear[0] * trialRate[j] + shear[1] * trialRate[3 + j] + shear[2] * trialRate[6 + j]) / size;
      for (let i = 0; i < 3; i++) {
        const m = shear[i] / size;
        rate[3 * i + j] +=
          (limit / size) * (trialRate[3 * i + j] - m * along) - friction * penalty * m * n[j];
      }
    }
    for (let i = 0; i < 3; i++) shear[i] *= limit / size;
    return this;
  }
}
