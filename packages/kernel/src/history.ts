import { type InternalVariable, internalVariables } from "@isochor/materials";
import { tensor2, trace } from "@isochor/tensor";
import type { Body } from "./body.ts";

const cauchy = tensor2();

/** Sets the time from the committed history to the states that are assembled next, as a share of the stage. */
export function letTimePass({ problem: { duration = 1 }, regions }: Body, share: number): void {
  for (const { tables } of regions) tables.timeStep[0] = share * duration;
}

/** Keeps the history of the state that was last assembled. */
export function commitHistory(body: Body, state: Float64Array): void {
  letTimePass(body, 0);
  for (const region of body.regions) {
    const { tables, setting, element, points } = region;
    tables.committedHistory.set(tables.trialHistory);
    const pressureAt = setting.material.history?.pressureAt;
    if (pressureAt === undefined) continue;
    region.withTangent = false;
    for (let index = 0; index < region.cells.length; index++) {
      region.deform(index, state);
      points.forEach((point, q) => {
        element.stress(point, cauchy, region);
        region.amend(q, pressureAt, -trace(cauchy) / 3);
      });
    }
  }
}

/** Whether time passes in its stage, and one of its laws feels that. */
export function creeps({ problem: { duration = 1, parts } }: Body): boolean {
  return duration > 0 && parts.some(({ material }) => material.history?.rateDependent);
}

/** Those that any of its laws has. */
export function internalVariablesOf({ problem }: Body): InternalVariable[] {
  return (Object.keys(internalVariables) as InternalVariable[]).filter((name) =>
    problem.parts.some(({ material }) => material.history?.variables[name]),
  );
}
