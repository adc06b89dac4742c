/** A function of x > 0, negative below its root and positive above, and NaN where x is inadmissible. */
export interface Equation {
  /** Sets `value` and `slope`. */
  evaluate(x: number): void;
  value: number;
  slope: number;
}

const TOLERANCE = 4e-15;
/** The largest factor by which one step may change x. */
const REACH = 4;
/** Enough to cross sixty decades and then bisect down to round-off. */
const MAX_STEPS = 200;

/**
 * A root between `low` and `high`, to round-off, or NaN if none is found or `start` is inadmissible. The
 * equation is left evaluated at the root. Newton's method, with bisection whenever it strays or is slow.
 */
export function findRoot(equation: Equation, start: number, low = 0, high = Infinity): number {
  if (!(start > low && start < high)) return NaN;
  // A bracket closes on a root only between two signs; otherwise it closes on the edge of the admissible range.
  let negativeAtLow = false;
  let positiveAtHigh = false;
  let lastChange = Infinity;
  let x = start;
  for (let count = 0; count < MAX_STEPS; count++) {
    equation.evaluate(x);
    const { value, slope } = equation;
    const admissible = Number.isFinite(value);
    if (!admissible && count === 0) return NaN;
    const change = admissible && slope > 0 ? -value / (slope * x) : NaN;
    if (Math.abs(change) <= TOLERANCE) return x;

    if (admissible ? value > 0 : x > start) {
      high = x;
      positiveAtHigh = admissible;
    } else {
      low = x;
      negativeAtLow = admissible;
    }
    if (high - low <= TOLERANCE * x) return negativeAtLow && positiveAtHigh ? x : NaN;

    const floor = Math.max(low, x / REACH);
    const ceiling = Math.min(high, x * REACH);
    let next = x + x * change;
    if (!(next > floor && next < ceiling && Math.abs(change) < lastChange / 2)) {
      next = Math.min(Math.max(Math.sqrt(low * high), floor), ceiling);
    }
    lastChange = Math.abs(next / x - 1);
    x = next;
  }
  return NaN;
}
