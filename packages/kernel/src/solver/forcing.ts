/** The largest relative residual that a linear solve may leave. */
const LOOSEST = 1e-2;
/** A linear solve stops at this share of the residual that would remain anyway. */
const MARGIN = 0.5;
/** A residual above this share of the loads is the noise of a penalty, and hides the error that matters. */
const NOISE = 1e-2;

/**
 * How accurately to solve for each Newton update. An exact one would take the relative residual from r to about
 * c r², with c as it was at the same iteration of the last increment, and digits beyond that are wasted.
 */
export class Forcing {
  private readonly tolerance: number;
  private readonly curvatures: number[] = [];

  constructor(tolerance: number) {
    this.tolerance = tolerance;
  }

  /** The relative residual for the linear solve, after these residuals of an increment. */
  goal(residuals: readonly number[]): number {
    const wanted = MARGIN * Math.max(this.tolerance, this.remainder(residuals));
    const allowed = LOOSEST * Math.min(NOISE, ...residuals);
    return Math.min(wanted, allowed) / residuals[residuals.length - 1] || 0;
  }

  /** Whether an update, solved to the relative residual `linear`, should be the last. */
  expectsEnd(residuals: readonly number[], linear: number): boolean {
    return Math.hypot(this.remainder(residuals), linear * residuals[residuals.length - 1]) <= this.tolerance;
  }

  /** The linear solve's own residual hides any remainder that is far below it. */
  learn(residuals: readonly number[], linear: number, after: number): void {
    const before = residuals[residuals.length - 1];
    const remainder = Math.sqrt(Math.max(after ** 2 - (linear * before) ** 2, (after / 10) ** 2));
    this.curvatures[residuals.length - 1] = remainder / before ** 2;
  }

  private remainder(residuals: readonly number[]): number {
    const iteration = residuals.length - 1;
    return (this.curvatures[iteration] ?? this.curvatures.at(-1) ?? 1) * residuals[iteration] ** 2;
  }
}
