import type { Formulation } from "@isochor/kernel";
import { misfit } from "../fit.ts";
import { checkModel } from "../model/check.ts";
import { validateModel } from "../model/schema.ts";
import type { Benchmark } from "./comparison.ts";
import { type Contest, describeRun, finishAll, gaugeOf, skip } from "./contest.ts";

/** A benchmark's meshes are fine enough for its load, so all excess stiffness counts as locking. */
export async function benchmarkContest(
  benchmark: Benchmark,
  formulations: readonly Formulation[],
): Promise<Contest> {
  const { name, title, description, quantity, reference } = benchmark;
  const models = await Promise.all(
    benchmark.meshes.map((mesh) => checkModel(validateModel({ ...benchmark.model, mesh }))),
  );
  const entries = models.flatMap((model) =>
    formulations
      .filter((formulation) => !misfit(formulation, model))
      .map((formulation) => ({ model, formulation })),
  );
  const skipped = formulations
    .filter((formulation) => !entries.some((entry) => entry.formulation === formulation))
    .map((formulation) => skip(name, formulation, misfit(formulation, models[0])));
  const { analysis, warnings } = models[0];
  const problem = { name, title, description, analysis, quantity: quantity.label, reference, warnings };
  const gauge = gaugeOf(quantity);
  const sign = benchmark.stiffGives === "more" ? 1 : -1;

  return {
    size: entries.length,
    async hold(solve) {
      const runs = (await finishAll(name, entries, solve)).map((finish) => {
        const { converged, steps } = finish.result;
        const stiffness = converged ? sign * (gauge(steps.at(-1)) / reference.value - 1) : null;
        return describeRun(problem, finish, gauge, { stiffness, coarseness: 0 });
      });
      return { problems: [problem], runs, skipped };
    },
  };
}
