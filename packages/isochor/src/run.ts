import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import type { Team } from "@isochor/sparse";
import { machine } from "#machine";
import { recipeOf } from "./built-in.ts";
import { checkStiffness, findPatterns, signsOf } from "./examine.ts";
import { type FollowOptions, follow } from "./follow.ts";
import type { CheckedModel } from "./model/checked.ts";
import { fault, quote } from "./model/errors.ts";
import { lawOf } from "./model/law.ts";
import { poseProblem } from "./model/pose.ts";
import type { Result } from "./result.ts";
import { stateOf } from "./state.ts";
import { cellTypesOf } from "./suitability.ts";
import { sizeOf } from "./threads.ts";
import { checkTaut } from "./wrinkles.ts";

export interface RunOptions extends FollowOptions {
  /** How many threads share a large solve. Default: one for each core, up to 8. Only the time depends on it. */
  readonly threads?: number;
}

/** A smaller solve is over before a worker is of any use. */
const LEAST_SHARED = 5000;

interface OwnOptions extends RunOptions {
  readonly threads: number;
  /** Allows a look at the last state's stability, and a second, short solve to confirm locking. */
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
    const instability = options.trial && result.converged ? checkStable(model, solution) : [];
    const idle = result.converged ? checkMet(model, solution) : [];
    const wrinkles =
      model.structure === "membrane"
        ? checkTaut(solution.samples(), lawOf(model.materials[0].spec).shearModulus)
        : [];
    const { variants, dofs } = solution;
    // A trial needs the memory.
    solution.dispose();
    const stiffness = options.trial ? checkStiffness(model, formulation, signs, result.steps) : undefined;
    const findings = [...(stiffness ? [stiffness] : []), ...findPatterns(model, formulation, signs)];
    return {
      ...result,
      analysis: model.analysis,
      formulation: formulation.name,
      ...(variants.length > 0 && { variant: variants.join("+") }),
      cell: cellTypesOf(model).join("+"),
      dofs,
      ...(state && { state }),
      seconds,
      signs,
      findings,
      warnings: [...model.warnings, ...caveats, ...idle, ...wrinkles, ...instability],
    };
  } finally {
    solution?.dispose();
    team.close();
  }
}

function checkMet({ obstacles }: CheckedModel, solution: Solution): string[] {
  return obstacles
    .filter((_, k) => !solution.hasMet(k))
    .map(
      ({ name }) =>
        `The obstacle ${quote(name)} never presses on the body. If it should, check its place, its move and its "on".`,
    );
}

/** An ordinary solve goes straight on through a bifurcation, to a state that no real body stays in. */
function checkStable({ arcLength, stability, obstacles }: CheckedModel, solution: Solution): string[] {
  // The tangent of sliding friction says nothing of stability.
  if (arcLength || obstacles.some(({ friction }) => friction) || !solution.unstableModes()) return [];
  const where = stability ? "" : "stability: true finds where it buckles, and ";
  return [
    `The body ends in an unstable state, from which it would buckle, or else its elements would hourglass. In a model file, ${where}arcLength: {buckle: true} takes the buckled branch.`,
  ];
}

export function start(model: CheckedModel, formulation: Formulation, team?: Team): Solution {
  try {
    return new Solution(poseProblem(model, formulation), {
      tolerance: model.tolerance,
      stability: model.stability,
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
