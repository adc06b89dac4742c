import { Assembly } from "../assembly/assembly.ts";
import type { Body } from "../body.ts";
import { LinearSolver } from "./linear-solver.ts";

const MAX_ITERATIONS = 25;
const SHORTEST_UPDATE = 1 / 16;
/** After an update this small, in units of each unknown's scale, what is left is round-off. */
const NEGLIGIBLE_UPDATE = 1e-11;
/** The line search lets the residual rise to the largest of this many earlier ones. */
const MEMORY = 4;

export interface Attempt {
  /** The relative residual before each update and after the last. */
  readonly residuals: readonly number[];
  readonly iterations: number;
  /** Why it did not converge; nothing if it did. */
  readonly failure?: string;
}

/** Newton's method with a line search, on all fields together. */
export class Newton {
  readonly assembly: Assembly;
  private readonly body: Body;
  private readonly tolerance: number;
  private readonly linear: LinearSolver;
  private readonly solution: Float64Array;
  private readonly update: Float64Array;
  private readonly origin: Float64Array;

  constructor(body: Body, tolerance: number) {
    this.body = body;
    this.tolerance = tolerance;
    this.assembly = new Assembly(body);
    this.linear = new LinearSolver(this.assembly.tangent, body.unknowns);
    this.solution = new Float64Array(body.unknowns.equations);
    this.update = new Float64Array(body.unknowns.count);
    this.origin = new Float64Array(body.unknowns.count);
  }

  /** Moves `state` to equilibrium, with the prescribed unknowns at `targets`. */
  equilibrate(state: Float64Array, loadFactor: number, targets: Float64Array): Attempt {
    const norms: number[] = [];
    const residuals: number[] = [];
    let iterations = 0;
    const outcome = (failure?: string): Attempt => ({ residuals, iterations, failure });

    const obstacle = this.assembly.evaluate(state, loadFactor);
    if (obstacle) return outcome(obstacle);
    for (let settled = false; ; iterations++) {
      const move = this.remainingMove(state, targets);
      const norm = this.residualNorm();
      const residual = norm === 0 ? 0 : norm / Math.max(this.forceNorm(), norm);
      residuals.push(move ? 1 : residual);
      if (!move && (settled || residual <= this.tolerance)) return outcome();
      if (iterations === MAX_ITERATIONS) return outcome("Newton's method does not converge");

      const update = this.direction(state, loadFactor, move);
      if (!update) return outcome("the stiffness matrix is singular");
      settled = this.isNegligible(update, state);
      // A penalty makes the residual leap after a good first update, so that one is not held to it.
      norms.push(norm);
      const free = iterations === 0 || move !== undefined || settled;
      const ceiling = free ? Number.MAX_VALUE : Math.max(...norms.slice(-MEMORY));
      const failure = this.search(state, loadFactor, targets, ceiling);
      if (failure) {
        iterations++;
        return outcome(failure);
      }
    }
  }

  /** The Newton update at `state`, valid until the next call; nothing if the tangent is singular. */
  direction(state: Float64Array, loadFactor: number, move?: Float64Array): Float64Array | undefined {
    const { assembly, solution, update } = this;
    if (assembly.linearise(state, loadFactor, move)) return undefined;
    if (!this.linear.solve(assembly.rightSide, solution)) return undefined;
    assembly.expand(solution, move, update);
    return update;
  }

  /** Halves the update until it leads to a possible state whose residual is under the ceiling. */
  private search(
    state: Float64Array,
    loadFactor: number,
    targets: Float64Array,
    ceiling: number,
  ): string | undefined {
    const { origin, update } = this;
    const { prescribed } = this.body.unknowns;
    origin.set(state);
    let obstacle: string | undefined;
    for (let length = 1; length >= SHORTEST_UPDATE; length /= 2) {
      for (let k = 0; k < state.length; k++) state[k] = origin[k] + length * update[k];
      if (length === 1) for (let k = 0; k < prescribed.length; k++) state[prescribed[k]] = targets[k];
      obstacle = this.assembly.evaluate(state, loadFactor);
      if (!obstacle && this.residualNorm() <= ceiling) return undefined;
    }
    return obstacle ?? "Newton's method diverges";
  }

  /** Prescribed displacements enter through the tangent, which carries the nodes near them along. */
  private remainingMove(state: Float64Array, targets: Float64Array): Float64Array | undefined {
    const { prescribed, global } = this.body.unknowns;
    if (prescribed.every((unknown, k) => state[unknown] === targets[k])) return undefined;
    const move = new Float64Array(global);
    for (let k = 0; k < prescribed.length; k++) move[prescribed[k]] = targets[k] - state[prescribed[k]];
    return move;
  }

  private residualNorm(): number {
    const { residual } = this.assembly;
    const { weight, equation, displacements } = this.body.unknowns;
    let sum = 0;
    for (let k = 0; k < residual.length; k++) {
      if (k >= displacements || equation[k] >= 0) sum += (weight[k] * residual[k]) ** 2;
    }
    return Math.sqrt(sum);
  }

  /** Of the loads and the reactions. */
  private forceNorm(): number {
    const { residual, external } = this.assembly;
    let sum = 0;
    for (let k = 0; k < external.length; k++) sum += external[k] ** 2;
    for (const unknown of this.body.unknowns.prescribed) sum += residual[unknown] ** 2;
    return Math.sqrt(sum);
  }

  /** This test holds where forces give no scale: at zero load, in rigid motion, under a huge penalty. */
  private isNegligible(update: Float64Array, state: Float64Array): boolean {
    const { scale } = this.body.unknowns;
    return update.every(
      (change, k) => Math.abs(change) <= NEGLIGIBLE_UPDATE * (scale[k] + Math.abs(state[k])),
    );
  }
}
