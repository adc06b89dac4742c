import { suggest } from "@isochor/formula";
import type { CheckedArcLength, CheckedProbe, CheckedStage, Context } from "./checked.ts";
import { fault, list, quote } from "./errors.ts";
import { componentsOf } from "./quantities.ts";
import { amplitudesIn } from "./timetable.ts";

const MOST_STEPS = 500;

export function checkArcLength(
  stages: readonly CheckedStage[],
  probes: readonly CheckedProbe[],
  { model, mesh }: Context,
): CheckedArcLength | undefined {
  if (!model.arcLength) return undefined;
  const { buckle, until = {}, mostSteps = MOST_STEPS } = model.arcLength === true ? {} : model.arcLength;
  const running = stages.flatMap((stage) =>
    amplitudesIn(stage).filter(({ time }) => stage === stages.at(-1) || time === "total"),
  );
  if (running.length > 0)
    throw fault(
      ["arcLength"],
      "it finds the load factor itself, so no amplitude can run in the last stage. Remove them.",
    );
  const { probe: name, component, value, load = name === undefined ? 1 : undefined } = until;
  const path = ["arcLength", "until"];
  if (name === undefined && (value ?? component) === undefined) return { buckle, mostSteps, load };
  if (name === undefined || value === undefined)
    throw fault(path, "give a probe and its value together, such as {probe: tip, value: 5}.");
  const probe = probes.find((own) => own.name === name);
  if (!probe)
    throw fault(
      [...path, "probe"],
      `there is no probe ${quote(name)}. ${suggest(
        name,
        probes.map((own) => own.name),
      )}`,
    );
  const names = componentsOf(probe.quantity, mesh.dimension);
  const index = names.indexOf(component ?? "");
  if (index < 0 && component !== undefined) {
    const cure = names.length > 1 ? `Give ${list(names, "disjunction")}` : "Leave it out";
    throw fault([...path, "component"], `the probe ${quote(name)} has no ${quote(component)}. ${cure}.`);
  }
  if (index < 0 && value <= 0)
    throw fault([...path, "value"], `a length never reaches ${value}. Name a component.`);
  return { buckle, mostSteps, load, until: { probe: name, component: index < 0 ? undefined : index, value } };
}
