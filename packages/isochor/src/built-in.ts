// The built-in formulations. Workers load this file, so it stays clear of the schema.
import { dilatation, eas, huWashizu } from "@isochor/hu-washizu";
import { hybridStress } from "@isochor/hybrid-stress";
import type { Formulation } from "@isochor/kernel";
import { membrane } from "@isochor/membrane";
import { key, mini, p2p1, q1p0, q2p1, q2q1 } from "@isochor/mixed-up";
import {
  aly,
  augmentedLagrangian,
  displacement,
  fBar,
  kakavasChang,
  malkus,
  simoTaylor,
  sri,
} from "@isochor/penalty";
import { flatland, planeStress } from "@isochor/plane-stress";
import { shell } from "@isochor/shell";

const factories: readonly ((options?: object) => Formulation)[] = [
  ...[displacement, sri, fBar, augmentedLagrangian, simoTaylor, malkus, kakavasChang, aly],
  ...[q1p0, q2q1, q2p1, p2p1, mini, key],
  ...[huWashizu, dilatation, eas],
  ...[planeStress, flatland],
  hybridStress,
  ...[membrane, shell],
];

/** A built-in formulation's name and options: plain data, which can cross to another thread. */
export interface Recipe {
  readonly name: string;
}

const factoryOf = new Map(factories.map((create) => [create().name, create]));
const recipes = new WeakMap<Formulation, Recipe>();

export function build(recipe: Recipe): Formulation {
  const formulation = (factoryOf.get(recipe.name) as (typeof factories)[number])(recipe);
  recipes.set(formulation, recipe);
  return formulation;
}

/** Nothing for a caller's own formulation, whatever its name. */
export function recipeOf(formulation: Formulation): Recipe | undefined {
  return recipes.get(formulation);
}

/** Every built-in formulation, with its default options. */
export const formulations: readonly Formulation[] = [...factoryOf.keys()].map((name) => build({ name }));
