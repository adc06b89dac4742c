import type { JobElement } from "@isochor/io";
import type { Formulation } from "@isochor/kernel";
import { build } from "./built-in.ts";
import type { CheckedModel } from "./model/checked.ts";
import { defaultFormulation, misfit } from "./suitability.ts";

/** The formulation that stands for another program's element, and a note that says so. */
export function nearestFormulation(
  model: CheckedModel,
  element: JobElement,
): { formulation: Formulation; note: string } {
  const candidates = element.formulations.map((name) => build({ name }));
  const formulation = candidates.find((candidate) => !misfit(candidate, model)) ?? defaultFormulation(model);
  const [first] = candidates;
  const remark =
    formulation === first ? element.remark : `${first.name} is nearer, but ${misfit(first, model)}.`;
  const note = `The nearest formulation to ${element.name} is ${formulation.name}.`;
  return { formulation, note: remark ? `${note} ${remark}` : note };
}
