import type { SparseMatrix } from "@isochor/sparse";
import type { Body } from "../body.ts";
import type { Region } from "../cells/region.ts";
import { describeCell } from "../describe.ts";
import { Condensation } from "./condensation.ts";
import { deadLoads } from "./dead-loads.ts";
import { FollowerPressure } from "./follower-pressure.ts";
import { GlobalMatrix } from "./global-matrix.ts";

/** Adds up a body's residual and tangent. Each method returns why, if the state is impossible. */
export class Assembly {
  /** Internal minus external force, for every unknown: at a prescribed one, its reaction. */
  readonly residual: Float64Array;
  /** The applied nodal forces. */
  readonly external: Float64Array;
  /** With `tangent`, the linear system of a Newton update, condensed. */
  readonly rightSide: Float64Array;
  private readonly body: Body;
  private readonly dead: Float64Array;
  private readonly pressure: FollowerPressure;
  private readonly global: GlobalMatrix;
  private readonly condensations = new Map<Region, Condensation>();

  constructor(body: Body) {
    const { problem, unknowns, regions } = body;
    this.body = body;
    this.residual = new Float64Array(unknowns.count);
    this.external = new Float64Array(unknowns.displacements);
    this.rightSide = new Float64Array(unknowns.equations);
    this.dead = deadLoads(body);
    this.pressure = new FollowerPressure(problem);
    this.global = new GlobalMatrix(body, this.pressure.isEmpty);
    for (const region of regions) {
      if (region.layout.kept < region.layout.size) this.condensations.set(region, new Condensation(region));
    }
  }

  get tangent(): SparseMatrix {
    return this.global.matrix;
  }

  /** Fills `residual` and `external`. */
  evaluate(state: Float64Array, loadFactor: number): string | undefined {
    return this.assemble(state, loadFactor, false);
  }

  /** Fills `tangent` and `rightSide` too. `move` is how far each prescribed unknown has yet to go. */
  linearise(state: Float64Array, loadFactor: number, move?: Float64Array): string | undefined {
    const { equation } = this.body.unknowns;
    this.global.clear();
    this.rightSide.fill(0);
    for (let k = 0; k < this.dead.length; k++) {
      if (equation[k] >= 0) this.rightSide[equation[k]] = loadFactor * this.dead[k];
    }
    return this.assemble(state, loadFactor, true, move);
  }

  /** Writes the update of every unknown, from the solution of the linear system. */
  expand(solution: Float64Array, move: Float64Array | undefined, update: Float64Array): void {
    const { equation, global } = this.body.unknowns;
    for (let k = 0; k < global; k++) update[k] = equation[k] >= 0 ? solution[equation[k]] : (move?.[k] ?? 0);
    for (const condensation of this.condensations.values()) condensation.recover(update);
  }

  private assemble(
    state: Float64Array,
    loadFactor: number,
    withTangent: boolean,
    move?: Float64Array,
  ): string | undefined {
    const { residual, external, dead, pressure } = this;
    const { mesh } = this.body.problem;
    residual.fill(0);
    for (let k = 0; k < dead.length; k++) {
      external[k] = loadFactor * dead[k];
      residual[k] = -external[k];
    }
    for (const region of this.body.regions) {
      const { cells, unknowns, layout } = region;
      const condensation = this.condensations.get(region);
      const mirror =
        withTangent && (condensation !== undefined || move !== undefined || !this.tangent.symmetric);
      for (let index = 0; index < cells.length; index++) {
        if (!region.deform(index, state)) return `${describeCell(mesh, cells[index])} turns inside out`;
        if (!region.evaluate(withTangent)) {
          return `${describeCell(mesh, cells[index])} is strained beyond the range of its material law`;
        }
        if (mirror) region.mirrorTangent();
        if (!pressure.isEmpty) pressure.apply(region, index, loadFactor, external);
        for (let k = 0; k < layout.size; k++)
          residual[unknowns[index * layout.size + k]] += region.residual[k];
        if (!withTangent) continue;
        condensation?.condense(index, this.body.unknowns.scale);
        this.addToSystem(region, index, move);
      }
    }
    return undefined;
  }

  private addToSystem(region: Region, index: number, move?: Float64Array): void {
    const { residual, tangent, unknowns } = region;
    const { kept, size, displacements } = region.layout;
    const { equation } = this.body.unknowns;
    for (let j = 0; move && j < displacements; j++) {
      const distance = move[unknowns[index * size + j]];
      if (distance !== 0) for (let i = 0; i < kept; i++) residual[i] += tangent[i * size + j] * distance;
    }
    for (let i = 0; i < kept; i++) {
      const row = equation[unknowns[index * size + i]];
      if (row >= 0) this.rightSide[row] -= residual[i];
    }
    this.global.add(region, index);
  }
}
