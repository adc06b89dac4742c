import type { Cell, Element, Setting } from "../formulation.ts";
import type { CellKind } from "./kind.ts";
import type { Layout } from "./layout.ts";
import { CellPoint, type CellSystem } from "./point.ts";
import { Stiffness } from "./stiffness.ts";
import type { RegionTables } from "./tables.ts";

/**
 * One thread's view of the cells of one type and one material. It stands for each of them in turn, and so
 * allocates nothing.
 */
export class Region implements Cell, CellSystem {
  readonly setting: Setting;
  readonly element: Element;
  readonly layout: Layout;
  readonly tables: RegionTables;
  readonly part: number;
  readonly cells: Int32Array;
  readonly unknowns: Int32Array;
  readonly points: readonly CellPoint[];
  readonly extraPoints: readonly CellPoint[];
  readonly values: Float64Array;
  readonly residual: Float64Array;
  readonly tangent: Float64Array;
  readonly stiffness: Stiffness;
  readonly row: Float64Array;
  withTangent = false;

  private readonly allPoints: readonly CellPoint[];
  private readonly nodePositions: Float64Array;
  private current = 0;

  constructor({ setting, element, layout, standard, extra }: CellKind, tables: RegionTables) {
    this.setting = setting;
    this.element = element;
    this.layout = layout;
    this.tables = tables;
    this.part = tables.part;
    this.cells = tables.cells;
    this.unknowns = tables.unknowns;
    const { size, displacements } = layout;
    this.values = new Float64Array(size);
    this.residual = new Float64Array(size);
    this.tangent = new Float64Array(size * size);
    this.stiffness = new Stiffness(setting.cell.dimension, setting.cell.nodes.length, size);
    this.row = new Float64Array(displacements);
    this.nodePositions = new Float64Array(displacements);

    const historySize = element.history?.length ?? 0;
    this.points = standard.points.map((xi, q) => new CellPoint(setting, this, xi, q, historySize));
    this.extraPoints = extra.points.map((xi) => new CellPoint(setting, this, xi, 0, 0));
    this.allPoints = [...this.points, ...this.extraPoints];
  }

  get coordinates(): Float64Array {
    const { nodePositions, unknowns } = this;
    const first = this.current * this.layout.size;
    // Displacements are numbered as coordinates are.
    for (let k = 0; k < nodePositions.length; k++)
      nodePositions[k] = this.tables.coordinates[unknowns[first + k]];
    return nodePositions;
  }

  /** Makes this the region's `index`th cell, undeformed. */
  moveTo(index: number): void {
    this.current = index;
    const { allPoints } = this;
    const { geometry } = this.tables;
    for (let q = 0; q < allPoints.length; q++) {
      allPoints[q].moveTo(geometry, (index * allPoints.length + q) * allPoints[q].geometrySize);
    }
  }

  /** Fills `values` with the `index`th cell's unknowns. */
  gather(index: number, state: Float64Array): void {
    const { values, unknowns } = this;
    for (let k = 0; k < values.length; k++) values[k] = state[unknowns[index * values.length + k]];
  }

  /** Makes this the `index`th cell in the given state. Returns false if it is inside out there. */
  deform(index: number, state: Float64Array): boolean {
    this.moveTo(index);
    this.gather(index, state);
    for (const point of this.allPoints) {
      point.deform(this.values);
      if (point.J <= 0) return false;
    }
    if (this.tables.committedHistory.length > 0) this.recallHistory();
    return true;
  }

  /** Fills `residual` and `tangent` for the cell in hand. Returns false if its material cannot get there. */
  evaluate(withTangent: boolean): boolean {
    this.withTangent = withTangent;
    const { residual } = this;
    residual.fill(0);
    if (withTangent) {
      this.stiffness.begin();
      this.tangent.fill(0, this.layout.displacements * this.layout.size);
    }
    this.element.evaluate(this);
    if (withTangent) this.stiffness.finish(this.tangent);
    if (this.tables.trialHistory.length > 0) this.storeHistory();
    let sum = 0;
    for (let k = 0; k < residual.length; k++) sum += residual[k];
    return Number.isFinite(sum);
  }

  /** Fills the tangent's upper triangle from its lower one. */
  mirrorTangent(): void {
    const { tangent } = this;
    const { size } = this.layout;
    for (let i = 1; i < size; i++) {
      for (let j = 0; j < i; j++) tangent[j * size + i] = tangent[i * size + j];
    }
  }

  /** Puts the symmetric part of the whole tangent in its lower triangle. */
  symmetriseTangent(): void {
    const { tangent } = this;
    const { size } = this.layout;
    for (let i = 1; i < size; i++) {
      for (let j = 0; j < i; j++) tangent[i * size + j] = (tangent[i * size + j] + tangent[j * size + i]) / 2;
    }
  }

  commitHistory(): void {
    this.tables.committedHistory.set(this.tables.trialHistory);
  }

  private recallHistory(): void {
    let at = (this.current * this.tables.committedHistory.length) / this.cells.length;
    for (const { committed, history } of this.points) {
      for (let k = 0; k < history.length; k++) history[k] = committed[k] = this.tables.committedHistory[at++];
    }
  }

  private storeHistory(): void {
    let at = (this.current * this.tables.trialHistory.length) / this.cells.length;
    for (const { history } of this.points) {
      for (let k = 0; k < history.length; k++) this.tables.trialHistory[at++] = history[k];
    }
  }
}
