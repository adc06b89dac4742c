import type { FastMatrix, Job } from "@isochor/sparse";
import { type Amplitude, type Factors, factorsAt } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { describeCell } from "../describe.ts";
import { toGlobal, toLocal } from "../frames.ts";
import type { Resources } from "../resources.ts";
import { Centrifugal } from "./centrifugal.ts";
import { type Chunk, groupChunks } from "./chunks.ts";
import { condensedLength } from "./condensation.ts";
import { deadLoads } from "./dead-loads.ts";
import { EdgeMoments } from "./edge-moments.ts";
import { FollowerPressure } from "./follower-pressure.ts";
import { globalMatrix } from "./global-matrix.ts";
import type { LiveLoad } from "./live-load.ts";
import { INSIDE_OUT, MOVE, RESIDUAL, Sweep, type SweepTables, TANGENT } from "./sweep.ts";
import { shareSweep } from "./task.ts";

/** Adds up a body's residual and tangent. Each method returns why, if the state is impossible. */
export class Assembly {
  /** Internal minus external force, for every unknown: at a prescribed one, its reaction. */
  readonly residual: Float64Array;
  /** The applied nodal forces. */
  readonly external: Float64Array;
  /** The forces of obstacles, which are not among them. */
  readonly pressing: Float64Array;
  /** The linear system of a Newton update, condensed. */
  readonly tangent: FastMatrix;
  readonly rightSide: Float64Array;
  /** The part of `external` that does not follow the body. */
  readonly dead: Float64Array;
  private readonly body: Body;
  private readonly deadLoads: Map<Amplitude, Float64Array>;
  private readonly followers: readonly LiveLoad[];
  private readonly groups: readonly Chunk[][];
  private readonly tables: SweepTables;
  private readonly sweep: Sweep;
  private readonly job: Job;

  /** If the resources share the assembly, the body must be in shared memory. */
  constructor(body: Body, resources: Resources) {
    const { unknowns, regions, memory } = body;
    this.body = body;
    this.residual = memory.doubles(unknowns.count);
    this.external = new Float64Array(unknowns.vectors);
    this.pressing = new Float64Array(unknowns.vectors);
    this.rightSide = memory.doubles(unknowns.equations);
    this.deadLoads = deadLoads(body);
    const dead = memory.doubles(unknowns.count);
    this.dead = dead.subarray(0, unknowns.vectors);
    const pressure = new FollowerPressure(body);
    const moments = new EdgeMoments(body);
    this.followers = [pressure, new Centrifugal(body), moments];
    const symmetric =
      regions.every((region) => region.symmetric) &&
      moments.patches.length === 0 &&
      body.contact.isConservative &&
      pressure.isConservative();
    const { matrix, slots } = globalMatrix(body, symmetric, resources.team);
    this.tangent = matrix;
    this.groups = groupChunks(body);
    const chunks = this.groups.flat();
    this.tables = {
      chunks,
      slots,
      condensed: regions.map((region) => memory.doubles(condensedLength(region))),
      symmetric: matrix.symmetric,
      equation: unknowns.equation,
      scale: unknowns.scale,
      frames: unknowns.frames,
      level: memory.ints(1),
      dead,
      state: memory.doubles(unknowns.count),
      move: memory.doubles(unknowns.global),
      residual: this.residual,
      rightSide: this.rightSide,
      sums: matrix.values,
      fault: memory.ints(chunks.length),
      faultAt: memory.ints(chunks.length),
    };
    this.sweep = new Sweep(regions, this.tables);
    this.job = shareSweep(resources, body, this.sweep, this.tables);
  }

  /** Fills `residual` and `external`. */
  evaluate(state: Float64Array, loadFactor: number): string | undefined {
    return this.assemble(state, loadFactor, RESIDUAL);
  }

  /** Fills `tangent` and `rightSide` too. `move` is how far each prescribed unknown has yet to go. */
  linearise(state: Float64Array, loadFactor: number, move?: Float64Array): string | undefined {
    this.tangent.clear();
    this.rightSide.fill(0);
    if (move) this.tables.move.set(move);
    return this.assemble(state, loadFactor, move ? MOVE : TANGENT);
  }

  /** Writes the update of every unknown, from the solution of the last linear system. */
  expand(
    solution: Float64Array,
    move: Float64Array | undefined,
    update: Float64Array,
    residualShare: 0 | 1 = 1,
  ): void {
    const { equation, global, frames } = this.body.unknowns;
    for (let k = 0; k < global; k++) update[k] = equation[k] >= 0 ? solution[equation[k]] : (move?.[k] ?? 0);
    toGlobal(frames, update);
    for (const condensation of this.sweep.condensations) condensation?.recover(update, residualShare);
  }

  /** The same for a solution that is a rate, or a mode. */
  rate(solution: Float64Array, move?: Float64Array): Float64Array {
    const rate = new Float64Array(this.body.unknowns.count);
    this.expand(solution, move, rate, 0);
    return rate;
  }

  dispose(): void {
    this.job.release();
    this.tangent.dispose();
  }

  private assemble(state: Float64Array, loadFactor: number, level: number): string | undefined {
    const { residual, external, dead, rightSide, tables } = this;
    const { equation } = tables;
    const factors = factorsAt(loadFactor);
    this.setDeadLoads(factors);
    const local = toLocal(tables.frames, dead);
    tables.level[0] = level;
    tables.state.set(state);
    residual.fill(0, dead.length);
    for (let k = 0; k < dead.length; k++) {
      external[k] = dead[k];
      residual[k] = -dead[k];
      if (level >= TANGENT && equation[k] >= 0) rightSide[equation[k]] = local[k];
    }
    let first = 0;
    for (const { length } of this.groups) {
      this.job.run(length, first);
      for (const end = first + length; first < end; first++) {
        if (tables.fault[first] !== 0) return this.describeFault(first);
      }
    }
    for (const load of this.followers) this.addLive(load, state, factors, external);
    this.body.contact.place(this.body.problem, factors);
    this.addLive(this.body.contact, state, factors, this.pressing.fill(0));
    return undefined;
  }

  private setDeadLoads(factors: Factors): void {
    const dead = this.tables.dead.fill(0);
    for (const [amplitude, forces] of this.deadLoads) {
      const factor = factors(amplitude);
      for (let k = 0; k < dead.length; k++) dead[k] += factor * forces[k];
    }
  }

  /** Adds its forces to `forces` too. */
  private addLive(load: LiveLoad, state: Float64Array, factors: Factors, forces: Float64Array): void {
    const { sweep } = this;
    const withTangent = this.tables.level[0] >= TANGENT;
    for (const patch of load.patches) {
      if (!load.apply(patch, state, factors, withTangent)) continue;
      const region = this.body.regions[patch.region];
      const { size, vectors } = region.layout;
      for (let k = 0; k < vectors; k++) forces[region.unknowns[patch.index * size + k]] -= region.residual[k];
      sweep.addResidual(patch.region, patch.index);
      if (!withTangent) continue;
      sweep.addRightSide(patch.region, patch.index);
      // The skew parts of a conservative load's patches cancel in the sum.
      if (this.tangent.symmetric) region.symmetriseTangent();
      sweep.addTangent(patch.region, patch.index);
    }
  }

  private describeFault(chunk: number): string {
    const { chunks, fault, faultAt } = this.tables;
    const { problem, regions } = this.body;
    const cell = describeCell(problem.mesh, regions[chunks[chunk].region].cells[faultAt[chunk]]);
    return fault[chunk] === INSIDE_OUT
      ? `${cell} turns inside out`
      : `${cell} is strained beyond the range of its material law`;
  }
}
