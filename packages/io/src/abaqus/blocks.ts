// A keyword with its parameters and data lines, and how their fields are read.
import { excerpt, FileError } from "../file-error.ts";

export interface Line {
  readonly text: string;
  readonly file: string;
  readonly number: number;
}

export interface Block {
  /** In lower case and without spaces, as are the parameters' names. */
  readonly keyword: string;
  readonly parameters: ReadonlyMap<string, string>;
  readonly line: Line;
  readonly data: Line[];
}

/** The parameters that people cut short, as Abaqus lets them: GEN for GENERATE. No two begin with the same three letters. */
const LONG_NAMES = (
  "amplitude arruda-boyce definition elset generate input instance internal material mooney-rivlin neohooke " +
  "nlgeom polynomial reducedpolynomial unsorted"
).split(" ");

export function placeOf({ file, number }: Line): string {
  return `${file}, line ${number}`;
}

export function errorAt(line: Line, message: string): FileError {
  return new FileError(`${placeOf(line)}: ${message}`);
}

function bare(word = ""): string {
  return word.replace(/\s/g, "").toLowerCase();
}

function inFull(name: string): string {
  return (name.length >= 3 && LONG_NAMES.find((long) => long.startsWith(name))) || name;
}

export function blockOf(line: Line): Block {
  const [keyword, ...rest] = fieldsOf({ ...line, text: line.text.slice(1) });
  const parameters = rest.map((field): [string, string] => {
    const [key, ...value] = field.split("=");
    return [inFull(bare(key)), value.join("=").trim()];
  });
  return { keyword: bare(keyword), parameters: new Map(parameters), line, data: [] };
}

/** Between commas, but not those in quotes. Empty fields at the end are dropped. */
export function fieldsOf({ text }: Line): string[] {
  const trimmed = (text.includes('"') ? splitOutsideQuotes(text) : text.split(",")).map((field) =>
    field.trim(),
  );
  while (trimmed.at(-1) === "") trimmed.pop();
  return trimmed;
}

function splitOutsideQuotes(text: string): string[] {
  const fields = [""];
  let isQuoted = false;
  for (const character of text) {
    if (character === '"') isQuoted = !isQuoted;
    else if (character === "," && !isQuoted) fields.push("");
    else fields[fields.length - 1] += character;
  }
  return fields;
}

/** Its keyword, for messages. */
export function nameOf({ line }: Block): string {
  return line.text.split(",")[0].replace(/\s+/g, " ").trim().toUpperCase().slice(0, 40);
}

/** A parameter's value among those that are supported; the first if it has none. */
export function choiceOf(block: Block, name: string, choices: readonly string[]): string {
  const given = block.parameters.get(name) || choices[0];
  const choice = choices.find((own) => bare(own) === bare(given));
  if (choice !== undefined) return choice;
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(
    choices.map((own) => own.toUpperCase()),
  );
  throw errorAt(
    block.line,
    `${name.toUpperCase()}=${quote(given)} is not supported in ${nameOf(block)}. Use ${list}.`,
  );
}

export function required(block: Block, name: string): string {
  const { parameters, line } = block;
  const value = parameters.get(name);
  if (value) return value;
  throw errorAt(
    line,
    `${nameOf(block)} has no ${name.toUpperCase()}. Add ${name.toUpperCase()}=… to this line.`,
  );
}

/** The key under which a block's NAME is to be defined, in any case. Throws if it is taken. */
export function freshKey(block: Block, defined: ReadonlyMap<string, unknown>): string {
  const name = required(block, "name");
  if (!defined.has(name.toLowerCase())) return name.toLowerCase();
  throw errorAt(block.line, `the ${block.keyword} ${quote(name)} is defined twice. Give each its own name.`);
}

/** Throws if a *PART, an *INSTANCE or a *STEP is still open. */
export function checkClosed(open?: { readonly opening: Block }): void {
  if (!open) return;
  const word = open.opening.keyword.toUpperCase();
  throw errorAt(
    open.opening.line,
    `this *${word} has no *END ${word}. Add it, or save the file again if it is cut short.`,
  );
}

/** As Fortran writes it. A field left out is zero. */
export function real(field: string | undefined, line: Line): number {
  const value = Number(field) || Number((field ?? "").replace(/d|(?<=[\d.])(?=[-+]\d)/i, "e"));
  if (Number.isFinite(value)) return value;
  throw errorAt(line, `${quote(field)} is no finite number. Correct it, and put commas between numbers.`);
}

export function isLabel(field = ""): boolean {
  return /^\+?\d{1,15}$/.test(field);
}

export function label(field: string | undefined, line: Line): number {
  if (isLabel(field)) return Number(field);
  throw errorAt(line, `${quote(field)} is no whole number. Correct it, and put commas between numbers.`);
}

/** A name in a deck may have 80 characters. */
export function quote(text?: string): string {
  return excerpt(text, 80);
}
