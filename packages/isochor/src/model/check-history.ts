// What only a material with a history can have, and what it cannot.
import type { History, InternalVariable } from "@isochor/materials";
import type { CheckedModel } from "./checked.ts";
import { fault } from "./errors.ts";

const HAVE: Record<InternalVariable, string> = {
  plasticStrain: "von-mises, perzyna and leonov",
  backStress: "laws with kinematic hardening",
  damage: "laws with mullins",
  dissipation: "plastic, viscous and mullins laws",
};

export function checkHistory(
  histories: readonly History[],
  { probes, stages, arcLength }: Pick<CheckedModel, "probes" | "stages" | "arcLength">,
): void {
  for (const { name, quantity } of probes) {
    const variable = quantity as InternalVariable;
    if (variable in HAVE && !histories.some(({ variables }) => variables[variable]))
      throw fault(
        ["probes", name, variable],
        `only ${HAVE[variable]} have this, and the model has none. Remove this probe.`,
      );
  }
  if (arcLength && !stages.at(-1)?.instantaneous && histories.some(({ rateDependent }) => rateDependent)) {
    throw fault(
      ["arcLength"],
      "its path has no time, which a viscous material needs. Remove it, or give the last stage instantaneous: true.",
    );
  }
}
