import { type Amplitude, factorsAt, nextCorner } from "../amplitude.ts";
import type { Body } from "../body.ts";
import type { Resources } from "../resources.ts";
import { amplitudesOf, prescribedValues } from "../stage.ts";
import { Newton } from "./newton.ts";
import { Path } from "./path.ts";

/** Increments in a row that must converge before the next is doubled. */
const SUCCESSES_TO_GROW = 2;
/** A body that yields this many times faster than it did at first is near a limit load. */
const LIMIT_SOFTENING = 50;
/** How far past a dead end, in load factor, to look for what stands in the way. */
const LOOK_AHEAD = 1e-3;
/** Load factors closer than this are one. */
const ROUND_OFF = 1e-9;

export interface StepOptions extends Resources {
  readonly tolerance: number;
  readonly smallestIncrement: number;
}

/** What it took to reach a load factor, or to get as near as possible. */
export interface Advance {
  /** Newton iterations, those of failed increments included. */
  iterations: number;
  /** Of the tangent: fewer than the iterations where an old factor was kept as a preconditioner. */
  factorisations: number;
  /** Of GMRES. */
  linearIterations: number;
  /** How often the increment was halved. */
  cuts: number;
  /** The relative residuals of the last increment that converged. */
  residuals: readonly number[];
  /** Why the load factor was not reached; nothing if it was. */
  failure?: string;
}

/** Takes a body through one stage, from load factor 0 to 1, in increments that it chooses. */
export class Stepper {
  readonly body: Body;
  readonly newton: Newton;
  private readonly path: Path;
  private readonly amplitudes: Set<Amplitude>;
  private readonly smallestIncrement: number;
  /** The loads are linear between these load factors. */
  private leg = { from: 0, to: 0 };
  private increment = 1;
  private successes = 0;
  /** The change of the state with the load factor, over the last increment and over the leg's first. */
  private slope?: Float64Array;
  private firstSlope?: Float64Array;

  constructor(body: Body, { tolerance, smallestIncrement, ...resources }: StepOptions) {
    this.body = body;
    this.newton = new Newton(body, tolerance, resources);
    this.path = new Path(body.origin);
    this.amplitudes = amplitudesOf(body.problem);
    this.smallestIncrement = smallestIncrement;
  }

  get loadFactor(): number {
    return this.path.last.loadFactor;
  }

  get state(): Float64Array {
    return this.path.last.state;
  }

  /** Adds what it takes to `effort`. */
  stepTo(target: number, effort: Advance): void {
    const { linear } = this.newton;
    const { factorisations, iterations } = linear;
    while (this.loadFactor < target && !effort.failure) {
      if (this.loadFactor > this.leg.to - ROUND_OFF) this.turn();
      this.goStraight(this.leg.to < target - ROUND_OFF ? this.leg.to : target, effort);
    }
    effort.factorisations += linear.factorisations - factorisations;
    effort.linearIterations += linear.iterations - iterations;
  }

  dispose(): void {
    this.newton.linear.dispose();
    this.newton.assembly.dispose();
  }

  /** What the path did before a corner says nothing of what it does next. */
  private turn(): void {
    this.leg = { from: this.loadFactor, to: nextCorner(this.amplitudes, this.loadFactor + ROUND_OFF) };
    this.path.forget();
    this.slope = this.firstSlope = undefined;
  }

  private goStraight(target: number, effort: Advance): void {
    const { body, newton, path, leg } = this;
    let failedHere = false;
    while (this.loadFactor < target) {
      const remaining = target - this.loadFactor;
      const parts = Math.ceil(remaining / this.increment - ROUND_OFF);
      const loadFactor = parts <= 1 ? target : this.loadFactor + remaining / parts;
      const size = loadFactor - this.loadFactor;

      const targets = prescribedValues(body, factorsAt(loadFactor));
      const state = path.predict(loadFactor);
      if (path.extrapolates)
        for (const [k, unknown] of body.unknowns.prescribed.entries()) state[unknown] = targets[k];
      const attempt = newton.equilibrate(state, loadFactor, targets);
      effort.iterations += attempt.iterations;

      if (!attempt.failure) {
        effort.residuals = attempt.residuals;
        failedHere = false;
        this.accept(loadFactor, state);
      } else if (size <= this.smallestIncrement * (leg.to - leg.from) || newton.linear.shortage) {
        effort.failure = newton.linear.shortage ?? this.explain(attempt.failure);
        newton.assembly.evaluate(this.state, this.loadFactor);
        return;
      } else {
        effort.cuts++;
        this.increment = size / 2;
        this.successes = 0;
        if (failedHere) path.forget();
        failedHere = true;
      }
    }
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
    const ahead = this.state.map((value, k) => value + LOOK_AHEAD * slope[k]);
    const obstacle = this.newton.assembly.evaluate(ahead, this.loadFactor);
    return obstacle ?? `${failure} however small the step, so the body or its elements are probably unstable`;
  }
}
