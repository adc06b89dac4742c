// Where the searches begin. Only the constants that are not moduli are drawn; the moduli follow from them.
import { randomLcg } from "d3-random";
import { withBestModuli } from "./best-moduli.ts";
import { bestFirst, pointAt } from "./least-squares.ts";
import { clamp } from "./numbers.ts";
import type { FitOptions } from "./options.ts";
import type { Problem } from "./problem.ts";
import { bulkModulusIn } from "./test-data.ts";
import type { Unknown } from "./unknowns.ts";

const DRAWS_A_START = 6;

/** Points at which the law has a stress at every row. The first takes the initial values that were given. */
export function startsOf(problem: Problem, { tests, starts, seed = 1 }: FitOptions): (readonly number[])[] {
  const residuals = problem.residualsOf(tests);
  const random = randomLcg(seed);
  const bulk = bulkModulusIn(tests);
  // A limit on I1 must lie beyond the data.
  const largest = Math.max(1000, ...tests.flatMap(({ stretch }) => stretch.map((value) => 20 * value ** 2)));
  const inBounds = (x: readonly number[]): number[] =>
    x.map((value, k) => clamp(value, problem.least[k], problem.most[k]));
  const drawn = (asGiven: boolean): number[] =>
    inBounds(
      problem.unknowns.map((unknown, k) => {
        const known =
          (asGiven ? unknown.initial : undefined) ?? (unknown.constant.kind === "bulk" ? bulk : undefined);
        return problem.coordinate(known ?? draw(unknown, { modulus: problem.modulus, largest }, random), k);
      }),
    );
  const bestOf = (draws: number, asGiven = false): readonly number[] | undefined => {
    const tries = Array.from({ length: draws }, () =>
      inBounds(withBestModuli(problem, tests, drawn(asGiven))),
    );
    // The best moduli may be no solid's, or leave a compressible law with no state.
    return bestFirst([...tries, drawn(asGiven)].map((x) => pointAt(residuals, x)))[0]?.x;
  };
  const count = starts ?? Math.max(1, 8 * problem.linear.filter((linear) => !linear).length);
  // The best of several draws converges sooner, but tends to one basin. So every other start takes its first.
  return Array.from(
    { length: count },
    (_, k) => (k % 2 === 1 && bestOf(1)) || bestOf(DRAWS_A_START, k === 0),
  ).filter((x) => x !== undefined);
}

function draw(
  { constant, least, most, initial, positive }: Unknown,
  { modulus, largest }: { modulus: number; largest: number },
  random: () => number,
): number {
  const between = (low: number, high: number): number => low * (high / low) ** random();
  if (constant.name === "nu") return 0.45 * random();
  if (Number.isFinite(most - least) && !positive) return least + (most - least) * random();
  if (constant.kind === "bulk") return modulus * between(1, 1e4);
  const sign = least >= 0 ? 1 : most <= 0 || random() < 0.35 ? -1 : 1;
  if (constant.kind === "list") return sign * between(0.5, 16);
  return sign * (initial ? Math.abs(initial) * between(0.1, 10) : between(0.01, largest));
}
