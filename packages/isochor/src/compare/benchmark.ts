import type { Formulation } from "@isochor/kernel";
import { misfit } from "../fit.ts";
import { checkModel } from "../model/check.ts";
import { validateModel } from "../model/schema.ts";
import { excess } from "../stiffness.ts";
import type { Benchmark } from "./comparison.ts";
import { atLoad, type Contest, describeRun, finishAll, gaugeOf, skip } from "./contest.ts";

/** A benchmark's meshes are fine enough for its load, so all excess stiffness counts as locking. */
export async function benchmarkContest(
  benchmark: Benchmark,
  formulations: readonly Formulation[],
): Promise<Contest> {
  const { name, title, description, quantity, reference } = benchmark;
  const meshes = [
    ...benchmark.meshes.map((mesh) => ({ mesh, formulations: undefined })),
    ...(benchmark.furtherMeshes ?? []),
  ];
  const models = await Promise.all(
    meshes.map(({ mesh }) => checkModel(validateModel({ ...benchmark.model, mesh }))),
  );
  const entries = models.flatMap((model, k) =>
    formulations
      .filter(
        (formulation) =>
          (meshes[k].formulations?.includes(formulation.name) ?? true) && !misfit(formulation, model),
      )
      .map((formulation) => ({ model, formulation })),
  );
  const skipped = formulations
    .filter((formulation) => !entries.some((entry) => entry.formulation === formulation))
    .map((formulation) => skip(name, formulation, misfit(formulation, models[0])));
  const { analysis, warnings } = models[0];
  const problem = { name, title, description, analysis, quantity: quantity.label, reference, warnings };
  const gauge = gaugeOf(quantity);
  const stiffnessOf = (value: number, exact: number): number =>
    benchmark.stiffGives === "more" ? excess(value, exact) : excess(exact, value);
  const known = [
    ...reference.curve.filter(({ loadFactor }) => loadFactor > 0 && loadFactor < 1),
    { loadFactor: 1, value: reference.value },
  ];

  return {
    size: entries.length,
    async hold(solve) {
      const finishes = await finishAll(name, entries, solve);
      const runs = finishes.map((finish) => {
        const readings = known.flatMap(({ loadFactor, value }) => {
          const step = atLoad(finish.result.steps, loadFactor);
          return step ? [{ loadFactor, stiffness: stiffnessOf(gauge(step), value), coarseness: 0 }] : [];
        });
        return describeRun(problem, finish, gauge, readings);
      });
      return { problems: [problem], runs, skipped };
    },
  };
}
