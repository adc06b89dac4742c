import { MeshError, nodeCount, refine } from "@isochor/mesh";
import { build } from "../built-in.ts";
import { misfit, raiseOrder } from "../fit.ts";
import type { CheckedModel } from "../model/check.ts";
import { ModelError } from "../model/errors.ts";
import type { Result } from "../result.ts";
import type { Entry } from "./contest.ts";

/** The best first. A discontinuous pressure keeps the volume of each cell, so q2p1 leads. */
const CURES = ["plane-stress", "q2p1", "q2q1", "p2p1", "q1p0"].map((name) => build({ name }));

/** A refined linear mesh is also made quadratic, unless that would give it more nodes than this. */
const MOST_NODES = { 2: 100_000, 3: 15_000 };

/** The best locking-free run on a refined mesh that reaches the full load; on the given mesh if none does. */
export async function solveReference(
  model: CheckedModel,
  solve: (entry: Entry) => Promise<Result>,
): Promise<{ result: Result; source: string } | undefined> {
  for (const { candidate, mesh } of candidates(model)) {
    for (const formulation of CURES.filter((cure) => !misfit(cure, candidate))) {
      const result = await solve({ model: candidate, formulation }).catch(unlessTooLarge);
      if (result?.converged) {
        return {
          result,
          source: `${formulation.name} on ${candidate.mesh.cells.length} ${result.cell} cells, ${mesh}`,
        };
      }
    }
  }
  return undefined;
}

/** The model has been set up once already, so only its size can be at fault here. */
function unlessTooLarge(error: unknown): undefined {
  if (!(error instanceof ModelError)) throw error;
}

function* candidates(model: CheckedModel): Generator<{ candidate: CheckedModel; mesh: string }> {
  const { dimension } = model.mesh;
  try {
    const refined = { ...model, mesh: refine(model.mesh) };
    const hasCure = CURES.some((cure) => !misfit(cure, refined));
    const affordable = 2 ** dimension * nodeCount(refined.mesh) <= MOST_NODES[dimension];
    for (const candidate of orders(refined, affordable || !hasCure))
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
