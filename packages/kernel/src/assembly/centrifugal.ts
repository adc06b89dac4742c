import { type Amplitude, type Factors, RAMP } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { unit } from "../vectors.ts";
import type { LiveLoad, Patch } from "./live-load.ts";

interface SpinningCell extends Patch {
  readonly amplitude: Amplitude;
  /** ρω² times the projection square to the axis, row by row. */
  readonly modulus: readonly number[];
  readonly through: readonly number[];
}

/** The force ρω² r on each unit of undeformed volume, where r runs from the axis to where that volume now is. */
export class Centrifugal implements LiveLoad<SpinningCell> {
  readonly patches: SpinningCell[] = [];
  private readonly regions: Body["regions"];

  constructor({ problem, regions }: Body) {
    this.regions = regions;
    for (const load of problem.loads ?? []) {
      if (!("centrifugal" in load)) continue;
      const { centrifugal, axis, through, amplitude = RAMP } = load;
      const along = unit(axis);
      const modulus = along.flatMap((x, i) => along.map((y, j) => centrifugal * (Number(i === j) - x * y)));
      const spinning = new Set(load.cells);
      regions.forEach(({ cells }, region) => {
        for (const [index, cell] of cells.entries())
          if (spinning.has(cell)) this.patches.push({ region, index, amplitude, modulus, through });
      });
    }
  }

  apply(patch: SpinningCell, state: Float64Array, factors: Factors, withTangent: boolean): boolean {
    const { modulus, through } = patch;
    const region = this.regions[patch.region];
    const { coordinates, values, residual, tangent, layout, setting } = region;
    const nodes = setting.cell.nodes.length;
    const dimension = layout.displacements / nodes;
    const factor = factors(patch.amplitude);
    region.moveTo(patch.index);
    region.displace(state);
    residual.fill(0);
    if (withTangent) tangent.fill(0);
    for (let a = 0; a < nodes; a++) {
      for (let b = 0; b < nodes; b++) {
        let mass = 0;
        for (const { volume, shapeValues } of region.points)
          mass += factor * volume * shapeValues[a] * shapeValues[b];
        for (let i = 0; i < dimension; i++) {
          for (let j = 0; j < dimension; j++) {
            const [row, column, entry] = [a * dimension + i, b * dimension + j, mass * modulus[3 * i + j]];
            residual[row] -= entry * (coordinates[column] + values[column] - through[j]);
            if (withTangent) tangent[row * layout.size + column] = -entry;
          }
        }
      }
    }
    return true;
  }
}
