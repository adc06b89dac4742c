// A deck as keywords with their parameters and data lines, with its included files spliced in.
import { excerpt, FileError } from "../file-error.ts";
import { LIMITS } from "../limits.ts";
import { decodeText } from "../text.ts";

/** Gives a file that a deck names, or throws an error that says why not. */
export type Include = (path: string) => Uint8Array;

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

const DEEPEST_INCLUDE = 20;
const MOST_INCLUDES = 10_000;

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

export function readBlocks(
  bytes: Uint8Array,
  name: string,
  include?: Include,
): { blocks: Block[]; lastLine: number } {
  const blocks: Block[] = [];
  let [size, includes, lastLine] = [bytes.length, 0, 1];

  const read = (content: Uint8Array, chain: readonly string[]): void => {
    const file = chain[chain.length - 1];
    const texts = decodeText(content).split(/\r\n?|\n/);
    for (let k = 0; k < texts.length; k++) {
      const line = { text: texts[k].trim(), file, number: k + 1 };
      if (chain.length === 1 && line.text !== "") lastLine = line.number;
      if (line.text === "" || line.text.startsWith("**")) continue;
      if (!line.text.startsWith("*")) {
        blocks.at(-1)?.data.push(line);
        continue;
      }
      // Many writers end a keyword line with a comma that continues nothing, so the next must look like a parameter.
      while (
        texts[k].trimEnd().endsWith(",") &&
        /^\s*([a-z][a-z ]*=|(gen[a-z]*|internal|unsorted)\s*(,|$))/i.test(texts[k + 1] ?? "")
      ) {
        line.text += texts[++k].trim();
      }
      const block = blockOf(line);
      if (block.keyword !== "include") blocks.push(block);
      const isSpliced =
        block.keyword === "include" ||
        (/^(node|element|amplitude)$/.test(block.keyword) && block.parameters.has("input"));
      if (isSpliced) splice(block, chain);
    }
  };

  const splice = (block: Block, chain: readonly string[]): void => {
    const path = required(block, "input");
    if (chain.includes(path)) {
      throw errorAt(
        block.line,
        `${path} includes itself: ${[...chain, path].join(" → ")}. Remove one *INCLUDE.`,
      );
    }
    const content = fetchInput(path, block.line, include);
    size += content.length;
    if (chain.length > DEEPEST_INCLUDE || ++includes > MOST_INCLUDES || size > LIMITS.bytes) {
      throw errorAt(
        block.line,
        `a deck may include ${MOST_INCLUDES} files, ${DEEPEST_INCLUDE} deep and of ${LIMITS.bytes / 1e6} MB in all. Join some, or use a coarser mesh.`,
      );
    }
    read(content, [...chain, path]);
  };

  read(bytes, [name]);
  return { blocks, lastLine };
}

function fetchInput(path: string, line: Line, include?: Include): Uint8Array {
  if (!include) throw errorAt(line, `other files cannot be read here. Paste ${quote(path)} into the deck.`);
  try {
    return include(path);
  } catch (error) {
    throw errorAt(
      line,
      `cannot read ${quote(path)}: ${(error as Error).message}. Give its path relative to the deck.`,
    );
  }
}

function bare(word = ""): string {
  return word.replace(/\s/g, "").toLowerCase();
}

function inFull(name: string): string {
  return (name.length >= 3 && LONG_NAMES.find((long) => long.startsWith(name))) || name;
}

function blockOf(line: Line): Block {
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
