import type { Formulation } from "@isochor/kernel";
import { componentLabel } from "../export.ts";
import { adapt, cellTypesOf, defaultFormulation, fits, misfit } from "../fit.ts";
import type { CheckedModel } from "../model/check.ts";
import { list } from "../model/errors.ts";
import type { Result, Step } from "../result.ts";
import type { ComparedProblem } from "./comparison.ts";
import { type Contest, curveOf, describeRun, finishAll, type Gauge, gaugeOf, skip } from "./contest.ts";
import { solveReference } from "./reference.ts";

/** A user's model has no known answer, so it is judged against a better run of itself. */
export function ownModelContest(
  { name, title }: { name: string; title: string },
  model: CheckedModel,
  formulations: readonly Formulation[],
): Contest {
  const fitting = formulations.filter((formulation) => fits(formulation, model));
  const skipped = formulations
    .filter((f) => !fitting.includes(f))
    .map((f) => skip(name, f, misfit(f, model)));
  // A cure runs whether it is asked for or not: only it can tell a coarse mesh from locking.
  const control = defaultFormulation(model);
  const unlisted = fitting.length === 0 || fitting.some((f) => f.name === control.name) ? [] : [control];
  const entries = [...fitting, ...unlisted].map((formulation) => ({
    formulation,
    model: adapt(model, formulation),
  }));

  return {
    size: entries.length && entries.length + 1,
    async hold(solve) {
      const finishes = await finishAll(name, entries, solve);
      const results = finishes.map(({ result }) => result);
      const best =
        entries.length > 0
          ? await solveReference(model, async (entry) => (await solve(name, [entry]))[0])
          : undefined;
      const { label, gauge } = chooseQuantity(best?.result, results);
      const problem: ComparedProblem = {
        name,
        title,
        description: `${model.mesh.cells.length} ${list(cellTypesOf(model))} cells of ${list([...new Set(model.materials.map(({ spec }) => spec.model))])} material.`,
        analysis: model.analysis,
        quantity: label,
        reference: best
          ? {
              value: gauge(best.result.steps.at(-1)),
              source: best.source,
              curve: curveOf(best.result, gauge),
            }
          : null,
        warnings: [...new Set(results.flatMap(({ warnings }) => warnings))],
      };
      const stiffnessOf = (result: Result): number | null =>
        best && result.converged ? excessStiffness(result, best.result) : null;
      const runs = finishes.slice(0, fitting.length).map((finish) => {
        const converged = results.filter((result) => result.converged);
        const alike = converged.filter(({ cell }) => cell === finish.result.cell);
        const least = Math.min(
          ...(alike.length > 1 ? alike : converged).map((result) => stiffnessOf(result) ?? 0),
        );
        return describeRun(problem, finish, gauge, {
          stiffness: stiffnessOf(finish.result),
          coarseness: Math.max(0, least),
        });
      });
      return { problems: [problem], runs, skipped };
    },
  };
}

/**
 * A stiffer body moves less under its loads and pushes harder against prescribed displacements.
 * The difference of the two works is the slope of the potential energy, and covers any mix of them.
 */
function excessStiffness(result: Result, reference: Result): number {
  const [own, best] = [result, reference].map(({ steps }) => steps[steps.length - 1].work);
  const scale = Math.abs(best.constraints) + Math.abs(best.loads);
  return scale === 0 ? 0 : (own.constraints - own.loads - (best.constraints - best.loads)) / scale;
}

/** The largest component of the first probe that tells the runs apart; failing that, the work. */
function chooseQuantity(
  reference: Result | undefined,
  results: readonly Result[],
): { label: string; gauge: Gauge } {
  const [leader, ...others] = [...(reference ? [reference] : []), ...results];
  const largest = Math.max(
    0,
    ...Object.values(leader?.probes ?? {})
      .flat()
      .map(Math.abs),
  );
  for (const [probe, values] of Object.entries(leader?.probes ?? {})) {
    const sizes = values.map(Math.abs);
    const size = Math.max(...sizes);
    const component = sizes.indexOf(size);
    const differs = others.some(
      ({ probes }) => Math.abs(probes[probe][component] - values[component]) > 1e-6 * size,
    );
    const label = componentLabel(probe, values, component);
    if (differs && size > 1e-12 * largest) return { label, gauge: gaugeOf({ label, probe, component }) };
  }
  return {
    label: "force × displacement",
    gauge: (step?: Step) => (step ? step.work.loads + step.work.constraints : 0),
  };
}
