import { excerpt, FileError } from "../file-error.ts";
import { decodeText, parseReal } from "../text.ts";

/** Fortran's free format: a record starts on a new line, runs on until it has its values, and leaves the rest. */
export class Records {
  /** The number of the line that was read last. */
  line = 0;
  readonly #lines: string[];
  readonly #name: string;

  constructor(bytes: Uint8Array, name: string) {
    this.#lines = decodeText(bytes)
      .trimEnd()
      .split(/\r\n?|\n/);
    this.#name = name;
  }

  get place(): string {
    return `${this.#name}, line ${this.line}`;
  }

  error(message: string): FileError {
    return new FileError(`${this.place}: ${message}`);
  }

  text(what: string): string {
    if (this.line < this.#lines.length) return this.#lines[this.line++].trim();
    throw this.error(
      `the file ends before ${what}. Correct the counts, or save it again if it is cut short.`,
    );
  }

  /** At least `count` numbers, and up to `most` if the line has them. */
  numbers(count: number, what: string, most = count): number[] {
    const values: number[] = [];
    while (values.length < count) {
      for (const field of this.text(what)
        .replace(/[!%#].*/, "")
        .split(/[\s,]+/)
        .filter(Boolean)) {
        const value = parseReal(field);
        if (values.length === most || (values.length >= count && Number.isNaN(value))) break;
        if (!Number.isFinite(value))
          throw this.error(`${excerpt(field)} is no number, in ${what}. Correct it, or the counts above.`);
        values.push(value);
      }
    }
    return values;
  }

  whole(value: number, what: string, least = 0, most = Number.MAX_SAFE_INTEGER): number {
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of ${least} or more` : `from ${least} to ${most}`;
    throw this.error(
      `${value} cannot be ${what}. Give a whole number ${range}, or correct the counts above.`,
    );
  }

  /** Reads one record at a time, so that a false count takes no memory. */
  each(count: number, what: string, read: (ordinal: string) => void): void {
    this.whole(count, `the number of ${what}s`);
    for (let k = 1; k <= count; k++) read(`${what} ${k} of ${count}`);
  }
}
