import type { Quadrature } from "@isochor/mesh";
import { dimensionOf } from "../analysis.ts";
import type { Cell, Element, Setting } from "../formulation.ts";
import { interpolate } from "./interpolate.ts";
import type { CellKind } from "./kind.ts";
import { CONSTANT, checkLimit, Kinematics } from "./kinematics.ts";
import { basisAt, type Layout } from "./layout.ts";
import { CellPoint, type CellSystem, COUPLINGS, STRESS } from "./point.ts";
import { PointHistory } from "./point-history.ts";
import { limits, routines, scratch } from "./scratch.ts";
import type { RegionTables } from "./tables.ts";

const [RESIDUAL, TANGENT, TENSORS, MODULI] = [
  scratch.residual,
  scratch.tangent,
  scratch.tensors,
  scratch.moduli,
].map(({ byteOffset }) => byteOffset);

/**
 * One thread's view of the cells of one type and one material. It stands for each of them in turn, and so
 * allocates nothing. Its arrays are the thread's scratch, and hold until any region takes up another cell.
 */
export class Region implements Cell, CellSystem {
  readonly setting: Setting;
  readonly element: Element;
  readonly layout: Layout;
  readonly kinematics: Kinematics;
  readonly rule: Quadrature;
  readonly tables: RegionTables;
  readonly part: number;
  readonly cells: Int32Array;
  readonly unknowns: Int32Array;
  readonly points: readonly CellPoint[];
  readonly extraPoints: readonly CellPoint[];
  readonly coordinates: Float64Array;
  readonly values: Float64Array;
  readonly residual: Float64Array;
  readonly tangent: Float64Array;
  readonly coupled: Uint8Array;
  readonly symmetric: boolean;
  /** Those of the cell in hand, if they vary. */
  readonly fibres?: Float64Array;
  readonly thickness: number;
  readonly directors: Float64Array;
  withTangent = false;

  private readonly allPoints: readonly CellPoint[];
  private readonly histories: readonly PointHistory[];
  private current = 0;

  constructor({ setting, element, layout, standard, extra }: CellKind, tables: RegionTables) {
    const { size, displacements, fields } = layout;
    this.setting = setting;
    this.element = element;
    this.layout = layout;
    this.rule = standard;
    this.tables = tables;
    this.part = tables.part;
    this.cells = tables.cells;
    this.unknowns = tables.unknowns;
    this.coordinates = scratch.coordinates.subarray(0, displacements);
    this.values = scratch.values.subarray(0, size);
    this.residual = scratch.residual.subarray(0, size);
    this.tangent = scratch.tangent.subarray(0, size * size);
    this.symmetric = !(element.unsymmetric || setting.material.unsymmetric);
    this.fibres = tables.fibres && new Float64Array(setting.material.fibres.length);
    this.thickness = tables.thickness;
    this.directors = new Float64Array(tables.directors ? displacements : 0);
    this.coupled = new Uint8Array(fields.length);

    const count = standard.points.length;
    const points = [...standard.points, ...extra.points];
    const bases = points.map((xi, q) =>
      fields.map((field) => basisAt(setting.cell, field, xi, q < count ? q : 0)),
    );
    // One function for each unknown after the displacements.
    const functions = Array.from({ length: size - displacements }, () => points.map(() => 0));
    bases.forEach((atPoint, q) => {
      for (const { start, values } of atPoint) {
        for (let k = 0; k < values.length; k++) functions[start + k - displacements][q] = values[k];
      }
    });
    const rule = { points, weights: [...standard.weights, ...extra.weights] };
    this.kinematics = new Kinematics(setting, tables.thickness, rule, functions);
    // An unsymmetric cell needs room under its tangent, for the rows that become columns.
    checkLimit("unknowns", size, this.symmetric ? limits.unknowns : limits.unknowns / 2);
    checkLimit(
      "fields",
      fields.length,
      Math.floor((limits.tensors / this.kinematics.paddedCount - COUPLINGS) / 2),
    );

    this.histories = standard.points.map(
      () => new PointHistory(tables, element.history?.length, setting.material.history?.atRest.length),
    );
    this.allPoints = points.map(
      (xi, q) => new CellPoint(this, q, xi, bases[q], this.histories[q] ?? new PointHistory(tables)),
    );
    this.points = this.allPoints.slice(0, count);
    this.extraPoints = this.allPoints.slice(count);
  }

  /** Makes this the region's `index`th cell, undeformed; seen at other points than its own, if they are given. */
  moveTo(index: number, kinematics = this.kinematics): void {
    const { coordinates, unknowns, fibres } = this;
    const all = this.tables.coordinates;
    const first = index * this.layout.size;
    // Displacements are numbered as coordinates are.
    for (let k = 0; k < coordinates.length; k++) coordinates[k] = all[unknowns[first + k]];
    const { directors } = this.tables;
    if (directors)
      for (let k = 0; k < coordinates.length; k++) this.directors[k] = directors[unknowns[first + k]];
    fibres?.set(
      (this.tables.fibres as Float64Array).subarray(index * fibres.length, (index + 1) * fibres.length),
    );
    this.current = index;
    kinematics.place();
  }

  /** Gives the cell in hand its unknowns from `state`, and its points their F. */
  displace(state: Float64Array): void {
    const { values, unknowns } = this;
    const first = this.current * values.length;
    for (let k = 0; k < values.length; k++) values[k] = state[unknowns[first + k]];
    routines.deform();
  }

  /** Makes this the `index`th cell in the given state. Returns false if it is inside out there. */
  deform(index: number, state: Float64Array): boolean {
    this.moveTo(index);
    this.displace(state);
    for (let q = 0; q < this.allPoints.length; q++) if (scratch.volumeRatios[q] <= 0) return false;
    if (this.tables.committedHistory.length > 0) for (let q = 0; q < this.points.length; q++) this.recall(q);
    return true;
  }

  /** Fills `residual` and `tangent` for the cell in hand. Returns false if its material cannot get there. */
  evaluate(withTangent: boolean): boolean {
    this.integrate(this.element, withTangent);
    const { histories } = this;
    if (this.tables.trialHistory.length > 0)
      for (let q = 0; q < histories.length; q++) histories[q].store(this.current * histories.length + q);
    const { residual } = this;
    let sum = 0;
    for (let k = 0; k < residual.length; k++) sum += residual[k];
    return Number.isFinite(sum);
  }

  /** Sums what an element adds at the points. */
  integrate(element: Pick<Element, "evaluate">, withTangent: boolean): void {
    const { kinematics, coupled, allPoints, symmetric } = this;
    const { size, displacements, fields } = this.layout;
    this.withTangent = withTangent;
    routines.clear(RESIDUAL, size);
    routines.clear(
      TENSORS,
      kinematics.tensorStart(COUPLINGS + (withTangent ? (symmetric ? 1 : 2) * fields.length : 0), 0),
    );
    if (withTangent) {
      routines.clear(TANGENT, size * size);
      routines.clear(MODULI, 81 * kinematics.paddedCount);
      for (let q = 0; q < allPoints.length; q++) allPoints[q].stressed = false;
    }
    element.evaluate(this);
    routines.project(STRESS, CONSTANT, 1, RESIDUAL, 0);
    if (!withTangent) return;
    routines.addStiffness(size, symmetric);
    for (let field = 0; field < fields.length; field++) {
      if (!coupled[field]) continue;
      const { start, count } = fields[field];
      const first = kinematics.ownFunctions + start - displacements;
      routines.project(COUPLINGS + field, first, count, TANGENT + 8 * start * size, size);
      if (symmetric) continue;
      const spare = size * size;
      routines.clear(TANGENT + 8 * spare, count * size);
      routines.project(COUPLINGS + fields.length + field, first, count, TANGENT + 8 * spare, size);
      for (let k = 0; k < count; k++) {
        for (let j = 0; j < displacements; j++)
          this.tangent[j * size + start + k] = scratch.tangent[spare + k * size + j];
      }
    }
  }

  /** Eliminates the inner unknowns from the whole tangent and the residual. `scale` makes pivots comparable. */
  condense(scale: Float64Array): void {
    const { kept, size } = this.layout;
    for (let k = kept; k < size; k++) scratch.scales[k] = scale[this.unknowns[this.current * size + k]];
    routines.condense(kept, size);
  }

  /** Adds the displacement of the cell in hand, at reference coordinates, to the `place`th vector of `out`. */
  addDisplacement(
    xi: readonly number[],
    out: Float64Array,
    place: number,
    shapeValues = this.setting.cell.values(xi),
  ): void {
    const dimension = dimensionOf(this.setting.analysis);
    interpolate(shapeValues, this.values, dimension, out, place);
    for (const { displaces, start } of this.layout.fields) {
      if (displaces) out[place * dimension + displaces.direction] += displaces.shape(xi) * this.values[start];
    }
  }

  /** Makes the tangent whole. */
  mirrorTangent(): void {
    if (!this.symmetric) return;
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

  /** Gives a point of the cell in hand its committed history. */
  recall(q: number): CellPoint {
    this.histories[q].recall(this.current * this.histories.length + q);
    return this.points[q];
  }

  /** Changes one of the committed values of the law, at a point of the cell in hand. */
  amend(q: number, place: number, value: number): void {
    this.histories[q].amend(this.current * this.histories.length + q, place, value);
  }
}
