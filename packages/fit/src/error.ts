/** Data or options that cannot be fitted or tabulated as given. The message gives the cure. */
export class FitError extends Error {
  override readonly name = "FitError";
}

export function checkCount(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new FitError(`${name} is ${value}. Give a whole number from ${least} to ${most}.`);
}

/** A number as a message quotes it. */
export function brief(value: number): number {
  return Number(value.toPrecision(3));
}
