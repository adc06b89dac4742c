// Takes a solution along its model's load path, and keeps the steps.
import type { Signs } from "@isochor/diagnostics";
import type { Advance, Probe, Solution } from "@isochor/kernel";
import { signsOf } from "./examine.ts";
import type { CheckedArcLength, CheckedModel } from "./model/checked.ts";
import { poseProbes } from "./model/pose.ts";
import { stopsOf } from "./model/timetable.ts";
import { describeMoment, isPeak, momentOf } from "./moments.ts";
import type { CriticalPoint, Result, State, Step } from "./result.ts";
import { stateOf } from "./state.ts";

export interface FollowOptions {
  /** Awaited after each converged step. `state` works out the fields; call it before you return. */
  readonly onStep?: (step: Step, state: () => State) => void | Promise<void>;
  /** Whether the result holds the last step's displacements and fields, and the critical points' modes. Default: true. */
  readonly state?: boolean;
}

/** A body that has been unloaded shows no signs, so they are taken where its load is greatest. */
export interface Peak {
  readonly step: Step;
  readonly signs: Signs;
  readonly state?: State;
}

type Course = Pick<
  Result,
  | "converged"
  | "failure"
  | "loadFactor"
  | "time"
  | "stage"
  | "iterations"
  | "probes"
  | "steps"
  | "criticalPoints"
>;

/** One call of the solver. */
interface Leg {
  readonly advance: Readonly<Advance>;
  readonly stage: number;
  /** Whether the loads may turn back at its end. */
  readonly isCorner?: boolean;
}

export async function follow(
  model: CheckedModel,
  solution: Solution,
  options: FollowOptions & { readonly atPeak?: boolean },
): Promise<Course & { peak?: Peak }> {
  const probes = new Map(poseProbes(model));
  const readProbes = (): Step["probes"] =>
    Object.fromEntries([...probes].map(([name, probe]) => [name, solution.probe(probe)]));
  const steps: Step[] = [];
  const criticalPoints: CriticalPoint[] = [];
  let moment = momentOf(model, 0, 0);
  let iterations = 0;
  let failure: string | undefined;
  let peak: Peak | undefined;
  for (const { advance, stage, isCorner } of legsOf(model, solution, probes)) {
    const { failure: reason, critical, ...effort } = advance;
    const before = moment.loadFactor;
    moment = momentOf(model, solution.loadFactor, stage);
    iterations += effort.iterations;
    if (reason) failure = `The solve stopped at ${describeMoment(moment, 5)}: ${reason}.`;
    if (reason && moment.loadFactor === before) break;
    const step: Step = {
      ...moment,
      probes: readProbes(),
      work: solution.work(),
      ...(model.stability && { unstableModes: solution.unstableModes() }),
      ...(critical && { critical: critical.kind }),
      ...effort,
    };
    steps.push(step);
    if (critical) {
      const { kind, modes } = critical;
      criticalPoints.push({
        kind,
        ...moment,
        probes: step.probes,
        multiplicity: modes.length,
        ...(options.state !== false && { modes }),
      });
    }
    const state = (): State => ({ ...stateOf(model, solution), ...(critical && { modes: critical.modes }) });
    if (model.timed && isCorner && !model.arcLength && isPeak(step, peak?.step))
      peak = { step, signs: signsOf(model, solution), state: options.atPeak ? state() : undefined };
    await options.onStep?.(step, state);
    if (failure) break;
  }
  return {
    converged: !failure,
    ...(failure ? { failure } : { peak }),
    ...moment,
    iterations,
    probes: steps.at(-1)?.probes ?? readProbes(),
    steps,
    ...(model.stability && { criticalPoints }),
  };
}

function* legsOf(
  model: CheckedModel,
  solution: Solution,
  probes: ReadonlyMap<string, Probe>,
): Generator<Leg> {
  const { stages, arcLength } = model;
  for (const [stage, stops] of [...stopsOf(arcLength ? stages.slice(0, -1) : stages)].entries()) {
    for (const { share, isCorner } of stops) {
      // A critical point ends a step of its own.
      for (let isShort = true; isShort; ) {
        const advance = solution.advance(stage + share);
        isShort = advance.critical !== undefined && solution.loadFactor < stage + share;
        yield { advance, stage, isCorner: isCorner && !isShort };
      }
    }
  }
  if (arcLength) yield* arcLegs(arcLength, model, solution, probes);
}

function* arcLegs(
  { buckle, load, until, mostSteps }: CheckedArcLength,
  { stages }: CheckedModel,
  solution: Solution,
  probes: ReadonlyMap<string, Probe>,
): Generator<Leg> {
  const stage = stages.length - 1;
  const options = {
    steps: stages[stage].steps,
    buckle,
    load,
    until: until && { ...until, probe: probes.get(until.probe) as Probe },
  };
  for (let count = 1, isDone = false; !isDone; count++) {
    const { finished, ...advance } = solution.trace(options);
    isDone = finished;
    if (count === mostSteps && !finished)
      advance.failure ??= `${mostSteps} steps along the path have not reached its end. Check arcLength.until, or raise arcLength.mostSteps`;
    yield { advance, stage };
  }
}
