import { distance } from "fastest-levenshtein";

const LONGEST_NAME = 80;
const LONGEST_LIST = 40;

/** Offers the known name nearest to a misspelt one, if any is near, and then lists them. */
export function suggest(name: string, known: readonly string[]): string {
  const typed = name.slice(0, LONGEST_NAME).toLowerCase();
  const gaps = known.map((other) => gap(typed, other.toLowerCase()));
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  const nearest = least <= typed.length / 2 ? `Did you mean "${known[gaps.indexOf(least)]}"? ` : "";
  const shown = known.length > LONGEST_LIST ? [...known.slice(0, LONGEST_LIST), "…"] : known;
  return `${nearest}Use one of: ${shown.join(", ")}.`;
}

/** A name cut short, or carried on, counts as near. */
function gap(typed: string, known: string): number {
  const [shorter, longer] = typed.length < known.length ? [typed, known] : [known, typed];
  return Math.min(distance(typed, known), shorter.length > 3 && longer.startsWith(shorter) ? 2 : Infinity);
}
