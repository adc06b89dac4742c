import type { Formulation } from "@isochor/kernel";
import { checkModel } from "../model/check.ts";
import { validateModel } from "../model/schema.ts";
import { excess, LOCKING, SHEAR_LOCKING } from "../stiffness.ts";
import { misfit } from "../suitability.ts";
import type { Benchmark } from "./comparison.ts";
import { atLoad, type Contest, describeRun, finishAll, gaugeOf, skip } from "./contest.ts";

/** A benchmark's meshes are fine, so excess stiffness is put down to them only in a run whose pressure is smooth. */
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
        const coarseness = finish.result.findings.length > 0 ? 0 : SHEAR_LOCKING - LOCKING;
        const readings = known.flatMap(({ loadFactor, value }) => {
          const step = atLoad(finish.result.steps, loadFactor);
          return step ? [{ loadFactor, stiffness: stiffnessOf(gauge(step), value), coarseness }] : [];
        });
        return describeRun(problem, finish, gauge, readings);
      });
      return { problems: [problem], runs, skipped };
    },
  };
}
