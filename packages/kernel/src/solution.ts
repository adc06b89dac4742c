import { type Body, constrain, discretise } from "./body.ts";
import { type CellTangent, cellTangents } from "./cell-tangents.ts";
import { type Fields, recoverFields } from "./fields.ts";
import { toLocal } from "./frames.ts";
import { ownMemory, sharedMemory } from "./memory.ts";
import { type Probe, readProbe } from "./probes.ts";
import { type Problem, ProblemError, type Stage } from "./problem.ts";
import { type Resources, sharesAssembly } from "./resources.ts";
import { type Samples, sample } from "./samples.ts";
import { ArcLength, type ArcLengthOptions } from "./solver/arc-length.ts";
import { type Advance, type StepOptions, Stepper } from "./solver/stepper.ts";
import { enter } from "./stage.ts";
import { checkForHinges } from "./well-posed/hinges.ts";
import { checkPressureIsDetermined } from "./well-posed/pressure.ts";
import { checkBodyIsHeld } from "./well-posed/rigid-motion.ts";
import { checkMeshFits } from "./well-posed/size.ts";

export interface SolutionOptions extends Resources {
  /** The residual at which Newton's method stops, relative to the loads and reactions. Default 1e-8. */
  readonly tolerance?: number;
  /** It gives up when an increment of this share of a stage fails, or of an amplitude's straight part. Default 1e-5. */
  readonly smallestIncrement?: number;
  /** Whether to count the unstable modes after every increment, and to stop at each critical point. Default: false. */
  readonly stability?: boolean;
}

/** A body in equilibrium, at rest to begin with. `advance` takes it along its load path. */
export class Solution {
  private readonly options: StepOptions;
  private readonly laterStages: readonly Stage[];
  private stage = 0;
  private stepper: Stepper;
  private arc?: ArcLength;

  /** Throws a `ProblemError` if the problem cannot have a unique solution, or is too large. */
  constructor(
    problem: Problem,
    { tolerance = 1e-8, smallestIncrement = 1e-5, stability = false, ...resources }: SolutionOptions = {},
  ) {
    this.options = { tolerance, smallestIncrement, stability, ...resources };
    this.laterStages = problem.laterStages ?? [];
    checkMeshFits(problem, resources.memoryLimit);
    const body = discretise(problem, sharesAssembly(resources) ? sharedMemory : ownMemory);
    checkWellPosed(body);
    this.laterStages.forEach((stage, k) => {
      try {
        checkWellPosed(constrain(body, stage));
      } catch (error) {
        throw error instanceof ProblemError ? new ProblemError(error.key, error.message, k + 1) : error;
      }
    });
    this.stepper = new Stepper(body, this.options);
  }

  private get body(): Body {
    return this.stepper.body;
  }

  get loadFactor(): number {
    return this.stage + this.stepper.loadFactor;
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

  /**
   * Raises the load factor to `target`, in smaller increments if need be, or as far as it will go. If it watches
   * stability, it stops early at a critical point, and goes on when it is called again.
   */
  advance(target: number): Readonly<Advance> {
    const effort = noEffort();
    while (target > this.stage + 1 && this.stage < this.laterStages.length) {
      this.count(effort, () => this.stepper.stepTo(1, effort));
      if (effort.failure || effort.critical) return effort;
      this.enterNextStage();
    }
    return this.count(effort, () => this.stepper.stepTo(Math.min(target - this.stage, 1), effort));
  }

  /**
   * Takes one step by arc length in the last stage, which must have no amplitude with a corner. The stages before it
   * must be done. The options of the first call hold for the whole path.
   */
  trace(options: ArcLengthOptions): Readonly<Advance> & { readonly finished: boolean } {
    if (this.stage < this.laterStages.length) this.enterNextStage();
    this.arc ??= new ArcLength(this.stepper, options);
    const effort = noEffort();
    return { ...this.count(effort, () => this.arc?.step(effort)), finished: this.arc.finished };
  }

  /**
   * How many eigenvalues of the constrained tangent are negative; nothing if round-off hides them. An unsymmetric
   * tangent only tells whether that number is odd, as 1 or 0. Unless it is watching, this takes a factorisation.
   */
  unstableModes(): number | undefined {
    const { stability, newton, state, loadFactor } = this.stepper;
    if (stability) return stability.unstable;
    newton.assembly.linearise(state, loadFactor);
    return newton.linear.unstableModes("single");
  }

  private enterNextStage(): void {
    const next = enter(
      this.body,
      this.laterStages[this.stage++],
      this.stepper.state,
      this.stepper.newton.assembly.residual,
    );
    this.stepper.dispose();
    this.stepper = new Stepper(next, this.options);
    this.stepper.restore();
  }

  private count(effort: Advance, work: () => void): Advance {
    const { linear } = this.stepper.newton;
    const { factorisations, iterations } = linear;
    work();
    effort.factorisations += linear.factorisations - factorisations;
    effort.linearIterations += linear.iterations - iterations;
    return effort;
  }

  /** Node by node. */
  displacement(): Float64Array {
    return this.stepper.state.slice(0, this.body.unknowns.displacements);
  }

  /** Internal minus external force, node by node. */
  reaction(): Float64Array {
    return this.stepper.newton.assembly.residual.slice(0, this.body.unknowns.displacements);
  }

  /** The applied forces, node by node: those that keep their direction, and those that follow the body. */
  loads(): { dead: Float64Array; follower: Float64Array } {
    const { external, dead } = this.stepper.newton.assembly;
    const own = dead.slice(0, this.body.unknowns.displacements);
    return { dead: own, follower: own.map((force, k) => external[k] - force) };
  }

  /** The loads times their displacements; and the prescribed displacements, and the obstacles', times their forces. */
  work(): { loads: number; constraints: number } {
    const { state, newton } = this.stepper;
    const { external, residual } = newton.assembly;
    const { unknowns, contact, turns } = this.body;
    const [reaction, displacement] = [residual, state].map((vector) => toLocal(unknowns.frames, vector));
    const isDirector = (k: number): boolean => k >= unknowns.displacements && k < unknowns.vectors;
    return {
      loads: external.reduce(
        (sum, force, k) => (isDirector(k) ? sum : sum + force * state[k]),
        turns.work(external),
      ),
      constraints: unknowns.prescribed.reduce(
        (sum, k) => (isDirector(k) ? sum : sum + reaction[k] * displacement[k]),
        contact.work() + turns.work(residual),
      ),
    };
  }

  /** Node by node, if there are obstacles: their force on the body, and its normal part per deformed area. */
  contact(): { force: Float64Array; pressure: Float64Array } | undefined {
    const { state, newton } = this.stepper;
    if (!this.body.problem.obstacles?.length) return undefined;
    return {
      force: newton.assembly.pressing.slice(0, this.body.unknowns.displacements),
      pressure: this.body.contact.pressure(state),
    };
  }

  /** Whether an obstacle has pressed on the body at any time so far. */
  hasMet(obstacle: number): boolean {
    return this.body.contact.met.has(obstacle);
  }

  fields(): Fields {
    return recoverFields(this.body, this.stepper.state);
  }

  /** The part of `fields` that is quick to work out. */
  samples(): Samples {
    return sample(this.body, this.stepper.state);
  }

  /** Without the stiffness of follower loads. */
  cellTangents(): Iterable<CellTangent> {
    return cellTangents(this.body, this.stepper.state);
  }

  probe(probe: Probe): number[] {
    return readProbe(probe, this.body, this.stepper.state, this.stepper.newton.assembly.residual);
  }

  /** Lets go of the factor's memory, in workers too, without waiting for the collector. Call it last. */
  dispose(): void {
    this.stepper.dispose();
  }
}

function noEffort(): Advance {
  return { iterations: 0, factorisations: 0, linearIterations: 0, cuts: 0, residuals: [] };
}

function checkWellPosed(body: Body): void {
  checkBodyIsHeld(body);
  checkForHinges(body);
  checkPressureIsDetermined(body);
}
