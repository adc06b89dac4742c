import { type Body, discretise } from "./body.ts";
import { type CellTangent, cellTangents } from "./cell-tangents.ts";
import { type Fields, recoverFields } from "./fields.ts";
import { ownMemory, sharedMemory } from "./memory.ts";
import { type Probe, readProbe } from "./probes.ts";
import type { Problem } from "./problem.ts";
import { type Resources, sharesAssembly } from "./resources.ts";
import { type Samples, sample } from "./samples.ts";
import { Newton } from "./solver/newton.ts";
import { Path } from "./solver/path.ts";
import { checkForHinges } from "./well-posed/hinges.ts";
import { checkPressureIsDetermined } from "./well-posed/pressure.ts";
import { checkBodyIsHeld } from "./well-posed/rigid-motion.ts";
import { checkMeshFits } from "./well-posed/size.ts";

/** Increments in a row that must converge before the next is doubled. */
const SUCCESSES_TO_GROW = 2;
/** A body that yields this many times faster than it did at first is near a limit load. */
const LIMIT_SOFTENING = 50;
/** How far past a dead end, in load factor, to look for what stands in the way. */
const LOOK_AHEAD = 1e-3;

export interface SolutionOptions extends Resources {
  /** The residual at which Newton's method stops, relative to the loads and reactions. Default 1e-8. */
  readonly tolerance?: number;
  /** It gives up when an increment smaller than this share of the full load fails. Default 1e-5. */
  readonly smallestIncrement?: number;
}

/** What it took to reach a load factor, or to get as near as possible. */
export interface Advance {
  /** Newton iterations, those of failed increments included. */
  readonly iterations: number;
  /** Of the tangent: fewer than the iterations where an old factor was kept as a preconditioner. */
  readonly factorisations: number;
  /** Of GMRES. */
  readonly linearIterations: number;
  /** How often the increment was halved. */
  readonly cuts: number;
  /** The relative residuals of the last increment that converged. */
  readonly residuals: readonly number[];
  /** Why the load factor was not reached; nothing if it was. */
  readonly failure?: string;
}

/** A body in equilibrium, at rest to begin with. `advance` takes it along its load path. */
export class Solution {
  private readonly body: Body;
  private readonly newton: Newton;
  private readonly path: Path;
  private readonly smallestIncrement: number;
  private increment = 1;
  private successes = 0;
  /** The change of the state with the load factor, over the last increment and over the first. */
  private slope?: Float64Array;
  private firstSlope?: Float64Array;

  /** Throws a `ProblemError` if the problem cannot have a unique solution, or is too large. */
  constructor(
    problem: Problem,
    { tolerance = 1e-8, smallestIncrement = 1e-5, ...resources }: SolutionOptions = {},
  ) {
    this.smallestIncrement = smallestIncrement;
    checkMeshFits(problem, resources.memoryLimit);
    this.body = discretise(problem, sharesAssembly(resources) ? sharedMemory : ownMemory);
    checkBodyIsHeld(this.body);
    checkForHinges(this.body);
    checkPressureIsDetermined(this.body);
    this.newton = new Newton(this.body, tolerance, resources);
    this.path = new Path(this.body.unknowns.atRest);
  }

  get loadFactor(): number {
    return this.path.last.loadFactor;
  }

  /** The unknowns that are not condensed in a cell, prescribed ones included. */
  get dofs(): number {
    return this.body.unknowns.global;
  }

  /** The members of the formulation's family that are in use, where it names them. */
  get variants(): string[] {
    return [...new Set(this.body.regions.flatMap(({ element }) => element.variant ?? []))];
  }

  /** What the formulation says that it is known to get wrong here. */
  get caveats(): string[] {
    return [...new Set(this.body.regions.flatMap(({ element }) => element.caveat ?? []))];
  }

  /** Raises the load factor to `target`, in smaller increments if need be, or as far as it will go. */
  advance(target: number): Advance {
    const { linear } = this.newton;
    const { factorisations, iterations } = linear;
    return {
      ...this.stepTo(target),
      factorisations: linear.factorisations - factorisations,
      linearIterations: linear.iterations - iterations,
    };
  }

  private stepTo(target: number): Omit<Advance, "factorisations" | "linearIterations"> {
    let iterations = 0;
    let cuts = 0;
    let failedHere = false;
    let residuals: readonly number[] = [];
    while (this.loadFactor < target) {
      const remaining = target - this.loadFactor;
      const parts = Math.ceil(remaining / this.increment - 1e-9);
      const loadFactor = parts <= 1 ? target : this.loadFactor + remaining / parts;
      const size = loadFactor - this.loadFactor;

      const { prescribed, prescribedValues } = this.body.unknowns;
      const targets = prescribedValues.map((value) => loadFactor * value);
      const state = this.path.predict(loadFactor);
      if (this.path.extrapolates)
        for (const [k, unknown] of prescribed.entries()) state[unknown] = targets[k];
      const attempt = this.newton.equilibrate(state, loadFactor, targets);
      iterations += attempt.iterations;

      if (!attempt.failure) {
        residuals = attempt.residuals;
        failedHere = false;
        this.accept(loadFactor, state);
      } else if (size < this.smallestIncrement || this.newton.linear.shortage) {
        const failure = this.newton.linear.shortage ?? this.explain(attempt.failure);
        this.newton.assembly.evaluate(this.path.last.state, this.loadFactor);
        return { iterations, cuts, residuals, failure };
      } else {
        cuts++;
        this.increment = size / 2;
        this.successes = 0;
        if (failedHere) this.path.forget();
        failedHere = true;
      }
    }
    return { iterations, cuts, residuals };
  }

  /** Node by node. */
  displacement(): Float64Array {
    return this.path.last.state.slice(0, this.body.unknowns.displacements);
  }

  /** Internal minus external force, node by node. */
  reaction(): Float64Array {
    return this.newton.assembly.residual.slice(0, this.body.unknowns.displacements);
  }

  /** The loads times their displacements, and the prescribed displacements times their reactions. */
  work(): { loads: number; constraints: number } {
    const { state } = this.path.last;
    const { external, residual } = this.newton.assembly;
    return {
      loads: external.reduce((sum, force, k) => sum + force * state[k], 0),
      constraints: this.body.unknowns.prescribed.reduce((sum, k) => sum + residual[k] * state[k], 0),
    };
  }

  fields(): Fields {
    return recoverFields(this.body, this.path.last.state);
  }

  /** The part of `fields` that is quick to work out. */
  samples(): Samples {
    return sample(this.body, this.path.last.state);
  }

  /** Without the stiffness of follower loads. */
  cellTangents(): Iterable<CellTangent> {
    return cellTangents(this.body, this.path.last.state);
  }

  probe(probe: Probe): number[] {
    return readProbe(probe, this.body, this.path.last.state, this.newton.assembly.residual);
  }

  /** Lets go of the factor's memory, in workers too, without waiting for the collector. Call it last. */
  dispose(): void {
    this.newton.linear.dispose();
    this.newton.assembly.dispose();
  }

  private accept(loadFactor: number, state: Float64Array): void {
    const { last } = this.path;
    this.slope = state.map((value, k) => (value - last.state[k]) / (loadFactor - last.loadFactor));
    this.firstSlope ??= this.slope;
    for (const region of this.body.regions) region.commitHistory();
    this.path.extend(loadFactor, state);
    this.newton.linear.reuse.progress(loadFactor);
    if (++this.successes >= SUCCESSES_TO_GROW) {
      this.increment = Math.min(1, 2 * this.increment);
      this.successes = 0;
    }
  }

  /** Where the path was heading says more about why it ends than the last failed attempt does. */
  private explain(failure: string): string {
    const { slope, firstSlope } = this;
    if (!slope || !firstSlope) return `${failure}, however small the step`;
    const speed = (rates: Float64Array): number =>
      rates
        .subarray(0, this.body.unknowns.displacements)
        .reduce((most, rate) => Math.max(most, Math.abs(rate)), 0);
    if (speed(slope) > LIMIT_SOFTENING * speed(firstSlope)) {
      return "the body has lost nearly all its stiffness, so this is probably the most that it can carry with these elements";
    }
    const ahead = this.path.last.state.map((value, k) => value + LOOK_AHEAD * slope[k]);
    const obstacle = this.newton.assembly.evaluate(ahead, this.loadFactor);
    return obstacle ?? `${failure} however small the step, so the body or its elements are probably unstable`;
  }
}
