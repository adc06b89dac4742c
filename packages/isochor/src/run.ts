import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import type { Team } from "@isochor/sparse";
import { machine } from "#machine";
import { recipeOf } from "./built-in.ts";
import { checkStiffness, findPatterns, signsOf } from "./examine.ts";
import { cellTypesOf } from "./fit.ts";
import type { CheckedModel } from "./model/check.ts";
import { fault } from "./model/errors.ts";
import { poseProbes, poseProblem } from "./model/pose.ts";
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

/** Solves a model with a formulation that fits it. `trial` allows a second, short solve to confirm locking. */
export async function run(
  model: CheckedModel,
  formulation: Formulation,
  options: RunOptions & { threads: number; trial?: boolean },
): Promise<Result> {
  const started = performance.now();
  const team = machine.startTeam(sizeOf(model) < LEAST_SHARED ? 1 : options.threads);
  let solution: Solution | undefined;
  try {
    solution = start(model, formulation, team);
    const result = await follow(model, solution, options);
    const seconds = (performance.now() - started) / 1000;
    const signs = signsOf(model, solution);
    const caveats = solution.caveats.map((caveat) => `${formulation.name} ${caveat}.`);
    // A trial needs the memory.
    solution.dispose();
    const [first] = result.steps;
    const stiffness = options.trial && first ? checkStiffness(model, formulation, signs, first) : undefined;
    const findings = [...(stiffness ? [stiffness] : []), ...findPatterns(model, formulation, signs)];
    return {
      ...result,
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

async function follow(
  model: CheckedModel,
  solution: Solution,
  options: RunOptions,
): Promise<Omit<Result, "formulation" | "seconds" | "signs" | "findings" | "warnings">> {
  const probes = poseProbes(model);
  const readProbes = (): Step["probes"] =>
    Object.fromEntries(probes.map(([name, probe]) => [name, solution.probe(probe)]));
  const state = (): State => stateOf(model, solution);

  const steps: Step[] = [];
  let iterations = 0;
  let failure: string | undefined;
  for (let step = 1; step <= model.steps && !failure; step++) {
    const before = solution.loadFactor;
    const { failure: reason, ...effort } = solution.advance(step / model.steps);
    const { loadFactor } = solution;
    iterations += effort.iterations;
    if (reason)
      failure = `The solve stopped at ${Number((100 * loadFactor).toPrecision(5))}% of the load: ${reason}.`;
    if (loadFactor === before) break;
    steps.push({ loadFactor, probes: readProbes(), work: solution.work(), ...effort });
    await options.onStep?.(steps[steps.length - 1], state);
  }
  return {
    converged: !failure,
    ...(failure && { failure }),
    loadFactor: solution.loadFactor,
    analysis: model.analysis,
    ...(solution.variants.length > 0 && { variant: solution.variants.join("+") }),
    cell: cellTypesOf(model).join("+"),
    dofs: solution.dofs,
    iterations,
    probes: steps.at(-1)?.probes ?? readProbes(),
    steps,
    ...(options.state !== false && { state: state() }),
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
    throw error instanceof ProblemError ? fault([error.key], error.message) : error;
  }
}
