import { type InternalVariable, internalVariables } from "@isochor/materials";
import { determinant, tensor2, vonMises } from "@isochor/tensor";
import type { FieldValues } from "./fields.ts";
import { FULL_STRESS, type Readings } from "./samples.ts";

const VOLUME_RATIO = 6;

/** Puts all that is averaged at a place in one row: the stresses, J, and whatever else the body has. */
export class Packing {
  readonly width: number;
  private readonly columns: {
    name: "stress" | "thickness" | InternalVariable;
    start: number;
    size: number;
  }[];

  constructor(like: Readings) {
    let width = VOLUME_RATIO + 1;
    this.columns = [{ name: "stress", start: 0, size: 6 }];
    for (const [key, size] of Object.entries({ thickness: 1, ...internalVariables })) {
      const name = key as "thickness" | InternalVariable;
      if (!like[name]) continue;
      this.columns.push({ name, start: width, size });
      width += size;
    }
    this.width = width;
  }

  pack(readings: Readings): Float64Array {
    const { width } = this;
    const count = readings.stress.length / 6;
    const rows = new Float64Array(width * count);
    for (const { name, start, size } of this.columns) {
      const values = readings[name] as Float64Array;
      for (let place = 0; place < count; place++)
        for (let k = 0; k < size; k++) rows[place * width + start + k] = values[place * size + k];
    }
    const F = tensor2();
    for (let place = 0; place < count; place++) {
      for (let k = 0; k < 9; k++) F[k] = readings.deformation[9 * place + k];
      rows[place * width + VOLUME_RATIO] = determinant(F);
    }
    return rows;
  }

  unpack(rows: Float64Array): FieldValues {
    const { width } = this;
    const count = rows.length / width;
    const each = (value: (at: number) => number): Float64Array =>
      new Float64Array(count).map((_, place) => value(place * width));
    const columns = this.columns.map(({ name, start, size }) => {
      // Extrapolation overshoots at the edge of a plastic zone.
      const least = size === 1 ? 0 : -Infinity;
      const entry = (k: number): number => rows[Math.floor(k / size) * width + start + (k % size)];
      return [name, new Float64Array(size * count).map((_, k) => Math.max(entry(k), least))];
    });
    const full = tensor2();
    const { stress, ...others } = Object.fromEntries(columns);
    return {
      stress,
      pressure: each((at) => -(rows[at] + rows[at + 1] + rows[at + 2]) / 3),
      vonMises: each((at) => {
        for (let k = 0; k < 9; k++) full[k] = rows[at + FULL_STRESS[k]];
        return vonMises(full);
      }),
      volumeRatio: each((at) => rows[at + VOLUME_RATIO]),
      ...others,
    };
  }
}
