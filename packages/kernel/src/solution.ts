import { type Body, constrain, discretise } from "./body.ts";
import { type CellTangent, cellTangents } from "./cell-tangents.ts";
import { type Fields, recoverFields } from "./fields.ts";
import { ownMemory, sharedMemory } from "./memory.ts";
import { type Probe, readProbe } from "./probes.ts";
import { type Problem, ProblemError, type Stage } from "./problem.ts";
import { type Resources, sharesAssembly } from "./resources.ts";
import { type Samples, sample } from "./samples.ts";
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
}

/** A body in equilibrium, at rest to begin with. `advance` takes it along its load path. */
export class Solution {
  private readonly options: StepOptions;
  private readonly laterStages: readonly Stage[];
  private stage = 0;
  private stepper: Stepper;

  /** Throws a `ProblemError` if the problem cannot have a unique solution, or is too large. */
  constructor(
    problem: Problem,
    { tolerance = 1e-8, smallestIncrement = 1e-5, ...resources }: SolutionOptions = {},
  ) {
    this.options = { tolerance, smallestIncrement, ...resources };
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

  /** Raises the load factor to `target`, in smaller increments if need be, or as far as it will go. */
  advance(target: number): Readonly<Advance> {
    const effort: Advance = { iterations: 0, factorisations: 0, linearIterations: 0, cuts: 0, residuals: [] };
    while (target > this.stage + 1 && this.stage < this.laterStages.length) {
      this.stepper.stepTo(1, effort);
      if (effort.failure) return effort;
      const next = enter(this.body, this.laterStages[this.stage++], this.stepper.state, this.reaction());
      this.stepper.dispose();
      this.stepper = new Stepper(next, this.options);
    }
    this.stepper.stepTo(Math.min(target - this.stage, 1), effort);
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
    return { dead: dead.slice(), follower: external.map((force, k) => force - dead[k]) };
  }

  /** The loads times their displacements, and the prescribed displacements times their reactions. */
  work(): { loads: number; constraints: number } {
    const { state } = this.stepper;
    const { external, residual } = this.stepper.newton.assembly;
    return {
      loads: external.reduce((sum, force, k) => sum + force * state[k], 0),
      constraints: this.body.unknowns.prescribed.reduce((sum, k) => sum + residual[k] * state[k], 0),
    };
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

function checkWellPosed(body: Body): void {
  checkBodyIsHeld(body);
  checkForHinges(body);
  checkPressureIsDetermined(body);
}
