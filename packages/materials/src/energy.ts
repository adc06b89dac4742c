// An energy as an expression: its variables, and how formulas are put together.
import { differentiate, type Expression, namesIn, parse, substitute } from "@isochor/formula";
import { MaterialError } from "./error.ts";
import type { Energy } from "./law.ts";

/** The variables that measure distortion, with their values in pure dilatation. */
export const undistorted = { I1: 3, I2: 3, l1: 1, l2: 1, l3: 1, I4: 1, I5: 1, I6: 1, I7: 1 };

const variables = [...Object.keys(undistorted), "J"];

/** A template with expressions or numbers in place of its names. */
export function compose(template: string, parts: Record<string, Expression | number>): Expression {
  return substitute(parse(template), parts);
}

export function sumOf(terms: readonly Expression[]): Expression {
  return terms.reduce((sum, term) => compose("sum + term", { sum, term }));
}

export function variablesIn(expression: Expression): string[] {
  const names = namesIn(expression);
  return variables.filter((name) => names.has(name));
}

/** The energy as an expression in the variables alone. Only a user's formula has its names checked. */
export function readEnergy({ formula, parameters }: Energy, isUsers: boolean): Expression {
  const shadow = variables.find((name) => Object.hasOwn(parameters, name));
  if (shadow) {
    throw new MaterialError(
      "parameters",
      `The parameter "${shadow}" hides the variable of that name. Rename it: ${variables.join(", ")} are taken.`,
    );
  }
  const energy = parse(formula);
  // Compiled once as written, so that a misspelt name is compared with all the names the user has.
  if (isUsers) differentiate(energy, { variables, parameters });
  return substitute(energy, parameters);
}
