// Tables as test machines and spreadsheets save them. What the rows mean is the caller's business.
import { dsvFormat } from "d3-dsv";
import { excerpt, FileError } from "./file-error.ts";
import { decodeText } from "./text.ts";

export interface CsvOptions {
  /** What messages call the file. */
  readonly name?: string;
  /** The decimal mark. Needed only where the numbers do not show it, as in a file of values like 1,234. */
  readonly decimal?: "point" | "comma";
}

export interface CsvRow {
  /** Counted from 1. */
  readonly line: number;
  /** Trimmed, and without the empty ones at the end. */
  readonly cells: readonly string[];
  /** For each cell, its number or NaN. A percent sign after it is ignored. */
  readonly numbers: readonly number[];
}

type Mark = NonNullable<CsvOptions["decimal"]>;
type Cells = Pick<CsvRow, "line" | "cells">;

const CSV_LIMITS = { bytes: 10_000_000, lines: 200_000, columns: 200 } as const;

/** The first wins a tie, so that the commas of 1,5;0,3 are not taken for separators. */
const SEPARATORS = ["\t", ";", "|", " ", ","];
const SAMPLED_CHARACTERS = 50_000;
const LONGEST_NUMBER = 50;

/** Not a spreadsheet's error, such as #DIV/0! or #N/A. */
const COMMENT = /^#(?![A-Z/0]+[!?]$|N\/?[AV]$)/;

const SPELLINGS: Record<Mark, RegExp> = {
  point: /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[, ']\d{3})+)(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/,
  comma: /^[-+]?(?:(?:\d+|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,\d+)?|,\d+)(?:e[-+]?\d+)?$/,
};

/**
 * The rows that are not blank, whatever the encoding, separator and decimal mark. A line that starts with # is left
 * out, unless it could be the header.
 */
export function readCsv(bytes: Uint8Array, { name = "table", decimal }: CsvOptions = {}): CsvRow[] {
  if (bytes.length > CSV_LIMITS.bytes)
    throw new FileError(`${name} is over ${CSV_LIMITS.bytes / 1e6} MB, the limit. Export fewer rows.`);
  const text = decodeText(bytes).replace(/\r+\n?/g, (ends) =>
    ends.endsWith("\n") ? "\n" : "\n".repeat(ends.length),
  );
  if (/^PK\p{Cc}|\0./su.test(text.replace(/\0+$/, "").slice(0, SAMPLED_CHARACTERS)))
    throw new FileError(`${name}, line 1: this is not text. If it is a workbook, save the sheet as CSV.`);
  const separator = separatorOf(text.slice(0, SAMPLED_CHARACTERS));
  const rows = split(text, separator, (line, fault) => {
    throw new FileError(`${name}, line ${line}: ${fault}`);
  });
  const mark = decimal ?? markOf(rows, separator, name);
  return rows.map((row) => ({ ...row, numbers: row.cells.map((cell) => numberIn(cell, mark)) }));
}

function numberIn(cell: string, mark: Mark): number {
  if (cell.length > LONGEST_NUMBER) return NaN;
  const plain = cell
    .normalize("NFKC")
    .replace(/^'| ?%$/g, "")
    .replace(/[−–]/g, "-")
    .replaceAll("’", "'")
    .replace(/[EDd]/, "e")
    .replace(/^\((.*)\)$/, "-$1");
  if (!SPELLINGS[mark].test(plain)) return NaN;
  const value = Number(
    mark === "point" ? plain.replace(/[, ']/g, "") : plain.replace(/[. ']/g, "").replace(",", "."),
  );
  return Number.isFinite(value) ? value : NaN;
}

const isNumber = (cell: string): boolean =>
  !Number.isNaN(numberIn(cell, "point")) || !Number.isNaN(numberIn(cell, "comma"));
const isData = ({ cells }: Cells): boolean => cells.filter(isNumber).length >= 2;

function separatorOf(sample: string): string {
  // The parser ends a cell at its closing quote, so rows of quoted cells split under any separator.
  const lines = sample.replace(/"[^"\n]*"/g, "").split("\n");
  const counts = SEPARATORS.map((separator) =>
    Math.min(
      split(sample, separator).filter(isData).length,
      lines.filter((line) => (separator === " " ? /\s/.test(line) : line.includes(separator))).length,
    ),
  );
  return SEPARATORS[counts.indexOf(Math.max(...counts))];
}

function split(text: string, separator: string, refuse?: (line: number, fault: string) => never): Cells[] {
  const rows: Cells[] = [];
  // A quote in a comment opens nothing, and one after ", " does.
  const uncommented = text
    .replace(/^#.*/gm, (comment) => comment.replaceAll('"', ""))
    .replace(/([,;]) {1,9}"/g, separator === " " ? "$&" : '$1"');
  const table = separator === " " ? uncommented.split("\n").map(tabbed).join("\n") : uncommented;
  let next = 1;
  let opening = true;
  dsvFormat(separator === " " ? "\t" : separator).parseRows(table, (raw) => {
    const line = next;
    next += raw.join("").split("\n").length;
    if (line > CSV_LIMITS.lines) refuse?.(line, `the limit is ${CSV_LIMITS.lines} lines. Export fewer rows.`);
    // biome-ignore lint/suspicious/noControlCharactersInRegex: old programs end a file with one
    const cells = raw.map((cell) => cell.replace(/[\0\x1a\u200b\ufeff]/g, "").trim());
    while (cells.at(-1) === "") cells.pop();
    if (cells.length > CSV_LIMITS.columns)
      refuse?.(line, `the limit is ${CSV_LIMITS.columns} columns. Export fewer.`);
    if (COMMENT.test(cells[0])) {
      if (opening && cells.length > 1 && !cells.some(isNumber))
        rows.push({ line, cells: unmarked(cells, separator) });
    } else if (cells.length > 0) {
      rows.push({ line, cells });
      opening &&= cells.length === 1;
    }
    return null;
  });
  return rows;
}

function unmarked([first, ...rest]: readonly string[], separator: string): string[] {
  const cell = first.replace(/^#+\s*/, "");
  return cell === "" && separator === " " ? rest : [cell, ...rest];
}

/** Where spaces separate the columns, single ones may also lie inside a heading such as "nominal stress (MPa)". */
function tabbed(line: string): string {
  const text = line.trim();
  if (!text.split(/\s+/).every(isNumber) && /\s\s/.test(text)) return text.replace(/\s{2,}/g, "\t");
  return text.replace(
    /("[^"]*"|(?:nominal|engineering|true|lateral|volume|volumetric) \S)|\s+([([])?/gi,
    (space, kept, bracket) => (kept || bracket ? space : "\t"),
  );
}

function markOf(rows: readonly Cells[], separator: string, name: string): Mark {
  const seen: Partial<Record<Mark | "either", { line: number; cell: string }>> = {};
  for (const { line, cells } of rows.filter(isData)) {
    for (const cell of cells) {
      const [point, comma] = [numberIn(cell, "point"), numberIn(cell, "comma")];
      if (Object.is(point, comma)) continue;
      seen[Number.isNaN(comma) ? "point" : Number.isNaN(point) ? "comma" : "either"] ??= { line, cell };
    }
  }
  const { point, comma, either } = seen;
  if (point && comma) {
    throw new FileError(
      `${name}, line ${Math.max(point.line, comma.line)}: there is a decimal point in ${excerpt(point.cell)} (line ${point.line}) and a decimal comma in ${excerpt(comma.cell)} (line ${comma.line}). Use one mark throughout, or give --decimal point or --decimal comma.`,
    );
  }
  if (comma) return "comma";
  // A point marks thousands only where a comma marks decimals, and such files are separated by semicolons.
  if (point || !either || (separator !== ";" && either.cell.includes("."))) return "point";
  throw new FileError(
    `${name}, line ${either.line}: ${excerpt(either.cell)} could have a decimal mark or a thousands separator. Give --decimal point or --decimal comma.`,
  );
}
