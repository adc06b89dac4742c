// What the laws that sum powers of the stretches share.
import { MaterialError, show } from "./error.ts";
import { type Constant, choice, type Energy, list } from "./law.ts";

export type Terms = { mu: readonly number[]; alpha: readonly number[] };

export const termConstants: readonly Constant[] = [
  list("mu", "the modulus of each term"),
  list("alpha", "the exponent of each term"),
];

/** Each term's factor, by convention. A # stands for the term's number. */
export const factors = { ogden: "mu#/alpha#", abaqus: "2*mu#/alpha#^2" };

export type Convention = { convention: keyof typeof factors };

export const convention: Constant = choice(
  "convention",
  "the factor of each term: mu/alpha (ogden) or 2 mu/alpha^2 (abaqus)",
  factors,
  "ogden",
);

/** The sum of a formula for each term, with the entries of the lists as parameters. */
export function series(
  lists: Terms & Record<string, readonly number[]>,
  term: (k: number) => string,
): Energy {
  const { mu, alpha } = lists;
  for (const [name, values] of Object.entries(lists)) {
    if (values.length === mu.length) continue;
    throw new MaterialError(
      name,
      `${name} is ${show(values)} but mu is ${show(mu)}. Give one ${name} for each mu.`,
    );
  }
  if (alpha.includes(0)) {
    throw new MaterialError(
      "alpha",
      `alpha is ${show(alpha)}, but the law divides by it. Drop the term whose alpha is 0.`,
    );
  }
  return {
    formula: mu.map((_, k) => term(k).replaceAll("#", `${k}`)).join(" + "),
    parameters: Object.fromEntries(
      Object.entries(lists).flatMap(([name, values]) => values.map((value, k) => [`${name}${k}`, value])),
    ),
  };
}
