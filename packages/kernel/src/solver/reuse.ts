import type { GmresResult } from "@isochor/sparse";

/** A factorisation that costs fewer iterations than this is always made afresh. */
const LEAST_PRICE = 10;

/**
 * Decides when to factorise again. An old factor gains digits ever more slowly, so it is dropped once its latest
 * digits cost more than the mean of all it has given, its own price included. It counts and never times, so
 * that a solve takes the same course on any machine.
 */
export class Reuse {
  private readonly price: number;
  /** Iterations, and the digits that they gained, since the last factorisation. */
  private iterations = 0;
  private digits = 0;
  /** The same, with older solves fading. */
  private recentIterations = 0;
  private recentDigits = 0;
  private allDigits = 0;
  private digitsAhead = Infinity;
  private stalled = true;

  /** `price` is that of a factorisation, in iterations. */
  constructor(price: number) {
    this.price = price;
  }

  /** Says what share of the whole load path is done, since a factor made near its end is never repaid. */
  progress(done: number): void {
    this.digitsAhead = done < 1 ? (this.allDigits * (1 - done)) / done : Infinity;
  }

  /** How many iterations the old factor may take to reach `tolerance`; 0 if it is not worth trying. */
  allowance(tolerance: number): number {
    const { price, iterations, digits } = this;
    if (price < LEAST_PRICE || this.stalled) return 0;
    const latest = this.recentIterations / this.recentDigits;
    const mean = (price + iterations) / digits;
    const saving = (latest - iterations / digits) * this.digitsAhead;
    if (latest > mean && saving > price) return 0;
    return Math.ceil(Math.min(price, 2 * Math.max(mean, latest) * -Math.log10(tolerance)));
  }

  /** After a factorisation that was made for another purpose. */
  refreshed(): void {
    this.restart({ iterations: 1, residual: 1e-8, converged: true });
  }

  /** After a factorisation and its first solve. */
  restart(result: GmresResult): void {
    this.iterations = this.digits = this.recentIterations = this.recentDigits = 0;
    this.record(result);
  }

  record({ iterations, residual, converged }: GmresResult): void {
    const digits = -Math.log10(Math.max(residual, Number.EPSILON));
    this.stalled = !converged;
    this.iterations += iterations;
    this.digits += digits;
    this.allDigits += digits;
    this.recentIterations = this.recentIterations / 2 + iterations;
    this.recentDigits = this.recentDigits / 2 + digits;
  }
}
