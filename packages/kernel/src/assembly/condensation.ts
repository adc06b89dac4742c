import type { Region } from "../cells/region.ts";
import { eliminate } from "./dense.ts";

/** How many numbers a region's condensation keeps. */
export function condensedLength({ cells, layout: { kept, size } }: Region): number {
  return cells.length * (size - kept) * (kept + 1);
}

/**
 * Static condensation of a region's inner unknowns i onto its kept ones k:
 * K_kk − K_ki K_ii⁻¹ K_ik and r_k − K_ki K_ii⁻¹ r_i. They stay unknowns that Newton's method updates.
 */
export class Condensation {
  private readonly region: Region;
  /** K_ii⁻¹ [K_ik r_i] of every cell. */
  private readonly solved: Float64Array;
  /** The rows [K_ik r_i K_ii] of the cell in hand. */
  private readonly rows: Float64Array[];

  constructor(region: Region, solved: Float64Array) {
    const { kept, size } = region.layout;
    this.region = region;
    this.solved = solved;
    this.rows = Array.from({ length: size - kept }, () => new Float64Array(size + 1));
  }

  /** Condenses the region's full tangent and its residual in place. `scale` makes pivots comparable. */
  condense(index: number, scale: Float64Array): void {
    const { rows, solved } = this;
    const { tangent, residual, layout, unknowns } = this.region;
    const { kept, size } = layout;
    for (let i = 0; i < rows.length; i++) {
      const factor = scale[unknowns[index * size + kept + i]];
      const row = rows[i];
      const source = (kept + i) * size;
      for (let j = 0; j < kept; j++) row[j] = factor * tangent[source + j];
      row[kept] = factor * residual[kept + i];
      for (let j = kept; j < size; j++) row[j + 1] = factor * tangent[source + j];
    }
    eliminate(rows, kept + 1);
    for (let i = 0; i < rows.length; i++) {
      const row = rows[i];
      const target = (index * rows.length + i) * (kept + 1);
      for (let j = 0; j <= kept; j++) solved[target + j] = row[j];
      for (let k = 0; k < kept; k++) {
        const coupling = tangent[k * size + kept + i];
        if (coupling === 0) continue;
        for (let j = 0; j < kept; j++) tangent[k * size + j] -= coupling * row[j];
        residual[k] -= coupling * row[kept];
      }
    }
  }

  /** Completes a Newton update of the kept unknowns with that of the inner ones. */
  recover(update: Float64Array): void {
    const { solved } = this;
    const { unknowns, cells, layout } = this.region;
    const { kept, size } = layout;
    let at = 0;
    for (let first = 0; first < cells.length * size; first += size) {
      for (let i = kept; i < size; i++) {
        let sum = 0;
        for (let j = 0; j < kept; j++) sum += solved[at++] * update[unknowns[first + j]];
        update[unknowns[first + i]] = -sum - solved[at++];
      }
    }
  }
}
