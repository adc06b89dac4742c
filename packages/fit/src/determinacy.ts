// Whether the data pin a law down: its constants, and what it predicts in the tests that were not made.
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { type Mode, modesOf, statesOf } from "./homogeneous.ts";
import { jacobianColumns, type Point } from "./least-squares.ts";
import { largestMagnitude, spaced, sumOfSquares } from "./numbers.ts";
import type { Problem } from "./problem.ts";
import { reachOf } from "./reach.ts";
import { thin } from "./search.ts";
import type { TestData } from "./test-data.ts";

export interface Determinacy {
  /** Whether the condition is below 10⁵ and every spread below 0.25. */
  readonly determined: boolean;
  /** Of the Jacobian, with its columns scaled to one length. At most 10¹². */
  readonly condition: number;
  /** The constants that can change together, and leave the fit as it is. */
  readonly loose: readonly string[];
  /** For each untested mode, how uncertain its stress is, as a share of that stress or, if less, of the largest measured. At most 100. */
  readonly spread: Readonly<Partial<Record<Mode, number>>>;
}

const LARGEST_CONDITION = 1e5;
export const LARGEST_SPREAD = 0.25;
/** No rubber is measured better, relative to the rms stress, however closely a law fits. */
const LEAST_NOISE = 0.01;

/** `minima` has the best first. Rows count as at most 40 a test, since the errors of close rows are not independent. */
export function determinacyOf(
  problem: Problem,
  tests: readonly TestData[],
  minima: readonly Point[],
): Determinacy {
  const [{ x, cost }] = minima;
  if (x.length === 0) return { determined: true, condition: 1, loose: [], spread: {} };
  const columns = jacobianColumns(problem.residualsOf(tests.map((test) => thin(test))), x).map((column) =>
    column.slice(0, -1),
  );
  const lengths = columns.map((column) => Math.sqrt(sumOfSquares(column)) || 1);
  const rows = columns[0].length;
  const padding = x.map(() => 0);
  const { diagonal, rightSingularVectors } = new SingularValueDecomposition(
    new Matrix(
      columns.map((column, k) => [...column.map((value) => value / lengths[k]), ...padding]),
    ).transpose(),
  );
  const largest = Math.max(diagonal[0], 1);
  const singular = diagonal.map((value) => Math.max(value, 1e-12 * largest));
  const directions = singular.map((_, j) => rightSingularVectors.getColumn(j));
  const flat = directions.filter((_, j) => singular[j] * LARGEST_CONDITION < largest);
  const variance = Math.max(cost / Math.max(rows - x.length, 1), LEAST_NOISE ** 2 / rows);
  // Other minima that fit as well, to within two standard deviations, which no Jacobian would show.
  const rivals = minima.filter((other) => other.cost <= cost + 4 * variance);

  const peak = largestMagnitude(tests.flatMap(({ mode, stress }) => (mode === "volumetric" ? [] : stress)));
  const spreadIn = (mode: Mode): number => {
    const stretches = spaced(1, reachOf(mode, tests)[mode === "volumetric" ? 0 : 1], 9).slice(1);
    const predict = (at: readonly number[]): number[] =>
      statesOf(problem.lawAt(at), mode, stretches).map(({ stress }) => stress);
    const reached = predict(x).map(Number.isFinite);
    const stresses = (at: readonly number[]): number[] => predict(at).filter((_, row) => reached[row]);
    const best = stresses(x);
    // A wild prediction must not excuse a wide spread.
    const plausible = mode === "volumetric" ? Infinity : peak * Math.sqrt(best.length);
    const size = Math.min(Math.sqrt(sumOfSquares(best)), plausible) || 1;
    const slopes = jacobianColumns((at) => stresses(at).map((value) => value / size), x);
    const linearised = directions.flatMap((direction, j) =>
      best.map(
        (_, row) =>
          direction.reduce((sum, share, k) => sum + (share * slopes[k][row]) / lengths[k], 0) / singular[j],
      ),
    );
    const apart = rivals.map(
      (rival) => sumOfSquares(stresses(rival.x).map((value, row) => (value - best[row]) / size)) || 0,
    );
    return Math.min(100, Math.sqrt(Math.max(variance * sumOfSquares(linearised), ...apart)));
  };
  const untested = modesOf(problem.lawAt(x)).filter((mode) => !tests.some((test) => test.mode === mode));
  const spreads = untested.map(spreadIn);
  return {
    determined: flat.length === 0 && spreads.every((spread) => spread < LARGEST_SPREAD),
    condition: largest / singular[singular.length - 1],
    loose: problem.unknowns
      .filter((_, k) => flat.some((direction) => Math.abs(direction[k]) > 0.1))
      .map(({ name }) => name),
    spread: Object.fromEntries(untested.map((mode, k) => [mode, spreads[k]])),
  };
}
