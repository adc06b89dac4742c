import type { Region } from "../cells/region.ts";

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

  constructor(region: Region, solved: Float64Array) {
    this.region = region;
    this.solved = solved;
  }

  /** Condenses the region's `index`th cell, which is in hand, and keeps what `recover` needs. */
  condense(index: number, scale: Float64Array): void {
    const { solved } = this;
    const { tangent, residual, layout } = this.region;
    const { kept, size } = layout;
    this.region.condense(scale);
    let at = index * (size - kept) * (kept + 1);
    for (let i = kept; i < size; i++) {
      for (let j = 0; j < kept; j++) solved[at++] = tangent[i * size + j];
      solved[at++] = residual[i];
    }
  }

  /** Completes a Newton update of the kept unknowns with that of the inner ones. A rate has none of the residual. */
  recover(update: Float64Array, residualShare: 0 | 1): void {
    const { solved } = this;
    const { unknowns, cells, layout } = this.region;
    const { kept, size } = layout;
    let at = 0;
    for (let first = 0; first < cells.length * size; first += size) {
      for (let i = kept; i < size; i++) {
        let sum = 0;
        for (let j = 0; j < kept; j++) sum += solved[at++] * update[unknowns[first + j]];
        update[unknowns[first + i]] = -sum - residualShare * solved[at++];
      }
    }
  }
}
