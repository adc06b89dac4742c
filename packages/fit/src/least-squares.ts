import { levenbergMarquardt } from "ml-levenberg-marquardt";
import { clamp, sumOfSquares } from "./numbers.ts";

/** Of size about 1 at worst. NaN where the point is inadmissible. */
export type Residuals = (x: readonly number[]) => number[];

export interface Point {
  readonly x: readonly number[];
  /** The sum of the squared residuals; Infinity if inadmissible. */
  readonly cost: number;
}

export interface Box {
  readonly least: readonly number[];
  readonly most: readonly number[];
}

export function pointAt(residuals: Residuals, x: readonly number[]): Point {
  const cost = sumOfSquares(residuals(x));
  return { x, cost: Number.isNaN(cost) ? Infinity : cost };
}

/** Without the inadmissible. */
export function bestFirst(points: readonly Point[]): Point[] {
  return points.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
}

/** The derivatives of `f` by each coordinate, by differences; zero where it has no value on either side. */
export function jacobianColumns(f: Residuals, x: readonly number[], here = f(x)): number[][] {
  const difference = (k: number, step: number): number[] =>
    f(x.with(k, x[k] + step)).map((value, row) => (value - here[row]) / step);
  return x.map((value, k) => {
    let step = 1e-7 * (Math.abs(value) || 1e-6);
    for (let attempt = 0; attempt < 4; attempt++) {
      const column = difference(k, step);
      const change = Math.abs(step) * Math.sqrt(sumOfSquares(column));
      if (!(change < Infinity)) step = -step;
      // A coordinate near 0 gives no scale for its step, which must then grow out of the round-off.
      else if (change < 1e-11 && Math.abs(step) < 1e-8)
        step = Math.sign(step) * Math.min(1e-7, 1e4 * Math.abs(step));
      else return column;
    }
    return here.map(() => 0);
  });
}

/** The library damps by 10⁻⁷ to 10⁷, so columns of this length let it come close to Gauss-Newton steps. */
const COLUMN_LENGTH = 1e4;
const ITERATIONS_A_ROUND = 5;

/**
 * The nearest minimum. The library has no scaling, takes uphill steps, only clips at bounds and never sees that it
 * has stalled. So it runs in short rounds, each from the best point so far, scaled afresh, and without the
 * coordinates that press against a bound.
 */
export function minimise(residuals: Residuals, start: Point, box: Box, rounds: number): Point {
  let best = start;
  let damping = 1e-4;
  for (let round = 0; round < rounds && best.cost > 1e-26 && damping < 1e4; round++) {
    const next = improve(residuals, best, box, damping);
    const gain = 1 - next.cost / best.cost;
    if (gain > 0) best = next;
    if (gain > 0 && gain < 1e-10 && damping <= 1e-6) break;
    damping =
      gain > 1e-10 || (gain > 0 && damping <= 1e-4)
        ? Math.max(damping / 30, 1e-15)
        : Math.max(damping * 100, 1e-12);
  }
  return best;
}

function improve(residuals: Residuals, from: Point, { least, most }: Box, damping: number): Point {
  const { x } = from;
  const here = residuals(x);
  const columns = jacobianColumns(residuals, x, here);
  const scales = columns.map((column) => COLUMN_LENGTH / Math.sqrt(sumOfSquares(column)));
  const free = [...x.keys()].filter((k) => {
    const slope = columns[k].reduce((sum, value, row) => sum + value * here[row], 0);
    return scales[k] < 1e12 * COLUMN_LENGTH && !(slope > 0 ? x[k] <= least[k] : x[k] >= most[k]);
  });
  if (free.length === 0) return from;
  const moved = (steps: readonly number[]): number[] => {
    const point = [...x];
    for (const [j, k] of free.entries()) point[k] = clamp(x[k] + steps[j] * scales[k], least[k], most[k]);
    return point;
  };
  // The library asks for each point twice.
  let last = { steps: free.map(() => 0), values: here };
  const valuesAt = (steps: readonly number[]): number[] => {
    if (steps.some((step, j) => step !== last.steps[j]))
      last = { steps: [...steps], values: residuals(moved(steps)) };
    return last.values;
  };
  const { parameterValues } = levenbergMarquardt(
    { x: [...here.keys()], y: here.map(() => 0) },
    (steps) => {
      // NaN ends the round.
      const values = sumOfSquares(valuesAt(steps)) < 1e12 * from.cost ? valuesAt(steps) : [];
      return (row) => values[row] ?? NaN;
    },
    {
      initialValues: last.steps,
      minValues: free.map((k) => (least[k] - x[k]) / scales[k]),
      maxValues: free.map((k) => (most[k] - x[k]) / scales[k]),
      damping: damping * COLUMN_LENGTH ** 2,
      maxIterations: ITERATIONS_A_ROUND,
      errorTolerance: 0,
      jacobianFunction(steps) {
        const now = steps.some(Boolean) ? jacobianColumns(residuals, moved(steps), valuesAt(steps)) : columns;
        return (row) => free.map((k) => now[k][row] * scales[k]);
      },
    },
  );
  return pointAt(residuals, moved(parameterValues));
}
