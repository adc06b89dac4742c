/** A parsed formula, as plain data. `index` is a place in the text, for messages. */
export type Expression =
  | { readonly kind: "number"; readonly value: number }
  | { readonly kind: "name"; readonly name: string; readonly index?: number }
  /** A function, or one of the operators + - * / ^ on two operands. A minus sign is a product with −1. */
  | {
      readonly kind: "call";
      readonly name: string;
      readonly operands: readonly Expression[];
      readonly index?: number;
    };

export const limits = {
  /** Characters in one formula. */
  length: 10_000,
  /** Brackets, signs and powers inside one another. */
  nesting: 100,
  /** Operations that each use the result of the last, as the terms of a sum do, definitions included. */
  depth: 1000,
  /** Distinct operations in a formula and its derivatives together. */
  operations: 200_000,
} as const;

/** The names that an expression reads, functions apart. */
export function namesIn(expression: Expression): Set<string> {
  const names = new Set<string>();
  const seen = new Set([expression]);
  for (const part of seen) {
    if (part.kind === "name") names.add(part.name);
    if (part.kind === "call") for (const operand of part.operands) seen.add(operand);
  }
  return names;
}

/** Replaces names, all at once: a replacement is not itself searched. */
export function substitute(
  expression: Expression,
  replacements: Readonly<Record<string, Expression | number>>,
): Expression {
  if (expression.kind === "call") {
    return {
      ...expression,
      operands: expression.operands.map((operand) => substitute(operand, replacements)),
    };
  }
  if (expression.kind === "number" || !Object.hasOwn(replacements, expression.name)) return expression;
  const replacement = replacements[expression.name];
  return typeof replacement === "number" ? { kind: "number", value: replacement } : replacement;
}
