import type { CheckedModel } from "./model/checked.ts";
import type { Moment, Step } from "./result.ts";

/** Where a load factor is in a model's history. */
export function momentOf({ timed, stages }: CheckedModel, loadFactor: number, stage: number): Moment {
  const { name, start, duration } = stages[stage];
  return timed ? { loadFactor, time: start + (loadFactor - stage) * duration, stage: name } : { loadFactor };
}

/** Such as "30% of the load" or "time 1.3 (stage 2)". */
export function describeMoment({ loadFactor, time, stage }: Moment, digits = 3): string {
  const round = (value: number): number => Number(value.toPrecision(digits));
  return time === undefined
    ? `${round(100 * loadFactor)}% of the load`
    : `time ${round(time)} (stage ${stage})`;
}

/** How hard the body is worked. */
function intensityOf({ work }: Pick<Step, "work">): number {
  return Math.abs(work.loads) + Math.abs(work.constraints);
}

/** The steps at which the body is under load: at the others, all that differs between runs is round-off. */
export function loadedSteps(steps: readonly Step[]): Step[] {
  const most = steps.reduce((most, step) => Math.max(most, intensityOf(step)), 0);
  return steps.filter((step) => step.time === undefined || intensityOf(step) > 1e-9 * most);
}

/** The step to judge a run by. It is the last, unless a history takes the load off again. */
export function peakOf(steps: readonly Step[]): Step | undefined {
  if (steps[0]?.time === undefined) return steps.at(-1);
  return steps.reduce((peak, step) => (isPeak(step, peak) ? step : peak));
}

/** Of equal peaks the first counts, whatever their round-off. */
export function isPeak(step: Step, peak?: Step): boolean {
  return !peak || intensityOf(step) > (1 + 1e-6) * intensityOf(peak);
}
