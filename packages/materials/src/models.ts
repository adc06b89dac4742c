import type { Constant, Law } from "./law.ts";
import { custom } from "./laws/custom.ts";
import { gent } from "./laws/gent.ts";
import { mooneyRivlin } from "./laws/mooney-rivlin.ts";
import { neoHooke } from "./laws/neo-hooke.ts";
import { ogden } from "./laws/ogden.ts";
import { yeoh } from "./laws/yeoh.ts";
import { log } from "./volumetric/log.ts";
import { quadratic } from "./volumetric/quadratic.ts";
import { simoMiehe } from "./volumetric/simo-miehe.ts";

export const laws = { "neo-hooke": neoHooke, "mooney-rivlin": mooneyRivlin, yeoh, gent, ogden, custom };

export const volumetricLaws = { quadratic, log, "simo-miehe": simoMiehe };

export type ModelName = keyof typeof laws;
export type VolumetricName = keyof typeof volumetricLaws;

export interface Compressibility {
  /** The small-strain bulk modulus of the volumetric law. */
  bulk: number | "incompressible";
  /** The form of U(J). The default is "quadratic". */
  volumetric?: VolumetricName;
}

type ConstantsOf<L> = L extends Law<infer Constants> ? Constants : never;

/** A material as plain data: a model file's entry, without `on`. */
export type MaterialSpec = {
  [Name in ModelName]: { model: Name } & ConstantsOf<(typeof laws)[Name]> &
    (Name extends "custom" ? Partial<Compressibility> : Compressibility);
}[ModelName];

export interface MaterialModel {
  /** Every key of the entry but `model`: the law's own, then `bulk` and `volumetric`. */
  readonly constants: readonly Constant[];
}

function describe({ constants, ownBulk }: Omit<Law<unknown>, "energy">): MaterialModel {
  return {
    constants: [
      ...constants,
      { name: "bulk", kind: "bulk", required: !ownBulk, description: "the small-strain bulk modulus" },
      {
        name: "volumetric",
        kind: "choice",
        required: false,
        default: "quadratic",
        choices: Object.keys(volumetricLaws),
        description: "the form of the volumetric energy",
      },
    ],
  };
}

/** What each model takes. */
export const materialModels = Object.fromEntries(
  Object.entries(laws).map(([name, law]) => [name, describe(law)]),
) as Readonly<Record<ModelName, MaterialModel>>;
