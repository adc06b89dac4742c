// Pseudo arc length (Riks 1979; Keller 1977): a step goes along the path's tangent, and Newton's method then finds the
// path in the plane square to that tangent. Lengths are in displacements and load factor, each relative to its range.
import { bounds } from "@isochor/mesh";
import { factorsAt } from "../amplitude.ts";
import { toGlobal, toLocal } from "../frames.ts";
import { type Probe, readProbe } from "../probes.ts";
import { prescribedValues } from "../stage.ts";
import { closeIn, type Reading } from "./bracket.ts";
import { Corrector } from "./corrector.ts";
import { along, difference, type Station } from "./path.ts";
import { isSlack, usefulLength } from "./slack.ts";
import { criticalPoint } from "./stability.ts";
import type { Advance, Stepper } from "./stepper.ts";

export interface ArcLengthOptions {
  /** About how many steps a straight path would take to the full load. */
  readonly steps: number;
  /** Whether to leave the path for the buckled branch, where it first loses its stability at a bifurcation. */
  readonly buckle?: boolean;
  /** The path ends where the stage's load factor reaches this. */
  readonly load?: number;
  /** Or where a probe's component reaches a value; with no component, where its length does. */
  readonly until?: { readonly probe: Probe; readonly component?: number; readonly value: number };
}

/** The cosines of the most that the path should turn in a step, and of the most that it may outside a kink. */
const [STRAIGHT, SHARP] = [0.94, 0.7];
/** A turn that is not sharp shortens no step below this share of the longest, or of the way come. */
const FINEST = 1 / 16;
/** As shares of the longest step: one in which a sharp turn is taken for a kink, and the shortest. */
const [KINK, SHORTEST] = [2e-4, 1e-7];
/** The share of a step, either side of a critical point, over which the path's course there is taken. */
const ASIDE = 0.01;
/** A buckled branch is measured as if it moved the body by this share of its size at least. */
const BUCKLING = 0.1;
/** A slack body is measured at the load that bulges it by this share of its size, or at the full load if that is less. */
const BULGE = 0.1;

/** The equilibrium at a share of the step in hand; nothing if it is not found. */
type Attempt = (share: number) => Station | undefined;

/** How far a change goes along the path. */
type Measure = (change: Station) => number;

/** Takes a stepper's body along its equilibrium path, wherever the load factor goes. */
export class ArcLength {
  /** Whether the path has reached its end. */
  finished = false;
  private readonly stepper: Stepper;
  private readonly corrector: Corrector;
  private readonly options: ArcLengthOptions;
  private readonly longest: number;
  private length: number;
  private travelled = 0;
  /** Of unit length. */
  private heading?: Station;
  /** The squares of the ranges. */
  private readonly range = { displacement: 0, load: 1 };
  private branch: "first" | "switching" | "buckled" = "first";

  constructor(stepper: Stepper, options: ArcLengthOptions) {
    this.stepper = stepper;
    this.corrector = new Corrector(stepper.body, stepper.newton);
    this.options = options;
    this.longest = this.length = Math.SQRT2 / options.steps;
  }

  /** One step, which ends early at a critical point or at the path's end. Adds what it takes to `effort`. */
  step(effort: Advance): void {
    const { stepper, longest } = this;
    if (!this.heading && this.tauten(effort)) return;
    const start = stepper.last;
    const remaining = this.watchEnd(start);
    const heading = this.heading ?? this.setOut(start);
    const finest = Math.max(FINEST * Math.min(longest, this.travelled), KINK * longest);
    const first = this.length;
    stepper.newton.linear.reuse.progress(0.5);
    for (; heading && this.length > SHORTEST * longest; this.length /= 2, effort.cuts++) {
      const predicted = along(start, heading, this.length);
      const isKink = this.length <= KINK * longest;
      const found =
        this.probe(start, heading, (change) => this.dot(change, heading), effort) ??
        (isKink ? this.probe(start, heading, this.acrossKink(predicted, heading), effort) : undefined);
      if (!found) continue;
      const { end, next, attempt } = found;
      // The chord gives away a leap to another part of the path that runs alongside.
      const cosine = Math.min(this.dot(next, heading), this.dot(this.unit(difference(end, start)), heading));
      if (this.branch !== "switching" && !isKink && cosine < (this.length > finest ? STRAIGHT : SHARP))
        continue;
      this.heading = next;
      this.travelled += this.length;
      this.conclude(end, attempt, remaining, effort);
      if (this.branch === "switching") this.length = FINEST * longest;
      else if (isKink && cosine < SHARP)
        this.length = Math.max(this.length, FINEST * Math.min(first, finest));
      else if (cosine > (1 + STRAIGHT) / 2) this.length = Math.min(longest, 2 * this.length);
      return;
    }
    effort.failure = heading
      ? "Newton's method does not converge however short the step, so the path ends or has a sharp corner here"
      : "the stiffness matrix is singular";
    stepper.restore();
  }

  /** The step's end and the heading there, if the path is found in the plane that `measure` gives. */
  private probe(
    start: Station,
    heading: Station,
    measure: Measure,
    effort: Advance,
  ): { end: Station; next: Station; attempt: Attempt } | undefined {
    const attempt: Attempt = (share) =>
      this.correct(along(start, heading, share * this.length), measure, effort);
    const end = attempt(1);
    const next = end && this.tangent(end, measure);
    return end && next && { end, next, attempt };
  }

  /**
   * Where a point begins to soften, or a node to touch, the path may double back by any global measure. What has just
   * passed its threshold goes on rising, though, and the residual a little way past the kink is its gradient.
   */
  private acrossKink({ state, loadFactor }: Station, heading: Station): Measure {
    const { body, newton } = this.stepper;
    const { frames, prescribed } = body.unknowns;
    body.contact.rollBack();
    newton.assembly.evaluate(state, loadFactor);
    const gradient = toLocal(frames, newton.assembly.residual.slice());
    for (const unknown of prescribed) gradient[unknown] = 0;
    toGlobal(frames, gradient);
    const rise = (change: Station): number => gradient.reduce((sum, x, k) => sum + x * change.state[k], 0);
    const sign = Math.sign(rise(heading));
    return (change) => sign * rise(change);
  }

  /** Cuts the step short where it must end, accepts it, and settles the next heading. */
  private conclude(
    whole: Station,
    attempt: Attempt,
    remaining: (station: Station) => number,
    effort: Advance,
  ): void {
    const { stepper, options } = this;
    const read = (share: number): (Reading & { station: Station }) | undefined => {
      const station = attempt(share);
      return station && { share, station, value: remaining(station) };
    };
    const last = { share: 1, station: whole, value: remaining(whole) };
    const reached =
      last.value > 0 ? last : closeIn({ share: 0, value: 1 }, last, read, (_, far) => far.value > -1e-9);
    const within: Attempt = (share) => attempt(share * reached.share);
    let end = reached === last ? whole : (within(1) ?? reached.station);

    const crossing = this.branch === "switching" ? undefined : stepper.stability?.inspect(end, within);
    if (this.branch === "switching") {
      stepper.stability?.resume(end);
      this.branch = "buckled";
    }
    if (crossing) {
      // The tangent at a singular point is unsure.
      const [before, after] = [-ASIDE, ASIDE].map(
        (aside) => within(crossing.share + aside) ?? crossing.station,
      );
      const [rise, fall] = [before, after].map(({ loadFactor }) => crossing.station.loadFactor - loadFactor);
      const isLimit = rise * fall > 0;
      // An eigenvalue must leave round-off before it counts, so a parabola finds the very top better.
      const top = isLimit ? (ASIDE * (rise - fall)) / (2 * (rise + fall)) : 0;
      end = within(crossing.share + top) ?? crossing.station;
      effort.critical = criticalPoint(stepper.body, crossing, isLimit ? "limit" : "bifurcation");
      if (before !== after) this.heading = difference(after, before);
      if (options.buckle && this.branch === "first" && !isLimit && crossing.wasStable)
        this.buckle(crossing.modes[0]);
    }
    this.finished = reached.value <= 0 && !crossing;
    if (this.finished && Math.abs(end.loadFactor / (options.load ?? 0) - 1) < 1e-8)
      end.loadFactor = options.load as number;
    stepper.accept(end);
    this.widen(difference(end, { loadFactor: 0, state: stepper.body.origin }));
    this.heading = this.unit(this.heading as Station);
  }

  private buckle(mode: Float64Array): void {
    const { size } = this;
    const largest = this.stepper.largest(mode);
    this.heading = { loadFactor: 0, state: mode.map((u) => (BUCKLING * size * u) / largest) };
    this.widen(this.heading);
    this.branch = "switching";
    this.travelled = 0;
  }

  /** What is left of the way to the nearest end, as a share of what is left from `start`. */
  private watchEnd(start: Station): (station: Station) => number {
    const { load, until } = this.options;
    const { body, newton } = this.stepper;
    const distances = ({ state, loadFactor }: Station): number[] => {
      const values = until ? readProbe(until.probe, body, state, newton.assembly.residual) : [];
      const value = until?.component === undefined ? Math.hypot(...values) : values[until.component];
      return [...(load === undefined ? [] : [loadFactor - load]), ...(until ? [value - until.value] : [])];
    };
    const before = distances(start);
    return (station) =>
      Math.min(...distances(station).map((distance, k) => (before[k] ? distance / before[k] : 1)));
  }

  /**
   * A slack body's path leaves rest with no rise of the load, and its tangent there has no scale. So it takes its first
   * step by the load, and its ranges from a secant. Returns false, having done nothing, for any other body.
   */
  private tauten(effort: Advance): boolean {
    const { stepper, options } = this;
    const { body, last, newton } = stepper;
    const rate = isSlack(body) ? this.corrector.tangent(last) : undefined;
    const [from, to] = [0, 1].map((loadFactor) => prescribedValues(body, factorsAt(loadFactor)));
    if (!rate || from.some((value, k) => value !== to[k])) return false;
    const reach = (load: number): number =>
      usefulLength(
        newton.assembly,
        last.state,
        rate.state.map((x) => load * x),
        load,
      );
    let load = Math.min(1, options.load ?? 1);
    if (!(load > 0)) return false;
    while (reach(load) * load * stepper.largest(rate.state) > BULGE * this.size) load /= 2;
    const secant = reach(load);
    const isTaut = secant === 1 && reach(load / options.steps) === 1;
    stepper.restore();
    if (isTaut) return false;
    this.widen({ loadFactor: 1, state: rate.state.map((x) => secant * x) });
    stepper.stepTo(load / options.steps, effort);
    const tangent = this.corrector.tangent(stepper.last);
    this.heading = tangent && this.unit(tangent);
    this.length *= load;
    stepper.restore();
    return true;
  }

  private get size(): number {
    const { min, max } = bounds(this.stepper.body.problem.mesh);
    return Math.hypot(...max.map((x, i) => x - min[i]));
  }

  private setOut(start: Station): Station | undefined {
    const rate = this.corrector.tangent(start);
    if (!rate) return undefined;
    this.widen(rate);
    // Until an obstacle arrives, nothing moves.
    this.range.displacement ||= this.stepper.body.unknowns.scale[0] ** 2;
    return this.unit(rate);
  }

  private correct(station: Station, measure: Measure, effort: Advance): Station | undefined {
    const { iterations, residuals, failure } = this.corrector.equilibrate(station, measure);
    effort.iterations += iterations;
    effort.residuals = residuals;
    return failure ? undefined : station;
  }

  /** The one of the two that goes forward. */
  private tangent(station: Station, measure: Measure): Station | undefined {
    const rate = this.corrector.tangent(station);
    return rate && this.unit(rate, Math.sign(measure(rate)));
  }

  private unit(direction: Station, sign = 1): Station {
    const factor = sign / Math.sqrt(this.dot(direction, direction));
    return { loadFactor: factor * direction.loadFactor, state: direction.state.map((x) => factor * x) };
  }

  private widen(reach: Station): void {
    this.range.displacement = Math.max(this.range.displacement, this.overlap(reach, reach));
    this.range.load = Math.max(this.range.load, reach.loadFactor ** 2);
  }

  private dot(a: Station, b: Station): number {
    return this.overlap(a, b) / this.range.displacement + (a.loadFactor * b.loadFactor) / this.range.load;
  }

  private overlap(a: Station, b: Station): number {
    let sum = 0;
    for (let k = 0; k < this.stepper.body.unknowns.displacements; k++) sum += a.state[k] * b.state[k];
    return sum;
  }
}
