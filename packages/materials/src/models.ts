import { type Mullins, mullinsConstant } from "./inelastic/mullins.ts";
import { type Prony, pronyConstant } from "./inelastic/prony.ts";
import type { Constant, Law } from "./law.ts";
import { arrudaBoyce } from "./laws/arruda-boyce.ts";
import { blatzNeoHooke } from "./laws/blatz-neo-hooke.ts";
import { coupledNeoHooke } from "./laws/coupled-neo-hooke.ts";
import { custom } from "./laws/custom.ts";
import { gent } from "./laws/gent.ts";
import { hencky } from "./laws/hencky.ts";
import { holzapfelGasserOgden } from "./laws/holzapfel-gasser-ogden.ts";
import { jamesGreenSimpson } from "./laws/james-green-simpson.ts";
import { klosnerSegal } from "./laws/klosner-segal.ts";
import { leonov } from "./laws/leonov.ts";
import { linearCauchy } from "./laws/linear-cauchy.ts";
import { mooneyRivlin } from "./laws/mooney-rivlin.ts";
import { mooneyRivlin3 } from "./laws/mooney-rivlin-3.ts";
import { neoHooke } from "./laws/neo-hooke.ts";
import { ogden } from "./laws/ogden.ts";
import { ogdenFoam } from "./laws/ogden-foam.ts";
import { perzyna } from "./laws/perzyna.ts";
import { polynomial } from "./laws/polynomial.ts";
import { reducedPolynomial } from "./laws/reduced-polynomial.ts";
import { secondOrderInvariant } from "./laws/second-order-invariant.ts";
import { sekiAtluri1 } from "./laws/seki-atluri-1.ts";
import { sekiAtluri2 } from "./laws/seki-atluri-2.ts";
import { signorini } from "./laws/signorini.ts";
import { stVenantKirchhoff } from "./laws/st-venant-kirchhoff.ts";
import { transverselyIsotropic } from "./laws/transversely-isotropic.ts";
import { vonMises } from "./laws/von-mises.ts";
import { yeoh } from "./laws/yeoh.ts";

export const laws = {
  "neo-hooke": neoHooke,
  "mooney-rivlin": mooneyRivlin,
  yeoh,
  polynomial,
  "reduced-polynomial": reducedPolynomial,
  "mooney-rivlin-3": mooneyRivlin3,
  signorini,
  "second-order-invariant": secondOrderInvariant,
  "james-green-simpson": jamesGreenSimpson,
  "klosner-segal": klosnerSegal,
  gent,
  "arruda-boyce": arrudaBoyce,
  ogden,
  "seki-atluri-1": sekiAtluri1,
  "seki-atluri-2": sekiAtluri2,
  hencky,
  "coupled-neo-hooke": coupledNeoHooke,
  "blatz-neo-hooke": blatzNeoHooke,
  "st-venant-kirchhoff": stVenantKirchhoff,
  "ogden-foam": ogdenFoam,
  "transversely-isotropic": transverselyIsotropic,
  "holzapfel-gasser-ogden": holzapfelGasserOgden,
  custom,
  "von-mises": vonMises,
  perzyna,
  leonov,
  "linear-cauchy": linearCauchy,
};

export type ModelName = keyof typeof laws;

type EntryOf<L> = L extends Law<infer Given, infer _> ? Given : never;

/** What any hyperelastic law may be given. */
export type Additions = { mullins?: Mullins; viscoelastic?: Prony };

/** A material as plain data: a model file's entry, without `on`. For its moduli, ask the `Material`. */
export type MaterialSpec = {
  [Name in ModelName]: { model: Name } & EntryOf<(typeof laws)[Name]>;
}[ModelName] &
  Additions;

export interface MaterialModel {
  /** Without its additions. */
  readonly hyperelastic: boolean;
  /** The law's own keys. */
  readonly constants: readonly Constant[];
  /** The keys that add a history to it. */
  readonly additions: readonly Constant[];
}

/** What each model takes. */
export const materialModels = Object.fromEntries(
  Object.entries(laws).map(([name, { constants, behaviour }]): [string, MaterialModel] => [
    name,
    { hyperelastic: !behaviour, constants, additions: behaviour ? [] : [mullinsConstant, pronyConstant] },
  ]),
) as Readonly<Record<ModelName, MaterialModel>>;
