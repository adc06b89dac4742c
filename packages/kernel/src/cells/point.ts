import type { Response } from "@isochor/materials";
import type { Tensor2 } from "@isochor/tensor";
import type { Field, Point, Setting } from "../formulation.ts";
import { Kinematics } from "./kinematics.ts";
import { type BasisAtPoint, basisAt, type Layout } from "./layout.ts";
import type { Stiffness } from "./stiffness.ts";

/** A cell's unknowns and what its points add up to. Only the lower triangle of `tangent` is kept. */
export interface CellSystem {
  readonly layout: Layout;
  readonly values: Float64Array;
  readonly residual: Float64Array;
  readonly tangent: Float64Array;
  readonly withTangent: boolean;
  readonly stiffness: Stiffness;
  /** Scratch, as long as the displacements. */
  readonly row: Float64Array;
}

export class CellPoint extends Kinematics implements Point {
  readonly committed: Float64Array;
  readonly history: Float64Array;
  private readonly cell: CellSystem;
  private readonly bases: readonly BasisAtPoint[];

  constructor(setting: Setting, cell: CellSystem, xi: readonly number[], index: number, historySize: number) {
    super(setting.cell, setting.analysis, xi);
    this.cell = cell;
    this.bases = cell.layout.fields.map((field) => basisAt(setting.cell, field, xi, index));
    this.committed = new Float64Array(historySize);
    this.history = new Float64Array(historySize);
  }

  value(field: Field): number {
    const { start, values } = this.bases[field];
    let sum = 0;
    for (let k = 0; k < values.length; k++) sum += values[k] * this.cell.values[start + k];
    return sum;
  }

  addStress({ stress, tangent }: Response): void {
    const { cell } = this;
    this.project(stress, this.volume, cell.residual, 0);
    if (cell.withTangent) cell.stiffness.add(this, tangent);
  }

  addResidual(field: Field, derivative: number): void {
    const { start, values } = this.bases[field];
    for (let k = 0; k < values.length; k++)
      this.cell.residual[start + k] += this.volume * derivative * values[k];
  }

  addCoupling(field: Field, derivative: Tensor2): void {
    const { tangent, layout, withTangent, row } = this.cell;
    if (!withTangent) return;
    const { start, values } = this.bases[field];
    if (values.length === 1) {
      this.project(derivative, this.volume * values[0], tangent, start * layout.size);
      return;
    }
    this.project(derivative, this.volume, row.fill(0), 0);
    for (let k = 0; k < values.length; k++) {
      const value = values[k];
      const at = (start + k) * layout.size;
      for (let j = 0; j < row.length; j++) tangent[at + j] += value * row[j];
    }
  }

  addTangent(first: Field, second: Field, derivative: number): void {
    const { tangent, layout, withTangent } = this.cell;
    if (!withTangent || derivative === 0) return;
    const swap = this.bases[first].start < this.bases[second].start;
    const rows = this.bases[swap ? second : first];
    const columns = this.bases[swap ? first : second];
    for (let k = 0; k < rows.values.length; k++) {
      const row = (rows.start + k) * layout.size + columns.start;
      const factor = this.volume * derivative * rows.values[k];
      for (let l = 0; l < columns.values.length; l++) tangent[row + l] += factor * columns.values[l];
    }
  }
}
