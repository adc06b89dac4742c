import type { Samples } from "@isochor/kernel";
import { type Mesh, referenceCell } from "@isochor/mesh";

/** By cell. All but the volume and the two means are integrals of squares. */
export interface CellStresses {
  readonly volume: Float64Array;
  readonly pressure: Float64Array;
  /** Six numbers a cell, whose squares add up to its norm's. */
  readonly deviator: Float64Array;
  /** Of the deviator, and in a linear cell of its difference from its mean. */
  readonly shear: Float64Array;
  readonly shearVariation: Float64Array;
  /** Of the pressure's difference from its best fit: a linear function, or in a linear cell a constant and what bending explains. */
  readonly pressureNoise: Float64Array;
}

/** Pure bending varies the pressure by at most this share of the deviator's variation, both squared. */
const BENDING_PRESSURE = 0.5;

export function cellStresses({ cells, dimension }: Mesh, samples: Samples): CellStresses {
  const { start, stress } = samples;
  const [volume, pressure, shear, shearVariation, pressureNoise] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(cells.length),
  );
  const means = new Float64Array(6 * cells.length);
  const pressures = samples.volume.map(
    (_, q) => -(stress[6 * q] + stress[6 * q + 1] + stress[6 * q + 2]) / 3,
  );
  for (let cell = 0; cell < cells.length; cell++) {
    const mean = means.subarray(6 * cell, 6 * cell + 6);
    for (let q = start[cell]; q < start[cell + 1]; q++) {
      const weight = samples.volume[q];
      volume[cell] += weight;
      pressure[cell] += weight * pressures[q];
      for (let k = 0; k < 6; k++) {
        const deviator = k < 3 ? stress[6 * q + k] + pressures[q] : Math.SQRT2 * stress[6 * q + k];
        mean[k] += weight * deviator;
        shear[cell] += weight * deviator * deviator;
      }
    }
    pressure[cell] /= volume[cell];
    const isLinear = referenceCell(cells[cell].type).order === 1;
    let uniform = 0;
    for (let k = 0; k < 6; k++) {
      mean[k] /= volume[cell];
      uniform += volume[cell] * mean[k] ** 2;
    }
    if (isLinear) shearVariation[cell] = Math.max(0, shear[cell] - uniform);
    for (let q = start[cell]; q < start[cell + 1]; q++) pressures[q] -= pressure[cell];
    if (!isLinear) removeSlopes(samples, dimension, start[cell], start[cell + 1], pressures);
    for (let q = start[cell]; q < start[cell + 1]; q++)
      pressureNoise[cell] += samples.volume[q] * pressures[q] ** 2;
    pressureNoise[cell] = Math.max(0, pressureNoise[cell] - BENDING_PRESSURE * shearVariation[cell]);
  }
  return { volume, pressure, deviator: means, shear, shearVariation, pressureNoise };
}

/** Takes the best linear function out of the values at one cell's points, by Gram and Schmidt's method. */
function removeSlopes(
  { volume, coordinates }: Samples,
  dimension: number,
  first: number,
  end: number,
  values: Float64Array,
): void {
  const weights = volume.subarray(first, end);
  const removeFrom = (target: Float64Array, direction: Float64Array): void => {
    let [along, square] = [0, 0];
    for (let q = 0; q < weights.length; q++) {
      along += weights[q] * target[q] * direction[q];
      square += weights[q] * direction[q] ** 2;
    }
    for (let q = 0; q < weights.length; q++) target[q] -= (along / square) * direction[q];
  };
  const basis: Float64Array[] = [weights.map(() => 1)];
  for (let axis = 0; axis < dimension; axis++) {
    const direction = weights.map((_, q) => coordinates[(first + q) * dimension + axis]);
    for (const earlier of basis) removeFrom(direction, earlier);
    basis.push(direction);
    removeFrom(values.subarray(first, end), direction);
  }
}
