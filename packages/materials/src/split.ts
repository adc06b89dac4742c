import { type Expression, substitute } from "@isochor/formula";
import { compose, undistorted, variablesIn } from "./energy.ts";

const zero: Expression = { kind: "number", value: 0 };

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
