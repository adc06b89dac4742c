/** The system has no answer that can be trusted. */
export class SingularMatrixError extends Error {
  override name = "SingularMatrixError";
}

/** The factor, or the analysis itself, needs more memory than it can have. */
export class FactorTooLargeError extends Error {
  override name = "FactorTooLargeError";
  readonly bytes: number;

  constructor(bytes: number, reason: string) {
    super(`The sparse solver needs ${(bytes / 2 ** 30).toPrecision(3)} GiB of memory, ${reason}.`);
    this.bytes = bytes;
  }
}

export function checkLength(name: string, array: ArrayLike<number>, length: number): void {
  if (array.length !== length) {
    throw new RangeError(`${name} has ${array.length} entries, but this matrix needs ${length}.`);
  }
}

export function checkFinite(name: string, array: Float64Array): void {
  for (let i = 0; i < array.length; i++) {
    if (!Number.isFinite(array[i])) throw new RangeError(`${name}[${i}] is ${array[i]}, but must be finite.`);
  }
}
