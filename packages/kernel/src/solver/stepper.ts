import { type Amplitude, factorsAt, nextCorner } from "../amplitude.ts";
import type { Body } from "../body.ts";
import { describeCell } from "../describe.ts";
import { commitHistory, creeps, internalVariablesOf, letTimePass } from "../history.ts";
import type { Resources } from "../resources.ts";
import { amplitudesOf, prescribedValues } from "../stage.ts";
import { impose } from "../supports.ts";
import { largestMagnitude } from "../vectors.ts";
import { restsOnObstacles } from "../well-posed/rigid-motion.ts";
import { Newton } from "./newton.ts";
import { findOverturned } from "./overturn.ts";
import { Path, type Station } from "./path.ts";
import { type CriticalPoint, criticalPoint, Stability } from "./stability.ts";

/** Increments in a row that must converge before the next is doubled. */
const SUCCESSES_TO_GROW = 2;
/** A body that yields this many times faster than it did at first is near a limit load. */
const LIMIT_SOFTENING = 50;
/** How far past a dead end, in load factor, to look for what stands in the way. */
const LOOK_AHEAD = 1e-3;
/** An increment has leapt to another branch if it misses its prediction by this many times the predicted change. */
const LEAP = 5;
/** A body that flows may have hardly moved before it yields, so it counts as having moved this share of a cell. */
const YIELDING = 1e-2;
const CREEP =
  "If it creeps ever faster under its load, prescribe a displacement in place of that. Arc length has no time";
const ARC_LENGTH =
  "To follow the path beyond it, use arc length (arcLength: true in a model file, *STATIC, RIKS in a deck)";
/** Load factors closer than this are one. */
const ROUND_OFF = 1e-9;

export interface StepOptions extends Resources {
  readonly tolerance: number;
  readonly smallestIncrement: number;
  readonly stability: boolean;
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
  /** Set if it has stopped early, at a critical point. */
  critical?: CriticalPoint;
  /** Why the load factor was not reached; nothing if it was. */
  failure?: string;
}

/** Takes a body through one stage, from load factor 0 to 1, in increments that it chooses. */
export class Stepper {
  readonly body: Body;
  readonly newton: Newton;
  readonly stability?: Stability;
  private readonly path: Path;
  private readonly amplitudes: Set<Amplitude>;
  private readonly smallestIncrement: number;
  private readonly leastMoved: number;
  /** The loads are linear between these load factors. */
  private leg = { from: 0, to: 0 };
  private increment = 1;
  private successes = 0;
  /** The change of the state with the load factor, over the last increment and over the leg's first. */
  private slope?: Float64Array;
  private firstSlope?: Float64Array;

  constructor(body: Body, { tolerance, smallestIncrement, stability, ...resources }: StepOptions) {
    this.body = body;
    body.contact.begin(restsOnObstacles(body));
    this.newton = new Newton(body, tolerance, resources);
    this.path = new Path(body.origin);
    this.amplitudes = amplitudesOf(body.problem);
    this.smallestIncrement = smallestIncrement;
    const flows = internalVariablesOf(body).includes("plasticStrain");
    this.leastMoved = flows ? YIELDING * this.largest(body.unknowns.scale) : 0;
    if (stability) this.stability = new Stability(body, this.newton, this.last);
  }

  get last(): Station {
    return this.path.last;
  }

  get loadFactor(): number {
    return this.path.last.loadFactor;
  }

  get state(): Float64Array {
    return this.path.last.state;
  }

  /** Adds what it takes to `effort`. */
  stepTo(target: number, effort: Advance): void {
    while (this.loadFactor < target && !effort.failure && !effort.critical) {
      if (this.loadFactor > this.leg.to - ROUND_OFF) this.turn();
      this.goStraight(this.leg.to < target - ROUND_OFF ? this.leg.to : target, effort);
    }
  }

  /** Makes the state that was last assembled the start of the next increment. */
  accept(station: Station): void {
    commitHistory(this.body, station.state);
    this.body.contact.commit();
    this.body.turns.follow(station.state);
    this.path.extend(station);
  }

  /** Assembles the last state again, after attempts that have come to nothing. */
  restore(): void {
    letTimePass(this.body, 0);
    this.body.contact.rollBack();
    this.newton.assembly.evaluate(this.state, this.loadFactor);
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
    const { newton, path, leg } = this;
    let failedHere = false;
    while (this.loadFactor < target && !effort.critical) {
      const remaining = target - this.loadFactor;
      const parts = Math.ceil(remaining / this.increment - ROUND_OFF);
      const loadFactor = parts <= 1 ? target : this.loadFactor + remaining / parts;
      const size = loadFactor - this.loadFactor;
      const end = this.attempt(loadFactor, effort);
      if (typeof end !== "string") {
        failedHere = false;
        this.proceed(this.stopShort(end, effort));
      } else if (size <= this.smallestIncrement * (leg.to - leg.from) || newton.linear.shortage) {
        effort.failure = newton.linear.shortage ?? this.explain(end);
        this.restore();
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

  /** The equilibrium at a load factor, or why it was not found. */
  private attempt(loadFactor: number, effort: Advance): Station | string {
    const { body, path } = this;
    const targets = prescribedValues(body, factorsAt(loadFactor));
    const state = path.predict(loadFactor);
    letTimePass(body, loadFactor - this.loadFactor);
    if (path.extrapolates) impose(body.unknowns, targets, state);
    const { iterations, residuals, failure } = this.newton.equilibrate(state, loadFactor, targets);
    effort.iterations += iterations;
    if (failure) return failure;
    if (this.hasLeapt({ loadFactor, state })) return "the body snaps to another shape";
    // Contact lifts the line search, so Newton's method may stray far.
    const { mesh } = body.problem;
    const overturned = body.contact.patches.length > 0 ? findOverturned(mesh, this.state, state) : undefined;
    if (overturned !== undefined) return `${describeCell(mesh, overturned)} turns over`;
    effort.residuals = residuals;
    return { loadFactor, state };
  }

  /** On a path with no gap, a short enough increment never moves the body by half of all that it has moved. */
  private hasLeapt({ loadFactor, state }: Station): boolean {
    const { slope, last } = this;
    if (!slope) return false;
    const change = this.largest(state.map((x, k) => x - last.state[k]));
    const predicted = this.largest(slope) * (loadFactor - last.loadFactor);
    // A body is still until an obstacle arrives.
    const moved = Math.max(this.largest(last.state), this.body.contact.travel, this.leastMoved);
    return predicted > 0 && change > LEAP * predicted && change > moved / 2;
  }

  /** Ends an increment at the first critical point in it. The load only rises here, so that is a bifurcation. */
  private stopShort(end: Station, effort: Advance): Station {
    const from = this.loadFactor;
    const attempt = (share: number): Station | undefined => {
      const station = this.attempt(from + share * (end.loadFactor - from), effort);
      return typeof station === "string" ? undefined : station;
    };
    const crossing = this.stability?.inspect(end, attempt);
    if (!crossing) return end;
    effort.critical = criticalPoint(this.body, crossing, "bifurcation");
    return attempt(crossing.share) ?? crossing.station;
  }

  private proceed(station: Station): void {
    const { last } = this;
    this.slope = station.state.map(
      (value, k) => (value - last.state[k]) / (station.loadFactor - last.loadFactor),
    );
    this.firstSlope ??= this.slope;
    this.accept(station);
    this.newton.linear.reuse.progress(station.loadFactor);
    if (++this.successes >= SUCCESSES_TO_GROW) {
      this.increment = Math.min(1, 2 * this.increment);
      this.successes = 0;
    }
  }

  /** Of the displacements. */
  largest(vector: Float64Array): number {
    return largestMagnitude(vector.subarray(0, this.body.unknowns.displacements));
  }

  /** Where the path was heading says more about why it ends than the last failed attempt does. */
  private explain(failure: string): string {
    const { slope, firstSlope } = this;
    if (!slope || !firstSlope) return `${failure}, however small the step`;
    const onward = creeps(this.body) ? CREEP : ARC_LENGTH;
    if (this.largest(slope) > LIMIT_SOFTENING * this.largest(firstSlope)) {
      return `the body has lost nearly all its stiffness, so this is probably the most that it can carry with these elements. ${onward}`;
    }
    const ahead = this.state.map((value, k) => value + LOOK_AHEAD * slope[k]);
    const fault = this.newton.assembly.evaluate(ahead, this.loadFactor);
    return (
      fault ??
      `${failure} however small the step, so the body or its elements are probably unstable here. ${onward}`
    );
  }
}
