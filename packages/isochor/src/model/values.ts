// The building blocks of the model's schema, each with a message that gives the value and the cure.
import { suggest } from "@isochor/formula";
import * as z from "zod";
import { type Fault, list, type Path, quote } from "./errors.ts";

export function expecting(what: string): { error: (issue: { input?: unknown }) => string } {
  return {
    error: ({ input }) =>
      input === undefined ? `missing. Give ${what}.` : `${quote(input)} will not do. Give ${what}.`,
  };
}

export const number = z.number(expecting("a number"));
export const positive = z.number(expecting("a number above 0")).positive();
export const text = z.string(expecting("text"));

export function wholeNumber(least: number, most: number): z.ZodNumber {
  return z
    .number(expecting(`a whole number from ${least} to ${most}`))
    .int()
    .min(least)
    .max(most);
}

export function listOf<Item extends z.ZodType>(item: Item, what: string): z.ZodArray<Item> {
  return z.array(item, expecting(`a list of ${what}`));
}

export function choice(names: readonly string[]): z.ZodType<string> {
  return z.enum(names, { error: ({ input }) => unknownName(input, names) });
}

export function unknownName(input: unknown, names: readonly string[]): string {
  if (input === undefined) return `missing. ${suggest("", names)}`;
  return `${quote(input)} is unknown. ${suggest(String(input), names)}`;
}

/** An object with no keys but those of `shape`. */
export function object<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const keys = Object.keys(shape).filter((key) => !key.startsWith("$"));
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? issue.keys.map((key) => `unknown key. ${suggest(key, keys)}`).join("\n")
        : expecting(`an object with keys from ${list(keys)}`).error(issue),
  });
}

/** Zod drops the key `__proto__` from an object that may have any keys, and says nothing. */
export function losingNoKey(schema: z.ZodType): z.ZodType {
  return z.preprocess((value, context) => {
    if (typeof value === "object" && value !== null && Object.hasOwn(value, "__proto__"))
      context.addIssue({
        code: "custom",
        path: ["__proto__"],
        message: "JavaScript reserves this name. Choose another.",
      });
    return value;
  }, schema);
}

/** Entries by the names that their user gives them. */
export function byName(entry: z.ZodType, what: string): z.ZodType {
  return losingNoKey(z.record(z.string(), entry, expecting(what)));
}

/** An object with the keys of `common`, and exactly one of the keys of `alternatives`. */
export function objectWithOneOf(
  alternatives: Record<string, z.ZodType>,
  common: z.ZodRawShape = {},
): z.ZodType {
  const names = Object.keys(alternatives);
  const optional = Object.fromEntries(names.map((name) => [name, alternatives[name].optional()]));
  const given = (value: unknown): string[] =>
    names.filter((name) => (value as Record<string, unknown>)[name] !== undefined);
  return object({ ...common, ...optional }).refine((value) => given(value).length === 1, {
    error: ({ input }) =>
      given(input).length === 0
        ? `give one of ${list(names, "disjunction")}.`
        : `${list(given(input))} cannot share one entry. Keep one of them here.`,
  });
}

/** Unknown keys come first: a misspelt key is usually why another is missing. */
export function faultsOf(issues: readonly z.core.$ZodIssue[], base: Path = []): Fault[] {
  const isUnknownKey = ({ code }: z.core.$ZodIssue): number => Number(code === "unrecognized_keys");
  return issues
    .toSorted((a, b) => isUnknownKey(b) - isUnknownKey(a))
    .flatMap((issue): Fault[] => {
      const path = [...base, ...(issue.path as Path)];
      if (issue.code === "unrecognized_keys") {
        return issue.message.split("\n").map((message, k) => ({ path: [...path, issue.keys[k]], message }));
      }
      // Of a union's branches, the one that took the value's type has the useful message.
      const branch =
        issue.code === "invalid_union" ? issue.errors.find((errors) => !errors.some(isWrongType)) : undefined;
      return branch ? faultsOf(branch, path) : [{ path, message: issue.message }];
    });
}

function isWrongType({ code, path }: z.core.$ZodIssue): boolean {
  return path.length === 0 && (code === "invalid_type" || code === "invalid_value" || code === "custom");
}
