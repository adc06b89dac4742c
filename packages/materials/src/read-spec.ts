// From an entry, however its constants are spelt, to its energy.
import { type Expression, substitute } from "@isochor/formula";
import type { Subject } from "./check-energy.ts";
import { checkedConstants } from "./check-spec.ts";
import { compose, readEnergy, sumOf, variablesIn } from "./energy.ts";
import { MaterialError, show } from "./error.ts";
import type { Law } from "./law.ts";
import { laws, type MaterialSpec } from "./models.ts";
import { bulkOf, fillLame, resistanceOf } from "./moduli.ts";
import { higherTerms, type VolumetricName, volumetricLaws } from "./volumetric-laws.ts";

export interface Reading {
  /** With the defaults, and μ and λ however they were spelt. */
  readonly constants: Record<string, unknown>;
  /** The law's own, with J = 1 if it is incompressible. */
  readonly energy: Expression;
  readonly incompressible: boolean;
  /** As a `Material` has it. */
  readonly volumetricName?: VolumetricName;
  /** The U(J) to add to the energy, which ν and λ fix only once the shear modulus is known. */
  added(shearModulus: number): Expression | 0;
}

export function readSpec(spec: MaterialSpec): Reading {
  const constants = checkedConstants(spec);
  const law = laws[spec.model] as Law<unknown>;
  const resistance = resistanceOf(constants);
  const incompressible = resistance?.value === Infinity;
  const higher = higherTerms(constants);
  if (incompressible && law.alwaysCompressible) {
    const { key } = resistance;
    throw new MaterialError(
      key,
      `${key} is ${show(constants[key])}, but ${spec.model} cannot be incompressible: ${law.alwaysCompressible}. Give a finite bulk modulus, or use hencky or neo-hooke.`,
    );
  }
  if (resistance) fillLame(constants, resistance, law.takesLambda);

  const energy = readEnergy(law.energy(constants), spec.model === "custom");
  if (incompressible)
    return { constants, energy: substitute(energy, { J: 1 }), incompressible, added: () => 0 };
  if (!resistance || law.takesLambda) return { constants, energy, incompressible, added: () => 0 };

  const isSplit = !variablesIn(energy).includes("J");
  if (!isSplit && resistance.measure !== "bulk") {
    throw new MaterialError(
      resistance.key,
      `${resistance.key} is ${resistance.value}, but the energy has terms in J of its own, which would change it. Leave it out, or give bulk, which adds to them.`,
    );
  }
  if (constants.fibres && resistance.measure !== "bulk") {
    throw new MaterialError(
      resistance.key,
      `${resistance.key} is ${resistance.value}, but a solid with fibres has more than one. Give bulk.`,
    );
  }
  const name = constants.volumetric as VolumetricName;
  return {
    constants,
    energy,
    incompressible,
    volumetricName: isSplit && higher.length === 0 ? name : undefined,
    added: (shearModulus) =>
      sumOf([compose(volumetricLaws[name], { K: bulkOf(shearModulus, resistance) }), ...higher]),
  };
}

/** What a message about the law as a whole quotes, from an entry whose keys have been checked. */
export function subjectOf(spec: MaterialSpec): Subject {
  const { constants } = laws[spec.model];
  const values: Record<string, unknown> = spec;
  const given = constants.filter(({ name }) => values[name] !== undefined);
  const own = given.filter(({ ofVolume }) => !ofVolume);
  return {
    key: (own[0] ?? constants[0]).name,
    volumeKey: given.find(({ ofVolume, kind }) => ofVolume && kind !== "choice")?.name ?? "bulk",
    text: own.map(({ name }) => `${name} = ${show(values[name])}`).join(", ") || "no coefficients",
  };
}
