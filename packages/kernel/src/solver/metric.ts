import type { Station } from "./path.ts";

/** Lengths and angles along a path: in displacements and load factor, each relative to its range so far. */
export class Metric {
  private readonly displacements: number;
  /** The squares of the ranges. */
  private readonly range = { displacement: 0, load: 1 };

  constructor(displacements: number) {
    this.displacements = displacements;
  }

  /** Takes in a change. `otherwise` is the displacements' range if nothing has moved yet. */
  widen(reach: Station, otherwise = 0): void {
    const { range } = this;
    range.displacement = Math.max(range.displacement, this.overlap(reach, reach)) || otherwise ** 2;
    range.load = Math.max(range.load, reach.loadFactor ** 2);
  }

  dot(a: Station, b: Station): number {
    return this.overlap(a, b) / this.range.displacement + (a.loadFactor * b.loadFactor) / this.range.load;
  }

  unit(direction: Station, sign = 1): Station {
    const factor = sign / Math.sqrt(this.dot(direction, direction));
    return { loadFactor: factor * direction.loadFactor, state: direction.state.map((x) => factor * x) };
  }

  private overlap(a: Station, b: Station): number {
    let sum = 0;
    for (let k = 0; k < this.displacements; k++) sum += a.state[k] * b.state[k];
    return sum;
  }
}
