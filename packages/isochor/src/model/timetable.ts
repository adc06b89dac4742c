// When a model's results are taken, and what its amplitudes are then.
import type { Amplitude } from "@isochor/kernel";
import type { CheckedStage } from "./checked.ts";
import type { AmplitudeSpec } from "./model.ts";

/** Shares of a stage that are closer than this are one. */
const ROUND_OFF = 1e-9;

/** A step's end. */
export interface Stop {
  /** Of its stage. */
  readonly share: number;
  /** Whether the loads may turn back here. */
  readonly isCorner: boolean;
}

/** Each stage's equal steps, and the points of the amplitudes that run in it, so that no peak is missed. */
export function* stopsOf(stages: readonly CheckedStage[]): Generator<Stop[]> {
  let running = new Set<AmplitudeSpec>();
  for (const stage of stages) {
    running = new Set([...[...running].filter(({ time }) => time === "total"), ...amplitudesIn(stage)]);
    const corners = [...running].flatMap((amplitude) => cornersOf(amplitude, stage));
    const equal = Array.from({ length: stage.steps }, (_, k) => (k + 1) / stage.steps);
    const stops: Stop[] = [];
    for (const stop of [
      ...equal.map((share) => ({ share, isCorner: share === 1 })),
      ...corners.map((share) => ({ share, isCorner: true })),
    ].sort((a, b) => a.share - b.share)) {
      const last = stops.at(-1);
      if (!last || stop.share - last.share > ROUND_OFF) stops.push(stop);
      else stops[stops.length - 1] = { ...stop, isCorner: true };
    }
    yield stops;
  }
}

export function amplitudesIn({ constraints, loads, moves }: CheckedStage): AmplitudeSpec[] {
  return [...constraints, ...loads, ...moves].flatMap(({ amplitude }) => amplitude ?? []);
}

function clockOf({ time }: AmplitudeSpec, { start }: CheckedStage): number {
  return time === "total" ? start : 0;
}

function cornersOf(amplitude: AmplitudeSpec, stage: CheckedStage): number[] {
  return amplitude.points
    .map(([time]) => (time - clockOf(amplitude, stage)) / stage.duration)
    .filter((share) => share > ROUND_OFF && share < 1 - ROUND_OFF);
}

/** An amplitude through one stage, exact at each stop. */
export function tabulate(amplitude: AmplitudeSpec, stage: CheckedStage, stops: readonly Stop[]): Amplitude {
  const { points, smooth } = amplitude;
  const shares = stops.filter(({ isCorner }, k) => smooth || isCorner || k === 0).map(({ share }) => share);
  let next = 0;
  return [0, ...shares].map((share) => {
    const time = clockOf(amplitude, stage) + share * stage.duration;
    while (next < points.length && points[next][0] <= time) next++;
    if (next === 0 || next === points.length) return [share, points[Math.max(next - 1, 0)][1]];
    const [[from, before], [to, after]] = [points[next - 1], points[next]];
    const s = (time - from) / (to - from);
    return [share, before + (after - before) * (smooth ? s ** 3 * (10 - 15 * s + 6 * s * s) : s)];
  });
}
