import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import { cellTypesOf } from "./fit.ts";
import type { CheckedModel } from "./model/check.ts";
import { fault } from "./model/errors.ts";
import { poseProbes, poseProblem } from "./model/pose.ts";
import type { Result, State, Step } from "./result.ts";

export interface RunOptions {
  /** Awaited after each converged step. `state` works out the fields; call it before you return. */
  readonly onStep?: (step: Step, state: () => State) => void | Promise<void>;
  /** Whether the result holds the last step's displacements and fields. Default: true. */
  readonly state?: boolean;
}

/** Solves a model with a formulation that fits it. */
export async function run(
  model: CheckedModel,
  formulation: Formulation,
  options: RunOptions = {},
): Promise<Result> {
  const started = performance.now();
  const solution = start(model, formulation);
  const probes = poseProbes(model);
  const readProbes = (): Step["probes"] =>
    Object.fromEntries(probes.map(([name, probe]) => [name, solution.probe(probe)]));
  const state = (): State => ({
    mesh: { ...model.mesh, sets: new Map() },
    displacement: solution.displacement(),
    reaction: solution.reaction(),
    fields: solution.fields(),
  });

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
    formulation: formulation.name,
    ...(solution.variants.length > 0 && { variant: solution.variants.join("+") }),
    cell: cellTypesOf(model).join("+"),
    dofs: solution.dofs,
    iterations,
    seconds: (performance.now() - started) / 1000,
    probes: steps.at(-1)?.probes ?? readProbes(),
    steps,
    warnings: model.warnings,
    ...(options.state !== false && { state: state() }),
  };
}

export function start(model: CheckedModel, formulation: Formulation): Solution {
  try {
    return new Solution(poseProblem(model, formulation), { tolerance: model.tolerance });
  } catch (error) {
    throw error instanceof ProblemError ? fault([error.key], error.message) : error;
  }
}
