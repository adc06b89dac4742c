import type { Law } from "../law.ts";
import { type Additions, laws, type ModelName } from "../models.ts";
import type { Distortional, Material } from "../types.ts";
import { type Behaviour, distortionalOf, elastic } from "./behaviour.ts";
import { mullins } from "./mullins.ts";
import { prony } from "./prony.ts";

/** What an entry makes of the distortional part of its energy. */
export function responseOf(
  model: ModelName,
  constants: Additions,
  ofEnergy: Distortional,
): Pick<Material, "distortional" | "hyperelastic" | "history" | "unsymmetric"> {
  const plain = elastic(ofEnergy);
  let law: Behaviour = (laws[model] as Law<unknown>).behaviour?.(constants) ?? plain;
  if (constants.mullins) law = mullins(law, constants.mullins);
  if (constants.viscoelastic) law = prony(law, constants.viscoelastic);
  if (law === plain) return { distortional: ofEnergy, hyperelastic: true };
  const { history, unsymmetric } = law;
  return { distortional: distortionalOf(law), hyperelastic: false, history, unsymmetric };
}
