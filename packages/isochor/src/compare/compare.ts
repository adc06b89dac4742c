import type { Formulation } from "@isochor/kernel";
import { formulations as builtIn } from "../built-in.ts";
import type { Files } from "../files.ts";
import { checkModel } from "../model/check.ts";
import { checkPlugins, resolveFormulation } from "../model/formulation.ts";
import type { FormulationChoice } from "../model/model.ts";
import { validateModel } from "../model/schema.ts";
import { type ModelSource, withModel } from "../model/source.ts";
import { nearestFormulation } from "../nearest.ts";
import type { State, Step } from "../result.ts";
import { type RunOptions, start } from "../run.ts";
import { adapt, cellTypesOf, defaultFormulation } from "../suitability.ts";
import { checkThreads } from "../threads.ts";
import { benchmarkContest } from "./benchmark.ts";
import type { Benchmark, Comparison, Run } from "./comparison.ts";
import type { Contest, Entry, Solver } from "./contest.ts";
import { Dispatch } from "./dispatch.ts";
import { ownModelContest } from "./own-model.ts";

export interface CompareOptions {
  /** Default: all that are built in, and a model's own. */
  readonly formulations?: readonly FormulationChoice[];
  /** Whether each run keeps its deformed shape. Default: true. */
  readonly shapes?: boolean;
  /** How many threads share the solves. Default: one for each core, up to 8. Only the times depend on it. */
  readonly threads?: number;
  /** As for `solve`. */
  readonly files?: Files;
  /** As for `solve`. They take part unless `formulations` leaves them out. */
  readonly plugins?: readonly Formulation[];
  /** As for `solve`, in each run of the comparison. The runs then take turns. */
  readonly onStep?: (
    step: Step,
    state: () => State,
    run: Pick<Run, "problem" | "formulation" | "cell">,
  ) => void | Promise<void>;
  /** Called as each solve ends. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Progress {
  readonly done: number;
  /** It grows if a reference has to be tried again another way. */
  readonly total: number;
  readonly problem: string;
  readonly formulation: string;
  readonly cell: string;
}

type Subject = Benchmark | ModelSource;

/**
 * Solves each benchmark, model or model file with every formulation that fits it: the same mesh,
 * material, loads, solver and tolerances. Bad input rejects with a `ModelError` before any solve.
 */
export async function compare(
  subjects: Subject | readonly Subject[],
  options: CompareOptions = {},
): Promise<Comparison> {
  const threads = checkThreads(options.threads);
  checkPlugins(options.plugins);
  const contests: Contest[] = [];
  for (const subject of [subjects].flat()) contests.push(await prepare(subject, options));

  const total = contests.reduce((sum, { size }) => sum + size, 0);
  let done = 0;
  const dispatch = new Dispatch(threads, options.shapes);
  const solve: Solver = (problem, entries) =>
    Promise.all(
      dispatch
        .solve(entries, options.onStep && ((entry) => watcherOf(entry, problem, options)))
        .map(async (pending) => {
          const result = await pending;
          const { formulation, cell } = result;
          done++;
          options.onProgress?.({ done, total: Math.max(total, done), problem, formulation, cell });
          return result;
        }),
    );
  const parts = await Promise.all(contests.map((contest) => contest.hold(solve))).finally(() =>
    dispatch.close(),
  );
  return {
    problems: parts.flatMap(({ problems }) => problems),
    runs: parts.flatMap(({ runs }) => runs),
    skipped: parts.flatMap(({ skipped }) => skipped),
  };
}

function watcherOf(
  { model, formulation, isAside }: Entry,
  problem: string,
  { onStep }: CompareOptions,
): RunOptions["onStep"] {
  const run = { problem, formulation: formulation.name, cell: cellTypesOf(model).join("+") };
  return isAside ? undefined : (step, state) => onStep?.(step, state, run);
}

function prepare(
  subject: Subject,
  { formulations: chosen, files, plugins = [] }: CompareOptions,
): Promise<Contest> {
  if (typeof subject === "object" && subject !== null && "meshes" in subject) {
    return benchmarkContest(subject, contestants(subject.model.formulation, plugins, chosen));
  }
  return withModel(
    subject,
    async (data, origin) => {
      const model = validateModel(data);
      const own =
        model.formulation === undefined ? undefined : resolveFormulation(model.formulation, plugins);
      const formulations = contestants(model.formulation, plugins, chosen);
      const checked = await checkModel(
        model,
        origin,
        own ?? (formulations.every(({ forSurfaces }) => forSurfaces) ? formulations[0] : undefined),
      );
      // Faults such as a body free to move only show when a solve is set up.
      const control = defaultFormulation(checked);
      start(adapt(checked, control), control);
      const name = origin.file?.replace(/^.*[\\/]/, "").replace(/\.[^.]+$/, "") ?? "model";
      const notes = origin.job ? [nearestFormulation(checked, origin.job.element).note] : [];
      const noted = { ...checked, warnings: [...notes, ...checked.warnings] };
      return ownModelContest({ name, title: model.title || name }, noted, formulations);
    },
    files,
  );
}

/** The model's own formulation stands in for the one of its name, and so keeps its options. */
function contestants(
  own: FormulationChoice | undefined,
  plugins: readonly Formulation[],
  chosen?: readonly FormulationChoice[],
): Formulation[] {
  const mine = own === undefined ? undefined : resolveFormulation(own, plugins);
  const choices = chosen ?? [
    ...new Set([...builtIn, ...plugins, ...(mine ? [mine] : [])].map(({ name }) => name)),
  ];
  return choices.map((choice) =>
    mine && choice === mine.name ? mine : resolveFormulation(choice, plugins, ["formulations"]),
  );
}
