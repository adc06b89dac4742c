import { excerpt, FileError } from "../file-error.ts";
import { decodeText, parseReal } from "../text.ts";

/** The numbers of a section, in ASCII or binary. `what` names the value for messages. */
export interface Numbers {
  int(what: string): number;
  /** What format 4.1 calls size_t: a count or a tag. */
  size(what: string): number;
  real(what: string): number;
  /** Checks that the record that began at byte `start` is all there is on its line, if it has one. */
  endRecord(start: number, what: string): void;
}

export const saveAgain = "Save the mesh from Gmsh again.";

const [newline, space, dollar, plus, minus, digitZero] = [..."\n $+-0"].map((c) => c.charCodeAt(0));
const decimal = /^[+-]?(\d+(\.\d*)?|\.\d+)([ed][+-]?\d+)?$/i;
const longestNumber = 400;

/** A cursor over a file's bytes, which reads lines and ASCII numbers and words every error. */
export class Scanner implements Numbers {
  readonly bytes: Uint8Array;
  readonly #name: string;
  readonly #isBinary: boolean;
  position = 0;
  /** Where the value last read begins. */
  start = 0;

  constructor(bytes: Uint8Array, name: string, isBinary: boolean) {
    this.bytes = bytes;
    this.#name = name;
    this.#isBinary = isBinary;
  }

  error(message: string, at = this.start): FileError {
    let line = 1;
    for (let i = 0; i < Math.min(at, this.bytes.length - 1); i++) if (this.bytes[i] === newline) line++;
    return new FileError(`${this.#name}, ${this.#isBinary ? `byte ${at}` : `line ${line}`}: ${message}`);
  }

  cutShort(what: string): FileError {
    const message = `the file ends where ${what} should be, so it is cut short or a count in it is wrong.`;
    return this.error(`${message} ${saveAgain}`, this.bytes.length);
  }

  /** Moves to the next thing that is not white space, and says whether there is one. */
  advance(): boolean {
    const { bytes } = this;
    while (this.position < bytes.length && bytes[this.position] <= space) this.position++;
    this.start = this.position;
    return this.position < bytes.length;
  }

  /** The rest of this line, trimmed. */
  restOfLine(): string {
    const found = this.bytes.indexOf(newline, this.position);
    const end = found < 0 ? this.bytes.length : found;
    const text = decodeText(this.bytes.subarray(this.position, end));
    this.position = Math.min(end + 1, this.bytes.length);
    return text.trim();
  }

  /** Moves past the end of a section, which must come next. */
  close(section: string): void {
    if (!this.advance()) throw this.cutShort(`$End${section}`);
    const line = this.restOfLine();
    if (line !== `$End${section}`) {
      throw this.error(`expected $End${section} but found ${excerpt(line)}; a count is wrong. ${saveAgain}`);
    }
  }

  /** Moves past the end of a section, whatever it holds. */
  skip(section: string): void {
    const { bytes } = this;
    const marker = new TextEncoder().encode(`$End${section}`);
    for (let at = bytes.indexOf(dollar, this.position); at >= 0; at = bytes.indexOf(dollar, at + 1)) {
      if (marker.every((byte, i) => bytes[at + i] === byte)) {
        this.position = at + marker.length;
        return;
      }
    }
    throw this.error(
      `the section ${excerpt(`$${section}`)} never ends, so the file is cut short. ${saveAgain}`,
    );
  }

  int(what: string): number {
    this.#token(what);
    const { bytes, start, position } = this;
    const first = bytes[start] === minus || bytes[start] === plus ? start + 1 : start;
    let value = 0;
    for (let at = first; at < position; at++) {
      const digit = bytes[at] - digitZero;
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
    }
    if (first === position || !Number.isSafeInteger(value)) throw this.#unexpected(what, "a whole number");
    return bytes[start] === minus ? -value : value;
  }

  size(what: string): number {
    const value = this.int(what);
    if (value < 0) throw this.#unexpected(what, "a whole number from 0");
    return value;
  }

  real(what: string): number {
    this.#token(what);
    let text = "";
    const end = Math.min(this.position, this.start + longestNumber);
    for (let at = this.start; at < end; at++) text += String.fromCharCode(this.bytes[at]);
    if (end < this.position || !decimal.test(text)) throw this.#unexpected(what, "a number such as 1.5e-3");
    return parseReal(text);
  }

  endRecord(start: number, what: string): void {
    const { bytes } = this;
    let at = this.position;
    while (bytes[at] <= space && bytes[at] !== newline) at++;
    if (at < bytes.length && bytes[at] !== newline) {
      throw this.error(`this line has too many or too few values for ${what}. ${saveAgain}`, start);
    }
  }

  #token(what: string): void {
    if (!this.advance()) throw this.cutShort(what);
    while (this.bytes[this.position] > space) this.position++;
  }

  #unexpected(what: string, kind: string): FileError {
    const found = decodeText(this.bytes.subarray(this.start, this.position));
    const cause = found.startsWith("$")
      ? `A count is wrong, or lines are missing. ${saveAgain}`
      : `Write ${kind}.`;
    return this.error(`expected ${what} but found ${excerpt(found)}. ${cause}`);
  }
}

/** Binary numbers at the scanner's position, which must be at the integer 1 that shows their byte order. */
export function binaryNumbers(scanner: Scanner, sizeBytes: number): Numbers {
  const { bytes } = scanner;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const take = (length: number, what: string): number => {
    if (scanner.position + length > bytes.length) throw scanner.cutShort(what);
    scanner.start = scanner.position;
    scanner.position += length;
    return scanner.start;
  };
  const mark = take(4, "the byte-order mark");
  const little = view.getInt32(mark, true) === 1;
  if (view.getInt32(mark, little) !== 1) {
    throw scanner.error(`the byte-order mark is ${view.getInt32(mark, true)}, not 1. ${saveAgain}`);
  }
  return {
    int: (what) => view.getInt32(take(4, what), little),
    size(what) {
      const at = take(sizeBytes, what);
      if (sizeBytes === 4) return view.getUint32(at, little);
      return (
        view.getUint32(little ? at : at + 4, little) + 2 ** 32 * view.getUint32(little ? at + 4 : at, little)
      );
    },
    real: (what) => view.getFloat64(take(8, what), little),
    endRecord() {},
  };
}
