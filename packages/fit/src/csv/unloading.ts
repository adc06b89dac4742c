// A hyperelastic law has one stress at each stretch, which a cycle of real rubber has not.
import { extent } from "../numbers.ts";

/** The rows that go further, in tension or compression, than any before them, and those at rest before any does. */
export function firstLoading(stretch: readonly number[]): number[] {
  let [least, most] = [1, 1];
  return [...stretch.keys()].filter((k) => {
    const isNew = stretch[k] < least || stretch[k] > most || least === most;
    [least, most] = [Math.min(least, stretch[k]), Math.max(most, stretch[k])];
    return isNew;
  });
}

/** Shares of the range of stretch and of stress that are put down to noise. */
const JITTER = 0.05;
const SCATTER = 0.02;

/** The first row that goes back over ground already covered and finds another stress there, or −1. */
export function firstUnloading(stretch: readonly number[], stress: readonly number[]): number {
  const [reach, height] = [stretch, stress].map(extent).map(([least, most]) => most - least);
  // The first pass: rows that widened the range, in order of stretch.
  const [below, above] = [[0], [0]];
  const returns: number[] = [];
  for (let k = 1; k < stretch.length; k++) {
    const [least, most] = [stretch[below[below.length - 1]], stretch[above[above.length - 1]]];
    if (stretch[k] > most) above.push(k);
    else if (stretch[k] < least) below.push(k);
    else if (Math.min(most - stretch[k], stretch[k] - least) > JITTER * reach) returns.push(k);
  }
  // Rows in no order are not a cycle: they turn at every other row.
  const turns = returns.filter(
    (k) => (stretch[k] - stretch[k - 1]) * (stretch[k + 1] - stretch[k]) < 0,
  ).length;
  const pass = [...below.reverse(), ...above.slice(1)];
  const sampled = returns.filter((_, place) => place % Math.ceil(returns.length / 200) === 0);
  const found = sampled.find((k) => {
    const next = pass.findIndex((row) => stretch[row] >= stretch[k]);
    const [a, b] = [pass[next - 1], pass[next]];
    const between =
      stress[a] + ((stress[b] - stress[a]) * (stretch[k] - stretch[a])) / (stretch[b] - stretch[a]);
    const [low, high] = 3 * turns > returns.length ? extent([stress[a], stress[b]]) : [between, between];
    return stress[k] < low - SCATTER * height || stress[k] > high + SCATTER * height;
  });
  return found ?? -1;
}

/** How many rows there are up to a break: a fall of the tension, for good, that is too steep for a law that softens. */
export function rowsBeforeBreak(stretch: readonly number[], stress: readonly number[]): number {
  const [, peak] = extent(stress);
  const top = stress.lastIndexOf(peak);
  const holding = stress.findLastIndex((value) => value > 0.9 * peak);
  const fallen = stress.findLastIndex((value) => value > 0.5 * peak) + 1;
  const goesOn =
    fallen < stress.length && stretch[top] > 1 && stretch[fallen] >= stretch[holding] && holding > 1;
  const isSudden =
    stretch[fallen] - stretch[holding] < JITTER * (stretch[top] - 1) ||
    (fallen === holding + 1 && stress[fallen] < 0.1 * peak);
  return peak > 0 && goesOn && isSudden ? holding + 1 : stress.length;
}
