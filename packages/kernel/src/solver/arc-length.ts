// Pseudo arc length (Riks 1979; Keller 1977): a step goes along the path's tangent, and Newton's method then finds the
// path in the plane square to that tangent.
import { bounds } from "@isochor/mesh";
import { toGlobal, toLocal } from "../frames.ts";
import { Corrector } from "./corrector.ts";
import { landOn, type PathEnd, type Remaining, upToEnd, watchEnd } from "./landing.ts";
import { Metric } from "./metric.ts";
import { along, difference, type Station, type Within } from "./path.ts";
import { slackStart } from "./slack-start.ts";
import { criticalPoint } from "./stability.ts";
import type { Advance, Stepper } from "./stepper.ts";

export interface ArcLengthOptions extends PathEnd {
  /** About how many steps a straight path would take to the full load. */
  readonly steps: number;
  /** Whether to leave the path for the buckled branch, where it first loses its stability at a bifurcation. */
  readonly buckle?: boolean;
}

/** The cosines of the most that the path should turn in a step, and of the most that it may outside a kink. */
const [STRAIGHT, SHARP] = [0.94, 0.7];
/** A turn that is not sharp shortens no step below this share of the longest, or of the way come. */
const FINEST = 1 / 16;
/** As shares of the longest step: one in which a sharp turn is taken for a kink, and the shortest. */
const [KINK, SHORTEST] = [2e-4, 1e-7];
/** A buckled branch is measured as if it moved the body by this share of its size at least. */
const BUCKLING = 0.1;

/** How far a change goes along the path. */
type Measure = (change: Station) => number;

/** Takes a stepper's body along its equilibrium path, wherever the load factor goes. */
export class ArcLength {
  /** Whether the path has reached its end. */
  finished = false;
  private readonly stepper: Stepper;
  private readonly corrector: Corrector;
  private readonly metric: Metric;
  private readonly options: ArcLengthOptions;
  private readonly longest: number;
  private length: number;
  private travelled = 0;
  /** Of unit length. */
  private heading?: Station;
  private branch: "first" | "switching" | "buckled" = "first";

  constructor(stepper: Stepper, options: ArcLengthOptions) {
    this.stepper = stepper;
    this.corrector = new Corrector(stepper.body, stepper.newton);
    this.metric = new Metric(stepper.body.unknowns.displacements);
    this.options = options;
    this.longest = this.length = Math.SQRT2 / options.steps;
  }

  /** One step, which ends early at a critical point or at the path's end. Adds what it takes to `effort`. */
  step(effort: Advance): void {
    const { stepper, longest } = this;
    if (!this.heading && this.tauten(effort)) return;
    const start = stepper.last;
    const remaining = watchEnd(stepper, this.options);
    const heading = this.heading ?? this.setOut(start);
    const finest = Math.max(FINEST * Math.min(longest, this.travelled), KINK * longest);
    const first = this.length;
    stepper.newton.linear.reuse.progress(0.5);
    for (; heading && this.length > SHORTEST * longest; this.length /= 2, effort.cuts++) {
      const predicted = along(start, heading, this.length);
      const isKink = this.length <= KINK * longest;
      const found =
        this.probe(start, heading, (change) => this.metric.dot(change, heading), effort) ??
        (isKink ? this.probe(start, heading, this.acrossKink(predicted, heading), effort) : undefined);
      if (!found) continue;
      const { end, next, attempt } = found;
      // The chord gives away a leap to another part of the path that runs alongside.
      const cosine = Math.min(
        this.metric.dot(next, heading),
        this.metric.dot(this.metric.unit(difference(end, start)), heading),
      );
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
  ): { end: Station; next: Station; attempt: Within } | undefined {
    const attempt: Within = (share) =>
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
  private conclude(whole: Station, attempt: Within, remaining: Remaining, effort: Advance): void {
    const { stepper, options } = this;
    let { end, within, isLast } = upToEnd(whole, attempt, remaining);
    const crossing = this.branch === "switching" ? undefined : stepper.stability?.inspect(end, within);
    if (this.branch === "switching") {
      stepper.stability?.resume(end);
      this.branch = "buckled";
    }
    if (crossing) {
      const { end: point, isLimit, course } = landOn(crossing, within);
      end = point;
      effort.critical = criticalPoint(stepper.body, crossing, isLimit ? "limit" : "bifurcation");
      this.heading = course ?? this.heading;
      if (options.buckle && this.branch === "first" && !isLimit && crossing.wasStable)
        this.buckle(crossing.modes[0]);
    }
    this.finished = isLast && !crossing;
    if (this.finished && Math.abs(end.loadFactor / (options.load ?? 0) - 1) < 1e-8)
      end.loadFactor = options.load as number;
    stepper.accept(end);
    this.metric.widen(difference(end, { loadFactor: 0, state: stepper.body.origin }));
    this.heading = this.metric.unit(this.heading as Station);
  }

  private buckle(mode: Float64Array): void {
    const { size } = this;
    const largest = this.stepper.largest(mode);
    this.heading = { loadFactor: 0, state: mode.map((u) => (BUCKLING * size * u) / largest) };
    this.metric.widen(this.heading);
    this.branch = "switching";
    this.travelled = 0;
  }

  /** A slack body's first step. Returns false, having done nothing, for any other body. */
  private tauten(effort: Advance): boolean {
    const { stepper, options } = this;
    const start = slackStart(stepper, this.corrector, options, this.size);
    if (!start) return false;
    const { load, secant } = start;
    this.metric.widen(secant);
    stepper.stepTo(load / options.steps, effort);
    const tangent = this.corrector.tangent(stepper.last);
    this.heading = tangent && this.metric.unit(tangent);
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
    // Until an obstacle arrives, nothing moves.
    this.metric.widen(rate, this.stepper.body.unknowns.scale[0]);
    return this.metric.unit(rate);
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
    return rate && this.metric.unit(rate, Math.sign(measure(rate)));
  }
}
