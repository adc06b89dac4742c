import { differentiate, type Expression, namesIn, parse, substitute } from "@isochor/formula";
import { MaterialError } from "./error.ts";
import type { Energy } from "./law.ts";

/** The variables that measure distortion, with their values in pure dilatation. */
const undistorted = { I1: 3, I2: 3, l1: 1, l2: 1, l3: 1, I4: 1, I5: 1, I6: 1, I7: 1 };
const variables = [...Object.keys(undistorted), "J"];
const zero: Expression = { kind: "number", value: 0 };

/** A template with expressions or numbers in place of its names. */
export function compose(template: string, parts: Record<string, Expression | number>): Expression {
  return substitute(parse(template), parts);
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

/**
 * Splits W into U(J) = W(3, 3, J) and the distortional part W − U. Additive terms in J alone go straight to U:
 * they are of the size of the bulk modulus, and would take the digits of the rest with them if they cancelled.
 */
export function split(energy: Expression): { distortional: Expression; volumetric: Expression } {
  const [mixed, pure] = separate(energy, (name) => name === "J");
  const dilated = substitute(mixed, undistorted);
  return {
    distortional: compose("mixed - dilated", { mixed, dilated }),
    volumetric: compose("pure + dilated", { pure, dilated }),
  };
}

/** Two expressions that add up to the given one, the second of those terms that have only pure variables. */
export function separate(
  expression: Expression,
  isPure: (variable: string) => boolean,
): [mixed: Expression, pure: Expression] {
  const used = variablesIn(expression);
  if (!used.some(isPure)) return [expression, zero];
  if (used.every(isPure)) return [zero, expression];
  if (expression.kind !== "call") return [expression, zero];
  const { name, operands } = expression;
  const [a, b] = operands;
  const join = (left: Expression[], right: Expression[]): [Expression, Expression] => [
    { kind: "call", name, operands: [left[0], right[0]] },
    { kind: "call", name, operands: [left[1], right[1]] },
  ];
  if (name === "+" || name === "-") return join(separate(a, isPure), separate(b, isPure));
  if ((name === "*" || name === "/") && variablesIn(b).length === 0) return join(separate(a, isPure), [b, b]);
  if (name === "*" && variablesIn(a).length === 0) return join([a, a], separate(b, isPure));
  return [expression, zero];
}

export function variablesIn(expression: Expression): string[] {
  const names = namesIn(expression);
  return variables.filter((name) => names.has(name));
}
