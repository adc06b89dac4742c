import type { Formulation } from "@isochor/kernel";
import type { Files } from "./files.ts";
import { adapt, defaultFormulation } from "./fit.ts";
import { checkModel } from "./model/check.ts";
import { checkPlugins, resolveFormulation } from "./model/formulation.ts";
import type { FormulationChoice, Model } from "./model/model.ts";
import { validateModel } from "./model/schema.ts";
import { type ModelSource, withModel } from "./model/source.ts";
import { nearestFormulation } from "./nearest.ts";
import type { Result } from "./result.ts";
import { type RunOptions, run } from "./run.ts";
import { checkThreads } from "./threads.ts";

export interface SolveOptions extends RunOptions {
  /** In place of the model's own. */
  readonly formulation?: FormulationChoice;
  /** In place of the model's own. */
  readonly smoothPressure?: boolean;
  /** Beside the model's own. */
  readonly probes?: Model["probes"];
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
  const plugins = checkPlugins(options.plugins);
  const override =
    options.formulation === undefined ? undefined : resolveFormulation(options.formulation, plugins);
  return withModel(
    source,
    async (data, origin) => {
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
      const result = await run({ ...adapt(checked, formulation), smoothPressure }, formulation, {
        ...options,
        threads,
        trial: true,
      });
      const notes = [...(nearest ? [nearest.note] : []), ...result.warnings];
      return { ...result, warnings: [...notes, ...result.findings.map(({ message }) => message)] };
    },
    options.files,
  );
}
