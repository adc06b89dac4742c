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
