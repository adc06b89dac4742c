// Gives each part of an energy the chain rule that suits its variables.
import type { Expression } from "@isochor/formula";
import { variablesIn } from "./energy.ts";
import { MaterialError } from "./error.ts";
import { fibreForm } from "./fibre-form.ts";
import { FIBRE_INVARIANTS } from "./fibres.ts";
import { invariantForm } from "./invariant-form.ts";
import { separate } from "./split.ts";
import { stretchForm } from "./stretch-form.ts";
import { addResponse, type Distortional, response } from "./types.ts";

export function usesStretches(energy: Expression): boolean {
  return variablesIn(energy).some((name) => name.startsWith("l"));
}

/** The terms that have a fibre's invariant, and the others. */
export function separateFibres(energy: Expression): [fibrous: Expression, isotropic: Expression] {
  return separate(energy, (name) => !FIBRE_INVARIANTS.flat().some((own) => own === name));
}

export function formOf(energy: Expression, fibres?: Float64Array): Distortional {
  if (!fibres?.length) return (usesStretches(energy) ? stretchForm : invariantForm)(energy);
  const [fibrous, isotropic] = separateFibres(energy);
  if (usesStretches(fibrous)) {
    throw new MaterialError(
      "energy",
      "A term of the energy has both a stretch and a fibre's invariant. Keep them in separate terms, or use I1 and I2.",
    );
  }
  const [ofFibres, ofMatrix] = [fibreForm(fibrous, fibres), formOf(isotropic)];
  const added = response();
  return (F, out, meanStress, stiffness, withTangent, site) => {
    ofMatrix(F, out, meanStress, stiffness, withTangent);
    ofFibres(F, added, 0, 0, withTangent, site);
    addResponse(out, added, withTangent);
  };
}
