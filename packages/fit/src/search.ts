// Many short searches on few rows, then long ones from the best of them, then the best on the whole problem.
import { bestFirst, minimise, type Point, pointAt, type Residuals } from "./least-squares.ts";
import { spaced } from "./numbers.ts";
import type { FitOptions } from "./options.ts";
import type { Problem } from "./problem.ts";
import { startsOf } from "./starts.ts";
import { bulkModulusIn, countRows, type TestData } from "./test-data.ts";

/** Of each test, at first. */
const SEARCHED_ROWS = 40;
/** Of all tests together. More add time, but nothing that rubber repeats from one specimen to the next. */
const FITTED_ROWS = 3000;
const FINALISTS = 3;
const ROUNDS = { short: 8, long: 150, last: 25 };
/** Above this K/μ, a law is so nearly incompressible that its minima lie beside those at constant volume. */
export const RUBBERY = 50;

/** The minima that were found, the best first. None if the law has no state at some row from any start. */
export function search(problem: Problem, options: FitOptions): Point[] {
  const { tests } = options;
  const few = tests.map((test) => thin(test));
  const starts = startsOf(problem, { ...options, tests: few });
  if (starts.length === 0) return [];
  const atConstantVolume = isRubbery(problem, few, starts[0]);
  const rough = problem.residualsOf(few, atConstantVolume);
  const descend = (residuals: Residuals, points: readonly Point[], count: number, rounds: number): Point[] =>
    bestFirst(
      points.map((point, place) => (place < count ? minimise(residuals, point, problem, rounds) : point)),
    );

  const found = descend(
    rough,
    starts.map((x) => pointAt(rough, x)),
    Infinity,
    ROUNDS.short,
  );
  const minima = descend(rough, found, FINALISTS, ROUNDS.long);
  const rows = countRows(tests);
  const most = tests.map((test) =>
    thin(test, Math.max(SEARCHED_ROWS, Math.ceil((test.stretch.length * FITTED_ROWS) / rows))),
  );
  if (!atConstantVolume && few.every((test, t) => test === tests[t])) return minima;
  const whole = problem.residualsOf(most);
  const again = (points: readonly Point[]): Point[] => bestFirst(points.map(({ x }) => pointAt(whole, x)));
  const leaders = descend(whole, again(minima.slice(0, FINALISTS)), FINALISTS, 1);
  return descend(whole, bestFirst([...leaders, ...again(minima.slice(FINALISTS))]), 1, ROUNDS.last);
}

/** Only if the bulk modulus is known beforehand, since stretching at constant volume says nothing of it. */
function isRubbery(problem: Problem, tests: readonly TestData[], x: readonly number[]): boolean {
  const measured = bulkModulusIn(tests);
  if (measured) return measured > RUBBERY * problem.modulus;
  const stretch = 1 + 1e-6;
  return (
    problem.volume === "fixed" &&
    problem.lawAt(x).stresses(stretch, stretch, stretch)[1] / (3 * (stretch - 1)) > RUBBERY * problem.modulus
  );
}

/** Rows spread over a long test, with both of its extremes. */
export function thin(test: TestData, count = SEARCHED_ROWS): TestData {
  const { stretch, stress, lateralStretch } = test;
  if (stretch.length <= count) return test;
  const order = [...stretch.keys()].sort((a, b) => stretch[a] - stretch[b]);
  const rows = spaced(0, order.length - 1, count).map((place) => order[Math.round(place)]);
  const pick = (values: readonly number[]): number[] => rows.map((row) => values[row]);
  return {
    ...test,
    stretch: pick(stretch),
    stress: pick(stress),
    lateralStretch: lateralStretch && pick(lateralStretch),
  };
}
