import type { Constant, Law } from "./law.ts";
import { arrudaBoyce } from "./laws/arruda-boyce.ts";
import { coupledNeoHooke } from "./laws/coupled-neo-hooke.ts";
import { custom } from "./laws/custom.ts";
import { gent } from "./laws/gent.ts";
import { hencky } from "./laws/hencky.ts";
import { mooneyRivlin } from "./laws/mooney-rivlin.ts";
import { neoHooke } from "./laws/neo-hooke.ts";
import { ogden } from "./laws/ogden.ts";
import { polynomial } from "./laws/polynomial.ts";
import { reducedPolynomial } from "./laws/reduced-polynomial.ts";
import { stVenantKirchhoff } from "./laws/st-venant-kirchhoff.ts";
import { yeoh } from "./laws/yeoh.ts";

export const laws = {
  "neo-hooke": neoHooke,
  "mooney-rivlin": mooneyRivlin,
  yeoh,
  polynomial,
  "reduced-polynomial": reducedPolynomial,
  gent,
  "arruda-boyce": arrudaBoyce,
  ogden,
  hencky,
  "coupled-neo-hooke": coupledNeoHooke,
  "st-venant-kirchhoff": stVenantKirchhoff,
  custom,
};

export type ModelName = keyof typeof laws;

type EntryOf<L> = L extends Law<infer Given, infer _> ? Given : never;

/** A material as plain data: a model file's entry, without `on`. For its moduli, ask the `Material`. */
export type MaterialSpec = { [Name in ModelName]: { model: Name } & EntryOf<(typeof laws)[Name]> }[ModelName];

export interface MaterialModel {
  /** Every key of the entry but `model`. */
  readonly constants: readonly Constant[];
}

/** What each model takes. */
export const materialModels = Object.fromEntries(
  Object.entries(laws).map(([name, { constants }]) => [name, { constants }]),
) as Readonly<Record<ModelName, MaterialModel>>;
