import { Assembly } from "../assembly/assembly.ts";
import type { Body } from "../body.ts";
import { describeUnsettled } from "../contact/unsettled.ts";
import { toLocal } from "../frames.ts";
import type { Resources } from "../resources.ts";
import { impose } from "../supports.ts";
import { Forcing } from "./forcing.ts";
import { LinearSolver } from "./linear-solver.ts";
import { isSlack, usefulLength } from "./slack.ts";

const MAX_ITERATIONS = 25;
const MOST_AUGMENTATIONS = 30;
const SHORTEST_UPDATE = 1 / 16;
/** After an update this small, in units of each unknown's scale, what is left is round-off. */
const NEGLIGIBLE_UPDATE = 1e-11;
/** The line search lets the residual rise to the largest of this many earlier ones. */
const MEMORY = 4;
/** A first update that leaves a slack body far short is followed by one that goes far beyond. */
const SLACK_UPDATES = 2;

export interface Attempt {
  /** The relative residual before each update and after the last. */
  readonly residuals: readonly number[];
  readonly iterations: number;
  /** Why it did not converge; nothing if it did. */
  readonly failure?: string;
}

/** What the assembly makes of a state. */
interface Trial {
  /** Why it cannot be used. */
  readonly fault?: string;
  readonly withTangent: boolean;
  /** How far the prescribed unknowns have yet to go. */
  readonly move?: Float64Array;
  readonly norm: number;
  /** The norm, relative to the loads and reactions. */
  readonly residual: number;
}

/** Newton's method with a line search, on all fields together. */
export class Newton {
  readonly assembly: Assembly;
  readonly linear: LinearSolver;
  private readonly body: Body;
  readonly tolerance: number;
  private readonly forcing: Forcing;
  private readonly solution: Float64Array;
  private readonly update: Float64Array;
  private readonly origin: Float64Array;

  constructor(body: Body, tolerance: number, resources: Resources = {}) {
    this.body = body;
    this.tolerance = tolerance;
    this.assembly = new Assembly(body, resources);
    this.linear = new LinearSolver(body, this.assembly.tangent, resources);
    this.forcing = new Forcing(tolerance);
    this.solution = new Float64Array(body.unknowns.equations);
    this.update = new Float64Array(body.unknowns.count);
    this.origin = new Float64Array(body.unknowns.count);
  }

  /** Moves `state` to equilibrium, with the prescribed unknowns at `targets`. */
  equilibrate(state: Float64Array, loadFactor: number, targets: Float64Array): Attempt {
    return this.withContact(state, () => this.iterate(state, loadFactor, targets));
  }

  /** Finds equilibrium again and again, until no obstacle is entered. */
  withContact(state: Float64Array, equilibrate: () => Attempt): Attempt {
    const { contact, unknowns } = this.body;
    contact.rollBack();
    let iterations = 0;
    for (let round = 0; round < MOST_AUGMENTATIONS; round++) {
      const attempt = equilibrate();
      iterations += attempt.iterations;
      const failure =
        attempt.failure ?? (contact.hasGoneThrough ? "an obstacle passes through the body" : undefined);
      if (failure || !contact.augment(state.subarray(0, unknowns.displacements)))
        return { ...attempt, iterations, failure };
    }
    return { residuals: [], iterations, failure: describeUnsettled(this.body) };
  }

  private iterate(state: Float64Array, loadFactor: number, targets: Float64Array): Attempt {
    const { forcing, tolerance } = this;
    const norms: number[] = [];
    const residuals: number[] = [];
    let iterations = 0;
    const outcome = (failure?: string): Attempt => ({ residuals, iterations, failure });

    const assess = (withTangent: boolean): Trial => this.assess(state, loadFactor, targets, withTangent);
    let trial = assess(true);
    for (let settled = false; !trial.fault; ) {
      const { move, norm, residual } = trial;
      residuals.push(residual);
      if (!move && !this.body.contact.isProvisional && (settled || residual <= tolerance)) return outcome();
      if (iterations === MAX_ITERATIONS) return outcome("Newton's method does not converge");

      if (!trial.withTangent) assess(true);
      const linear = this.findUpdate(forcing.goal(residuals), move, move ? undefined : norm);
      if (linear === undefined) return outcome("the stiffness matrix is singular");
      settled = this.isNegligible(this.update, state);
      if (isSlack(this.body) && iterations < SLACK_UPDATES && !move && !settled) {
        const length = usefulLength(this.assembly, state, this.update, loadFactor);
        this.update.set(this.update.map((change) => length * change));
      }
      // A penalty makes the residual leap after a good first update, so that one is not held to it.
      norms.push(norm);
      const free = iterations === 0 || move !== undefined || settled;
      const ceiling = free ? Number.MAX_VALUE : Math.max(...norms.slice(-MEMORY));
      // The tangent is assembled with the residual, unless this update looks like being the last.
      const last = settled || forcing.expectsEnd(residuals, linear);
      trial = this.search(state, targets, ceiling, (length) => assess(length === 1 && !last));
      if (!trial.fault) forcing.learn(residuals, linear, trial.residual);
      iterations++;
    }
    return outcome(trial.fault);
  }

  /** The exact Newton update at `state`, valid until the next call; nothing if the tangent is singular. */
  direction(state: Float64Array, loadFactor: number): Float64Array | undefined {
    return this.assembly.linearise(state, loadFactor) ? undefined : this.solve(0);
  }

  /** The update for the system in hand, valid until the next call; nothing if the tangent is singular. */
  solve(goal: number, norm?: number): Float64Array | undefined {
    return this.findUpdate(goal, undefined, norm) === undefined ? undefined : this.update;
  }

  /** Returns the linear solve's relative residual; nothing if the tangent is singular. */
  private findUpdate(goal: number, move?: Float64Array, norm?: number): number | undefined {
    const { assembly, solution } = this;
    this.body.contact.remember();
    const reached = this.linear.solve(assembly.rightSide, solution, goal, norm);
    assembly.expand(solution, move, this.update);
    return reached;
  }

  assess(state: Float64Array, loadFactor: number, targets: Float64Array, withTangent: boolean): Trial {
    const { assembly } = this;
    const move = this.remainingMove(state, targets);
    const fault = withTangent
      ? assembly.linearise(state, loadFactor, move)
      : assembly.evaluate(state, loadFactor);
    const local = toLocal(this.body.unknowns.frames, assembly.residual);
    const norm = this.residualNorm(local);
    const residual = move
      ? 1
      : norm === 0
        ? 0
        : norm / Math.max(this.forceNorm(local), Number.EPSILON * norm);
    return { fault, withTangent, move, norm, residual };
  }

  /** Halves the update until it leads to a possible state whose residual is under the ceiling. */
  private search(
    state: Float64Array,
    targets: Float64Array,
    ceiling: number,
    assess: (length: number) => Trial,
  ): Trial {
    const { origin, update } = this;
    const { unknowns, contact } = this.body;
    origin.set(state);
    for (let length = 1; ; length /= 2) {
      for (let k = 0; k < state.length; k++) state[k] = origin[k] + length * update[k];
      if (length === 1) impose(unknowns, targets, state);
      const trial = assess(length);
      // A spot that has just met its obstacle has a force that no earlier residual knew of.
      if (!trial.fault && (trial.norm <= ceiling || contact.switched)) return trial;
      if (length <= SHORTEST_UPDATE) return { ...trial, fault: trial.fault ?? "Newton's method diverges" };
    }
  }

  /** Prescribed displacements enter through the tangent, which carries the nodes near them along. */
  private remainingMove(state: Float64Array, targets: Float64Array): Float64Array | undefined {
    const { prescribed, global, frames, scale } = this.body.unknowns;
    const local = toLocal(frames, state);
    // Turning to a node's own axes and back leaves round-off.
    const isThere = (unknown: number, k: number): boolean =>
      Math.abs(local[unknown] - targets[k]) <= 1e-13 * (scale[unknown] + Math.abs(targets[k]));
    if (prescribed.every(isThere)) return undefined;
    const move = new Float64Array(global);
    for (let k = 0; k < prescribed.length; k++) move[prescribed[k]] = targets[k] - local[prescribed[k]];
    return move;
  }

  private residualNorm(residual: Float64Array): number {
    const { weight, equation, vectors } = this.body.unknowns;
    let sum = 0;
    for (let k = 0; k < residual.length; k++) {
      if (k >= vectors || equation[k] >= 0) sum += (weight[k] * residual[k]) ** 2;
    }
    return Math.sqrt(sum);
  }

  /** Of the loads and the reactions. */
  private forceNorm(residual: Float64Array): number {
    const { external, pressing } = this.assembly;
    const { prescribed, weight } = this.body.unknowns;
    let sum = 0;
    for (let k = 0; k < external.length; k++) sum += (weight[k] * external[k]) ** 2 + pressing[k] ** 2;
    for (const unknown of prescribed) sum += (weight[unknown] * residual[unknown]) ** 2;
    return Math.sqrt(sum);
  }

  /** This test holds where forces give no scale: at zero load, in rigid motion, under a huge penalty. */
  isNegligible(update: Float64Array, state: Float64Array): boolean {
    const { scale } = this.body.unknowns;
    return update.every(
      (change, k) => Math.abs(change) <= NEGLIGIBLE_UPDATE * (scale[k] + Math.abs(state[k])),
    );
  }
}
