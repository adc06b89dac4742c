// The states within a step of arc length at which it must stop: the path's end, and critical points.
import { type Probe, readProbe } from "../probes.ts";
import { closeIn, type Reading } from "./bracket.ts";
import { difference, type Station, type Within } from "./path.ts";
import type { Crossing } from "./stability.ts";
import type { Stepper } from "./stepper.ts";

/** The share of a step, either side of a critical point, over which the path's course there is taken. */
const ASIDE = 0.01;

export interface PathEnd {
  /** The path ends where the stage's load factor reaches this. */
  readonly load?: number;
  /** Or where a probe's component reaches a value; with no component, where its length does. */
  readonly until?: { readonly probe: Probe; readonly component?: number; readonly value: number };
}

/** What is left of the way to the nearest end, from the state that was last assembled. */
export type Remaining = (station: Station) => number;

/** Measures it as a share of what is left now. */
export function watchEnd({ body, newton, last }: Stepper, { load, until }: PathEnd): Remaining {
  const distances = ({ state, loadFactor }: Station): number[] => {
    const values = until ? readProbe(until.probe, body, state, newton.assembly.residual) : [];
    const value = until?.component === undefined ? Math.hypot(...values) : values[until.component];
    return [...(load === undefined ? [] : [loadFactor - load]), ...(until ? [value - until.value] : [])];
  };
  const before = distances(last);
  return (station) =>
    Math.min(...distances(station).map((distance, k) => (before[k] ? distance / before[k] : 1)));
}

/** The part of a step that lies before the path's end. */
export function upToEnd(
  whole: Station,
  attempt: Within,
  remaining: Remaining,
): { end: Station; within: Within; isLast: boolean } {
  const read = (share: number): (Reading & { station: Station }) | undefined => {
    const station = attempt(share);
    return station && { share, station, value: remaining(station) };
  };
  const last = { share: 1, station: whole, value: remaining(whole) };
  if (last.value > 0) return { end: whole, within: attempt, isLast: false };
  const reached = closeIn({ share: 0, value: 1 }, last, read, (_, far) => far.value > -1e-9);
  const within: Within = (share) => attempt(share * reached.share);
  return { end: within(1) ?? reached.station, within, isLast: true };
}

/** A critical point, and the path's course through it: the tangent at a singular point is unsure. */
export function landOn(
  { share, station }: Crossing,
  within: Within,
): { end: Station; isLimit: boolean; course?: Station } {
  const [before, after] = [-ASIDE, ASIDE].map((aside) => within(share + aside) ?? station);
  const [rise, fall] = [before, after].map(({ loadFactor }) => station.loadFactor - loadFactor);
  const isLimit = rise * fall > 0;
  // An eigenvalue must leave round-off before it counts, so a parabola finds the very top better.
  const top = isLimit ? (ASIDE * (rise - fall)) / (2 * (rise + fall)) : 0;
  return {
    end: within(share + top) ?? station,
    isLimit,
    course: before === after ? undefined : difference(after, before),
  };
}
