import { distance } from "fastest-levenshtein";

/** A formula that cannot be read, or that uses a name it was not given. */
export class FormulaError extends Error {
  override readonly name = "FormulaError";
  /** Where the fault lies in the text, counted from 0, if it has a place. */
  readonly index: number | undefined;

  constructor(message: string, index?: number) {
    super(message);
    this.index = index;
  }
}

/** An error whose message gives the place, counted from 1 as people do, and then the cure. */
export function errorAt(index: number | undefined, fault: string, cure: string): FormulaError {
  return new FormulaError(
    `${fault}${index === undefined ? "" : ` at character ${index + 1}`}. ${cure}`,
    index,
  );
}

/** A sentence that offers the known name nearest to a misspelt one or, if none is near, lists them all. */
export function suggest(name: string, known: readonly string[]): string {
  const distances = known.map((other) => distance(name.toLowerCase(), other.toLowerCase()));
  const least = Math.min(...distances);
  return least <= name.length / 2
    ? `Did you mean "${known[distances.indexOf(least)]}"?`
    : `Use one of: ${known.join(", ")}.`;
}
