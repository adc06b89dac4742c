// Options of the forms name=value and low:high.
import { UsageError } from "./exit.ts";

export type Value = number | string | number[];

function numberOf(text: string): number {
  return text.trim() === "" ? NaN : Number(text.replace("−", "-").replace(/^([-+]?)inf$/i, "$1Infinity"));
}

/** A number, a list of them with or without brackets, or else text. */
export function valueIn(text: string): Value {
  const numbers = text
    .replace(/^\[|\]$/g, "")
    .split(",")
    .map(numberOf);
  if (numbers.some(Number.isNaN)) return text;
  return numbers.length > 1 || text.startsWith("[") ? numbers : numbers[0];
}

/** An end that is left out is infinite. */
export function rangeIn(text: string, option: string): [number, number] {
  const ends = text
    .split(":")
    .map((end, k) => (end.trim() === "" ? (k === 0 ? -Infinity : Infinity) : numberOf(end)));
  if (ends.length === 2 && !ends.some(Number.isNaN)) return [ends[0], ends[1]];
  throw new UsageError(
    `${option}: ${JSON.stringify(text)} is no range. Give two numbers with a colon between them, such as 0.5:3.`,
  );
}

/** Each text may hold several, with commas between them. */
export function assignments<T>(
  texts: readonly string[] = [],
  option: string,
  read: (text: string, option: string) => T,
): Record<string, T> {
  const pairs = texts
    .flatMap((text) => text.split(/,\s*(?=[\p{L}_][\p{L}\d_]*\s*=)/u))
    .map((text) => {
      const [, name, value] = text.match(/^\s*([^=\s]+)\s*=\s*(\S.*)$/s) ?? [];
      if (!name)
        throw new UsageError(
          `${option}: ${JSON.stringify(text)} sets nothing. Write NAME=VALUE, with no spaces.`,
        );
      return [name, read(value.trim(), option)] as const;
    });
  const twice = pairs.find(([name], k) => pairs.findIndex(([other]) => other === name) < k);
  if (twice) throw new UsageError(`${option}: ${twice[0]} is given twice. Give it once.`);
  return Object.fromEntries(pairs);
}
