import type { Formulation } from "@isochor/kernel";
import type { Files } from "./files.ts";
import { withChanges } from "./model/changes.ts";
import { checkModel } from "./model/check.ts";
import type { CheckedModel } from "./model/checked.ts";
import { checkPlugins, resolveFormulation } from "./model/formulation.ts";
import type { FormulationChoice, Model } from "./model/model.ts";
import { validateModel } from "./model/schema.ts";
import { type ModelSource, type Origin, withModel } from "./model/source.ts";
import { nearestFormulation } from "./nearest.ts";
import type { Result } from "./result.ts";
import { type RunOptions, run } from "./run.ts";
import { adapt, defaultFormulation } from "./suitability.ts";
import { checkThreads } from "./threads.ts";

export interface SolveOptions extends RunOptions {
  /** In place of the model's own. */
  readonly formulation?: FormulationChoice;
  /** In place of the model's own. */
  readonly smoothPressure?: boolean;
  /** Beside the model's own. */
  readonly probes?: Model["probes"];
  /**
   * Values to put in the model, by their paths, such as `{"materials[0].bulk": 500}`. `[*]` is every entry of a list,
   * and null removes a key.
   */
  readonly set?: Readonly<Record<string, unknown>>;
  /** If they are given, the model, its mesh and a deck's includes come from these, and nothing else is read. */
  readonly files?: Files;
  /** Formulations of your own, which a model or an option may then name. */
  readonly plugins?: readonly Formulation[];
}

/**
 * Solves a model, or the model file or deck at a path. Bad input rejects with a `ModelError`. A solve that
 * cannot reach the full load does not reject: its result has `converged: false` and the steps so far.
 */
export async function solve(source: ModelSource, options: SolveOptions = {}): Promise<Result> {
  const threads = checkThreads(options.threads);
  return withPrepared(source, options, async (model, formulation, notes) => {
    const result = await run(model, formulation, { ...options, threads, trial: true });
    const findings = result.findings.map(({ message }) => message);
    return { ...result, warnings: [...notes, ...result.warnings, ...findings] };
  });
}

/** Rejects as `solve` would, but solves nothing. So it misses what only the equations show, such as a loose body. */
export async function check(source: ModelSource, options: SolveOptions = {}): Promise<void> {
  await withPrepared(source, options, async () => {});
}

async function withPrepared<Value>(
  source: ModelSource,
  options: SolveOptions,
  use: (model: CheckedModel, formulation: Formulation, notes: readonly string[]) => Promise<Value>,
): Promise<Value> {
  const plugins = checkPlugins(options.plugins);
  const override =
    options.formulation === undefined ? undefined : resolveFormulation(options.formulation, plugins);
  const prepare = async (data: unknown, origin: Origin): Promise<Value> => {
    const own = validateModel(data);
    const model = options.probes
      ? validateModel({ ...own, probes: { ...own.probes, ...options.probes } })
      : own;
    const chosen =
      override ??
      (model.formulation === undefined ? undefined : resolveFormulation(model.formulation, plugins));
    const checked = await checkModel(model, origin, chosen);
    const nearest = origin.job && !chosen ? nearestFormulation(checked, origin.job.element) : undefined;
    const formulation = chosen ?? nearest?.formulation ?? defaultFormulation(checked);
    const smoothPressure = options.smoothPressure ?? checked.smoothPressure;
    return use(
      { ...adapt(checked, formulation), smoothPressure },
      formulation,
      nearest ? [nearest.note] : [],
    );
  };
  return withModel(
    source,
    (data, origin) => withChanges(data, options.set ?? {}, (changed) => prepare(changed, origin)),
    options.files,
  );
}
