import type { Memory, Response } from "@isochor/materials";
import type { Tensor2 } from "@isochor/tensor";
import type { Field, Point } from "../formulation.ts";
import type { Kinematics } from "./kinematics.ts";
import type { BasisAtPoint, Layout } from "./layout.ts";
import type { PointHistory } from "./point-history.ts";
import { scratch } from "./scratch.ts";

const { values: unknowns, residual, tangent, tensors, moduli } = scratch;

/** The slots of `scratch.tensors`: the stress, then each field's coupling, and then any transposed ones. */
export const STRESS = 0;
export const COUPLINGS = 1;

/** What the points of a cell share. If its tangent is symmetric, only the lower triangle is added up. */
export interface CellSystem {
  readonly layout: Layout;
  readonly kinematics: Kinematics;
  readonly withTangent: boolean;
  readonly symmetric: boolean;
  readonly fibres?: Float64Array;
  /** By field: whether any point has coupled it to F. */
  readonly coupled: Uint8Array;
}

export class CellPoint implements Point {
  readonly xi: readonly number[];
  readonly shapeValues: Float64Array;
  readonly F: Tensor2;
  readonly normal: Float64Array;
  readonly fibres?: Float64Array;
  readonly committed: Float64Array;
  readonly history: Float64Array;
  readonly memory?: Memory;
  /** Whether `addStress` has been called in this evaluation. */
  stressed = false;
  private readonly cell: CellSystem;
  private readonly index: number;
  private readonly bases: readonly BasisAtPoint[];

  constructor(
    cell: CellSystem,
    index: number,
    xi: readonly number[],
    bases: readonly BasisAtPoint[],
    { ofElement, ofLaw }: PointHistory,
  ) {
    this.xi = xi;
    this.shapeValues = cell.kinematics.shapeValues[index];
    this.F = cell.kinematics.deformation(index);
    this.normal = scratch.normals.subarray(3 * index, 3 * index + 3);
    this.fibres = cell.fibres;
    this.cell = cell;
    this.index = index;
    this.bases = bases;
    this.committed = ofElement.committed;
    this.history = ofElement.trial;
    this.memory = ofLaw;
  }

  get volume(): number {
    return scratch.volumes[this.index];
  }

  get J(): number {
    return scratch.volumeRatios[this.index];
  }

  value(field: Field): number {
    const { start, values } = this.bases[field];
    let sum = 0;
    for (let k = 0; k < values.length; k++) sum += values[k] * unknowns[start + k];
    return sum;
  }

  addStress({ stress, tangent: A }: Response): void {
    this.addTensor(STRESS, stress);
    if (!this.cell.withTangent) return;
    const at = 81 * this.index;
    // Copying is several times faster than adding.
    if (this.stressed) for (let k = 0; k < 81; k++) moduli[at + k] += A[k];
    else moduli.set(A, at);
    this.stressed = true;
  }

  addResidual(field: Field, derivative: number): void {
    const { start, values } = this.bases[field];
    const factor = this.volume * derivative;
    for (let k = 0; k < values.length; k++) residual[start + k] += factor * values[k];
  }

  addCoupling(field: Field, derivative: Tensor2, transposed = derivative): void {
    const { coupled, withTangent, symmetric } = this.cell;
    if (!withTangent) return;
    coupled[field] = 1;
    this.addTensor(COUPLINGS + field, derivative);
    if (!symmetric) this.addTensor(COUPLINGS + coupled.length + field, transposed);
  }

  addTangent(first: Field, second: Field, derivative: number, transposed = derivative): void {
    const { withTangent, symmetric } = this.cell;
    if (!withTangent) return;
    const rows = this.bases[first];
    const columns = this.bases[second];
    if (!symmetric || rows.start >= columns.start) this.addBlock(rows, columns, derivative);
    if (symmetric ? rows.start < columns.start : first !== second) this.addBlock(columns, rows, transposed);
  }

  private addBlock(rows: BasisAtPoint, columns: BasisAtPoint, derivative: number): void {
    if (derivative === 0) return;
    const { layout, symmetric } = this.cell;
    for (let k = 0; k < rows.values.length; k++) {
      const row = (rows.start + k) * layout.size + columns.start;
      const factor = this.volume * derivative * rows.values[k];
      const end = symmetric && rows === columns ? k + 1 : columns.values.length;
      for (let l = 0; l < end; l++) tangent[row + l] += factor * columns.values[l];
    }
  }

  private addTensor(slot: number, T: Tensor2): void {
    const at = this.cell.kinematics.tensorStart(slot, this.index);
    for (let k = 0; k < 9; k++) tensors[at + k] += T[k];
  }
}
