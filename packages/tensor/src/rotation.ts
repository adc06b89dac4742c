import { dyad, type Tensor2, tensor2 } from "./tensor2.ts";
import { setVector, type Vector3 } from "./vector.ts";

/** The skew tensor W for which W u = w × u. */
export function spin(w: Vector3, out: Tensor2 = tensor2()): Tensor2 {
  out[0] = out[4] = out[8] = 0;
  out[1] = -w[2];
  out[2] = w[1];
  out[3] = w[2];
  out[5] = -w[0];
  out[6] = -w[1];
  out[7] = w[0];
  return out;
}

/** The vector w for which `spin(w)` is the skew part of A. */
export function axialVector(a: Tensor2, out: Float64Array = new Float64Array(3)): Float64Array {
  return setVector(out, (a[7] - a[5]) / 2, (a[2] - a[6]) / 2, (a[3] - a[1]) / 2);
}

const unit = new Float64Array(3);
const turn = tensor2();

/** The right-handed rotation by `angle` radians about `axis`, which may have any length but zero. */
export function rotation(axis: Vector3, angle: number, out: Tensor2 = tensor2()): Tensor2 {
  const length = Math.hypot(axis[0], axis[1], axis[2]);
  if (length === 0) throw new RangeError("The axis of a rotation is (0, 0, 0). Give it a direction.");
  setVector(unit, axis[0] / length, axis[1] / length, axis[2] / length);
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  dyad(unit, unit, out);
  spin(unit, turn);
  for (let i = 0; i < 9; i++) out[i] = (1 - cos) * out[i] + sin * turn[i] + (i % 4 === 0 ? cos : 0);
  return out;
}
