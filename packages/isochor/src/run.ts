import type { Signs } from "@isochor/diagnostics";
import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import type { Team } from "@isochor/sparse";
import { machine } from "#machine";
import { recipeOf } from "./built-in.ts";
import { checkStiffness, findPatterns, signsOf } from "./examine.ts";
import { cellTypesOf } from "./fit.ts";
import type { CheckedModel } from "./model/checked.ts";
import { fault } from "./model/errors.ts";
import { poseProbes, poseProblem } from "./model/pose.ts";
import { stopsOf } from "./model/timetable.ts";
import { describeMoment, isPeak, loadedSteps, momentOf } from "./progress.ts";
import type { Result, State, Step } from "./result.ts";
import { stateOf } from "./state.ts";
import { sizeOf } from "./threads.ts";

export interface RunOptions {
  /** Awaited after each converged step. `state` works out the fields; call it before you return. */
  readonly onStep?: (step: Step, state: () => State) => void | Promise<void>;
  /** Whether the result holds the last step's displacements and fields. Default: true. */
  readonly state?: boolean;
  /** How many threads share a large solve. Default: one for each core, up to 8. Only the time depends on it. */
  readonly threads?: number;
}

/** A smaller solve is over before a worker is of any use. */
const LEAST_SHARED = 5000;

interface OwnOptions extends RunOptions {
  readonly threads: number;
  /** Allows a second, short solve to confirm locking. */
  readonly trial?: boolean;
  /** Whether the result's state is that of the greatest load, where a history takes it off again. */
  readonly atPeak?: boolean;
}

/** Solves a model with a formulation that fits it. */
export async function run(
  model: CheckedModel,
  formulation: Formulation,
  options: OwnOptions,
): Promise<Result> {
  const started = performance.now();
  const team = machine.startTeam(sizeOf(model) < LEAST_SHARED ? 1 : options.threads);
  let solution: Solution | undefined;
  try {
    solution = start(model, formulation, team);
    const { peak, ...result } = await follow(model, solution, options);
    const state = options.state === false ? undefined : (peak?.state ?? stateOf(model, solution));
    const seconds = (performance.now() - started) / 1000;
    const signs = peak?.signs ?? signsOf(model, solution);
    const caveats = solution.caveats.map((caveat) => `${formulation.name} ${caveat}.`);
    // A trial needs the memory.
    solution.dispose();
    const [first] = loadedSteps(result.steps);
    const stiffness = options.trial && first ? checkStiffness(model, formulation, signs, first) : undefined;
    const findings = [...(stiffness ? [stiffness] : []), ...findPatterns(model, formulation, signs)];
    return {
      ...result,
      ...(state && { state }),
      formulation: formulation.name,
      seconds,
      signs,
      findings,
      warnings: [...model.warnings, ...caveats],
    };
  } finally {
    solution?.dispose();
    team.close();
  }
}

/** A body that has been unloaded shows no signs, so they are taken where its load is greatest. */
interface Peak {
  readonly step: Step;
  readonly signs: Signs;
  readonly state?: State;
}

async function follow(
  model: CheckedModel,
  solution: Solution,
  options: OwnOptions,
): Promise<Omit<Result, "formulation" | "seconds" | "signs" | "findings" | "warnings"> & { peak?: Peak }> {
  const probes = poseProbes(model);
  const readProbes = (): Step["probes"] =>
    Object.fromEntries(probes.map(([name, probe]) => [name, solution.probe(probe)]));
  const state = (): State => stateOf(model, solution);
  const stops = [...stopsOf(model.stages)].flatMap((own, stage) => own.map((stop) => ({ ...stop, stage })));

  const steps: Step[] = [];
  let moment = momentOf(model, 0, 0);
  let iterations = 0;
  let failure: string | undefined;
  let peak: Peak | undefined;
  for (const { stage, share, isCorner } of stops) {
    const before = solution.loadFactor;
    const { failure: reason, ...effort } = solution.advance(stage + share);
    moment = momentOf(model, solution.loadFactor, stage);
    iterations += effort.iterations;
    if (reason) failure = `The solve stopped at ${describeMoment(moment, 5)}: ${reason}.`;
    if (moment.loadFactor > before) {
      const step = { ...moment, probes: readProbes(), work: solution.work(), ...effort };
      steps.push(step);
      if (model.timed && isCorner && isPeak(step, peak?.step))
        peak = { step, signs: signsOf(model, solution), state: options.atPeak ? state() : undefined };
      await options.onStep?.(step, state);
    }
    if (failure) break;
  }
  return {
    converged: !failure,
    ...(failure ? { failure } : { peak }),
    ...moment,
    analysis: model.analysis,
    ...(solution.variants.length > 0 && { variant: solution.variants.join("+") }),
    cell: cellTypesOf(model).join("+"),
    dofs: solution.dofs,
    iterations,
    probes: steps.at(-1)?.probes ?? readProbes(),
    steps,
  };
}

export function start(model: CheckedModel, formulation: Formulation, team?: Team): Solution {
  try {
    return new Solution(poseProblem(model, formulation), {
      tolerance: model.tolerance,
      team,
      recipe: recipeOf(formulation),
      memoryLimit: machine.memory,
    });
  } catch (error) {
    if (!(error instanceof ProblemError)) throw error;
    const { key, stage, message } = error;
    throw fault(stage > 0 ? ["stages", stage, key] : [key], message);
  }
}
