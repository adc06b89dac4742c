// The built-in formulations. Workers load this file, so it stays clear of the schema.
import { huWashizu } from "@isochor/hu-washizu";
import { hybridStress } from "@isochor/hybrid-stress";
import type { Formulation } from "@isochor/kernel";
import { p2p1, q1p0, q2p1, q2q1 } from "@isochor/mixed-up";
import { displacement, sri } from "@isochor/penalty";
import { planeStress } from "@isochor/plane-stress";

const factories: readonly ((options?: object) => Formulation)[] = [
  displacement,
  sri,
  q1p0,
  q2q1,
  q2p1,
  p2p1,
  huWashizu,
  planeStress,
  hybridStress,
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
