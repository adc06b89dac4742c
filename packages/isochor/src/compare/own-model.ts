import type { Formulation } from "@isochor/kernel";
import type { MeshSet } from "@isochor/mesh";
import { recipeOf } from "../built-in.ts";
import type { CheckedModel } from "../model/checked.ts";
import { list } from "../model/errors.ts";
import { isLoading, isMoving } from "../model/pose-stages.ts";
import { members, surfaceWithin } from "../model/selections.ts";
import type { Result } from "../result.ts";
import { adapt, cellTypesOf, cureFor, misfitAtAnyOrder } from "../suitability.ts";
import { sizeOf } from "../threads.ts";
import type { ComparedProblem } from "./comparison.ts";
import { type Contest, caveatIn, curveOf, describeRun, type Entry, finishAll, skip } from "./contest.ts";
import { solveReference } from "./reference.ts";
import { yardstickOf } from "./yardstick.ts";

/** A user's model has no known answer, so it is judged against a better run of itself. */
export function ownModelContest(
  { name, title }: { name: string; title: string },
  model: CheckedModel,
  formulations: readonly Formulation[],
): Contest {
  const fitting = formulations.filter((formulation) => !misfitAtAnyOrder(formulation, model));
  const skipped = formulations
    .filter((f) => !fitting.includes(f))
    .map((f) => skip(name, f, misfitAtAnyOrder(f, model)));
  // The table shows which runs had their order raised, so they need not each say so.
  const listed = fitting.map((formulation) => ({
    formulation,
    model: { ...adapt(model, formulation), warnings: model.warnings },
  }));
  // The cure for each kind of cell runs whether it is asked for or not: only it can tell a coarse mesh from locking.
  const entries: Entry[] = [...listed];
  const controls = listed.map(({ model: adapted }) => {
    const cure = cureFor(adapted);
    if (!cure) return undefined;
    const isControl = (entry: Entry): boolean =>
      recipeOf(entry.formulation)?.name === cure.name && sizeOf(entry.model) === sizeOf(adapted);
    if (!entries.some(isControl)) entries.push({ formulation: cure, model: adapted, isAside: true });
    return entries.findIndex(isControl);
  });

  return {
    size: entries.length && entries.length + 1,
    async hold(solve) {
      const finishes = await finishAll(name, entries, solve);
      const results = finishes.map(({ result }) => result);
      const best =
        entries.length > 0
          ? await solveReference(
              model,
              async (entry) => (await solve(name, [{ ...entry, isAside: true }]))[0],
            )
          : undefined;
      const all = [...(best ? [best.result] : []), ...results];
      const { label, gauge, curve, stepOf, readingsOf } = yardstickOf(model, all);
      const problem: ComparedProblem = {
        name,
        title,
        description: `${model.mesh.cells.length} ${list(cellTypesOf(model))} cells of ${list([...new Set(model.materials.map(({ spec }) => spec.model))])} material.`,
        analysis: model.analysis,
        quantity: label,
        ...(curve.label !== label && { curveQuantity: curve.label }),
        reference: best?.result.converged
          ? {
              value: gauge(stepOf(best.result)),
              source: best.source,
              curve: curveOf(best.result, curve.gauge),
            }
          : null,
        warnings: [...warningsOf(results), ...(isSingular(model) ? [SINGULAR] : [])],
      };
      const runs = controls.map((control, k) => {
        const cure = control === undefined ? undefined : results[control];
        const run = describeRun(
          problem,
          finishes[k],
          gauge,
          readingsOf(results[k], cure, best?.result),
          stepOf(results[k]),
        );
        return { ...run, curve: curveOf(results[k], curve.gauge) };
      });
      return { problems: [problem], runs, skipped };
    },
  };
}

/** Each is given once, and a caveat that formulations share names them all. */
function warningsOf(results: readonly Result[]): string[] {
  const owners = new Map<string, Set<string>>();
  for (const { formulation, warnings } of results) {
    for (const warning of warnings) {
      const caveat = caveatIn(warning, formulation);
      const text = caveat ?? warning;
      owners.set(text, new Set([...(owners.get(text) ?? []), ...(caveat ? [formulation] : [])]));
    }
  }
  return [...owners].map(([text, names]) =>
    names.size > 1 ? `Each of ${list([...names])} ${text}` : [...names, text].join(" "),
  );
}

const SINGULAR =
  "A force or a movement at single nodes has no limit as the mesh is refined, so the errors here are rough. Spread it over an area.";

function isSingular({ mesh, stages }: CheckedModel): boolean {
  const isBare = ({ nodes, facets, cells }: MeshSet): boolean =>
    facets.length + cells.length === 0 && surfaceWithin(mesh, nodes).length === 0;
  return stages.some(
    ({ loads, constraints }) =>
      loads.some(
        (load) =>
          "forces" in load && isLoading(load) && members(mesh, load.set).nodes.length < load.nodes.length,
      ) || constraints.some((constraint) => isMoving(constraint) && isBare(members(mesh, constraint.set))),
  );
}
