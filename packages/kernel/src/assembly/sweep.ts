import type { Region } from "../cells/region.ts";
import { type Frames, turnCell } from "../frames.ts";
import type { Chunk } from "./chunks.ts";
import { Condensation } from "./condensation.ts";
import { addCellMatrix } from "./global-matrix.ts";

/** How much a sweep adds up: each level includes those before it. */
export const RESIDUAL = 0;
export const TANGENT = 1;
/** The tangent's share of the prescribed movement that is still to come. */
export const MOVE = 2;

/** Why a state is impossible. */
export const INSIDE_OUT = 1;
const OUT_OF_RANGE = 2;

/** What a sweep over the cells reads and writes: plain data, which threads can share. */
export interface SweepTables {
  readonly chunks: readonly Chunk[];
  /** By region: the place in `sums` of each cell's entries, and what its condensation keeps. */
  readonly slots: readonly Int32Array[];
  readonly condensed: readonly Float64Array[];
  readonly symmetric: boolean;
  readonly equation: Int32Array;
  readonly scale: Float64Array;
  readonly frames: Frames;
  /** Of one entry. */
  readonly level: Int32Array;
  /** The dead loads as they now stand. Only those on condensed unknowns are added here, since they must be condensed too. */
  readonly dead: Float64Array;
  readonly state: Float64Array;
  readonly move: Float64Array;
  readonly residual: Float64Array;
  readonly rightSide: Float64Array;
  readonly sums: Float64Array;
  /** By chunk: why it was given up, or 0, and at which of the region's cells. */
  readonly fault: Int32Array;
  readonly faultAt: Int32Array;
}

/** One thread's part in an assembly. */
export class Sweep {
  readonly condensations: readonly (Condensation | undefined)[];
  private readonly regions: readonly Region[];
  private readonly tables: SweepTables;

  constructor(regions: readonly Region[], tables: SweepTables) {
    this.regions = regions;
    this.tables = tables;
    this.condensations = regions.map((region, r) =>
      tables.condensed[r].length > 0 ? new Condensation(region, tables.condensed[r]) : undefined,
    );
  }

  addChunk(chunk: number): void {
    const { chunks, fault, faultAt } = this.tables;
    const { region, first, end } = chunks[chunk];
    let found = 0;
    let index = first;
    while (!found && index < end) found = this.addCell(region, index++);
    fault[chunk] = found;
    faultAt[chunk] = index - 1;
  }

  /** Adds the residual of region `r`'s cell in hand to the body's. */
  addResidual(r: number, index: number): void {
    const { residual, unknowns } = this.regions[r];
    const total = this.tables.residual;
    const first = index * residual.length;
    for (let k = 0; k < residual.length; k++) total[unknowns[first + k]] += residual[k];
  }

  /** Turns it to its nodes' axes, and adds its kept rows to the right side. With either, its tangent must be whole. */
  addRightSide(r: number, index: number): void {
    const { residual, tangent, unknowns, layout } = this.regions[r];
    const { kept, size, vectors } = layout;
    const { equation, rightSide, move, level, frames } = this.tables;
    turnCell(frames, this.regions[r], index);
    for (let j = 0; level[0] === MOVE && j < vectors; j++) {
      const distance = move[unknowns[index * size + j]];
      if (distance !== 0) for (let i = 0; i < kept; i++) residual[i] += tangent[i * size + j] * distance;
    }
    for (let i = 0; i < kept; i++) {
      const row = equation[unknowns[index * size + i]];
      if (row >= 0) rightSide[row] -= residual[i];
    }
  }

  addTangent(r: number, index: number): void {
    const { slots, sums, symmetric } = this.tables;
    addCellMatrix(this.regions[r], index, slots[r], symmetric, sums);
  }

  private addInnerLoads({ residual, unknowns, layout: { kept, size } }: Region, index: number): void {
    const { dead } = this.tables;
    for (let k = kept; k < size; k++) residual[k] -= dead[unknowns[index * size + k]];
  }

  private addCell(r: number, index: number): number {
    const { state, scale, symmetric, frames } = this.tables;
    const level = this.tables.level[0];
    const region = this.regions[r];
    if (!region.deform(index, state)) return INSIDE_OUT;
    if (!region.evaluate(level >= TANGENT)) return OUT_OF_RANGE;
    const condensation = this.condensations[r];
    if (condensation) this.addInnerLoads(region, index);
    this.addResidual(r, index);
    if (level === RESIDUAL) return 0;
    if (condensation || level === MOVE || !symmetric || frames.axes.size > 0) region.mirrorTangent();
    condensation?.condense(index, scale);
    this.addRightSide(r, index);
    this.addTangent(r, index);
    return 0;
  }
}
