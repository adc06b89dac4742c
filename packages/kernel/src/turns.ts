import { cross, dot } from "@isochor/tensor";

/** How far each node's director has turned, summed along the path, since where it points does not tell past a half turn. */
export class Turns {
  private readonly atRest: Float64Array;
  private readonly now: Float64Array;
  private readonly angles: Float64Array;

  /** In a state, the directors' changes follow the displacements. */
  constructor(directors: Float64Array = new Float64Array()) {
    this.atRest = directors;
    this.now = directors.slice();
    this.angles = new Float64Array(directors.length);
  }

  follow(state: Float64Array): void {
    const { atRest, now, angles } = this;
    for (let at = 0; at < now.length; at += 3) {
      const last = now.subarray(at, at + 3);
      const next = last.map((_, i) => atRest[at + i] + state[atRest.length + at + i]);
      const axis = cross(last, next);
      const sine = Math.hypot(...axis);
      for (let i = 0; sine > 0 && i < 3; i++)
        angles[at + i] += (axis[i] / sine) * Math.atan2(sine, dot(last, next));
      last.set(next);
    }
  }

  /** The moments that these forces on the directors make, times the angles. */
  work(forces: Float64Array): number {
    const { now, angles } = this;
    let sum = 0;
    for (let at = 0; at < now.length; at += 3)
      sum += dot(cross(now.subarray(at, at + 3), forces.subarray(now.length + at)), angles.subarray(at));
    return sum;
  }
}
