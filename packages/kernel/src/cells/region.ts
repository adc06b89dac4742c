import type { Mesh } from "@isochor/mesh";
import type { Cell, Element, Field, FieldSpec, Setting } from "../formulation.ts";
import type { Problem } from "../problem.ts";
import { gatherCoordinates, measure, standardQuadrature } from "./geometry.ts";
import { type Layout, layOut } from "./layout.ts";
import { CellPoint, type CellSystem } from "./point.ts";

/** The cells of one type and one material. It stands for each of them in turn, and so allocates nothing. */
export class Region implements Cell, CellSystem {
  readonly setting: Setting;
  /** Index into the problem's parts. */
  readonly part: number;
  /** Indices into the mesh's cells. */
  readonly cells: readonly number[];
  readonly element: Element;
  readonly layout: Layout;
  /** The global index of each unknown of each cell. */
  readonly unknowns: Int32Array;
  readonly points: readonly CellPoint[];
  readonly extraPoints: readonly CellPoint[];
  readonly values: Float64Array;
  readonly residual: Float64Array;
  readonly tangent: Float64Array;
  withTangent = false;

  private readonly mesh: Mesh;
  private readonly allPoints: readonly CellPoint[];
  private readonly geometry: Float64Array;
  private readonly nodePositions: Float64Array;
  private readonly committedHistory: Float64Array;
  private readonly trialHistory: Float64Array;
  private current = 0;

  constructor(problem: Problem, setting: Setting, part: number, cells: readonly number[]) {
    this.mesh = problem.mesh;
    this.setting = setting;
    this.part = part;
    this.cells = cells;
    const specs: FieldSpec[] = [];
    this.element = problem.formulation.element(setting, (spec) => (specs.push(spec) - 1) as Field);
    this.layout = layOut(setting.cell, specs);
    const { size, displacements } = this.layout;
    this.unknowns = new Int32Array(cells.length * size);
    this.values = new Float64Array(size);
    this.residual = new Float64Array(size);
    this.tangent = new Float64Array(size * size);
    this.nodePositions = new Float64Array(displacements);

    const { history = [], extraQuadrature = { points: [], weights: [] } } = this.element;
    const standard = standardQuadrature(setting.cell);
    this.points = standard.points.map((xi, q) => new CellPoint(setting, this, xi, q, history.length));
    this.extraPoints = extraQuadrature.points.map((xi) => new CellPoint(setting, this, xi, 0, 0));
    this.allPoints = [...this.points, ...this.extraPoints];
    this.geometry = this.measureCells(
      [...standard.weights, ...extraQuadrature.weights],
      problem.thickness ?? 1,
    );

    const historySize = cells.length * this.points.length * history.length;
    this.committedHistory = Float64Array.from({ length: historySize }, (_, k) => history[k % history.length]);
    this.trialHistory = this.committedHistory.slice();
  }

  get coordinates(): Float64Array {
    return gatherCoordinates(this.mesh, this.cells[this.current], this.nodePositions);
  }

  /** Makes this the region's `index`th cell, undeformed. */
  moveTo(index: number): void {
    this.current = index;
    const { allPoints, geometry } = this;
    for (let q = 0; q < allPoints.length; q++) {
      allPoints[q].moveTo(geometry, (index * allPoints.length + q) * allPoints[q].geometrySize);
    }
  }

  /** Makes this the `index`th cell in the given state. Returns false if it is inside out there. */
  deform(index: number, state: Float64Array): boolean {
    this.moveTo(index);
    const { values, unknowns } = this;
    for (let k = 0; k < values.length; k++) values[k] = state[unknowns[index * values.length + k]];
    for (const point of this.allPoints) {
      point.deform(values);
      if (point.J <= 0) return false;
    }
    if (this.committedHistory.length > 0) this.recallHistory();
    return true;
  }

  /** Fills `residual` and `tangent` for the cell in hand. Returns false if its material cannot get there. */
  evaluate(withTangent: boolean): boolean {
    this.withTangent = withTangent;
    const { residual } = this;
    residual.fill(0);
    if (withTangent) this.tangent.fill(0);
    this.element.evaluate(this);
    if (this.trialHistory.length > 0) this.storeHistory();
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

  commitHistory(): void {
    this.committedHistory.set(this.trialHistory);
  }

  private recallHistory(): void {
    let at = (this.current * this.committedHistory.length) / this.cells.length;
    for (const { committed, history } of this.points) {
      for (let k = 0; k < history.length; k++) history[k] = committed[k] = this.committedHistory[at++];
    }
  }

  private storeHistory(): void {
    let at = (this.current * this.trialHistory.length) / this.cells.length;
    for (const { history } of this.points) {
      for (let k = 0; k < history.length; k++) this.trialHistory[at++] = history[k];
    }
  }

  private measureCells(weights: readonly number[], thickness: number): Float64Array {
    const { allPoints, cells } = this;
    const { geometrySize } = allPoints[0];
    const geometry = new Float64Array(cells.length * allPoints.length * geometrySize);
    let start = 0;
    for (const cell of cells) {
      const coordinates = gatherCoordinates(this.mesh, cell, this.nodePositions);
      for (let q = 0; q < allPoints.length; q++, start += geometrySize) {
        measure(allPoints[q], weights[q], coordinates, thickness, geometry, start);
      }
    }
    return geometry;
  }
}
