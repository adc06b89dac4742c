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
  // A part that is shared is copied once, and stays shared.
  const copies = new Map<Expression, Expression>();
  function visit(part: Expression): Expression {
    if (part.kind === "call") {
      const copy = copies.get(part) ?? { ...part, operands: part.operands.map(visit) };
      copies.set(part, copy);
      return copy;
    }
    if (part.kind === "number" || !Object.hasOwn(replacements, part.name)) return part;
    const replacement = replacements[part.name];
    return typeof replacement === "number" ? { kind: "number", value: replacement } : replacement;
  }
  return visit(expression);
}
