import { cellDimension, MeshError, nodeCount, refine } from "@isochor/mesh";
import type { CheckedModel } from "../model/checked.ts";
import { ModelError } from "../model/errors.ts";
import { remesh } from "../model/remesh.ts";
import type { Result } from "../result.ts";
import { curesOf, fillersOf, misfit, raiseOrder } from "../suitability.ts";
import type { Entry } from "./contest.ts";

/** A refined linear mesh is also made quadratic, unless that would give it more nodes than this. */
const MOST_NODES = { 2: 100_000, 3: 15_000 };

export interface ReferenceRun {
  readonly result: Result;
  readonly source: string;
}

/**
 * The best locking-free run on a refined mesh that reaches the full load; on the given mesh if none does; and
 * failing that, the one that gets furthest.
 */
export async function solveReference(
  model: CheckedModel,
  solve: (entry: Entry) => Promise<Result>,
): Promise<ReferenceRun | undefined> {
  let best: ReferenceRun | undefined;
  for (const { candidate, mesh } of candidates(model)) {
    // Refining makes a cluster of each filler, so a cure that has any comes no nearer the truth.
    const cures = curesOf(model).filter(
      (cure) => !misfit(cure, candidate) && fillersOf(cure, candidate).length === 0,
    );
    for (const formulation of cures) {
      const result = await solve({ model: candidate, formulation }).catch(unlessTooLarge);
      if (!result) continue;
      const source = `${formulation.name} on ${candidate.mesh.cells.length} ${result.cell} cells, ${mesh}`;
      if (result.converged) return { result, source };
      if (result.steps.length > (best?.result.steps.length ?? 0)) best = { result, source };
    }
  }
  return best;
}

/** The model has been set up once already, so it is this mesh that is at fault: too large, as a rule. */
function unlessTooLarge(error: unknown): undefined {
  if (!(error instanceof ModelError)) throw error;
}

function* candidates(model: CheckedModel): Generator<{ candidate: CheckedModel; mesh: string }> {
  const dimension = cellDimension(model.mesh);
  try {
    const refined = remesh(model, refine);
    const affordable = 2 ** dimension * nodeCount(refined.mesh) <= MOST_NODES[dimension];
    for (const candidate of orders(
      refined,
      affordable || curesOf(model).every((cure) => misfit(cure, refined)),
    ))
      yield { candidate, mesh: "the mesh refined once" };
  } catch (error) {
    if (!(error instanceof MeshError)) throw error;
  }
  for (const candidate of orders(model, true)) {
    yield {
      candidate,
      mesh: "the mesh as given, because a refined one was too large or did not reach the full load",
    };
  }
}

function orders(model: CheckedModel, raise: boolean): CheckedModel[] {
  const raised = raise ? raiseOrder(model) : model;
  return raised.mesh === model.mesh ? [model] : [raised, model];
}
