// Finds the header and the data among a file's titles, tables of results and closing statistics.
import type { CsvRow } from "@isochor/io";
import { FORCE_UNITS, LENGTH_UNITS, STRESS_UNITS, unitIn } from "../units.ts";
import { roleOf } from "./headings.ts";
import type { Reader } from "./reader.ts";

export interface Layout {
  /** The row that names the columns, with those of units and groups around it. */
  readonly header: readonly CsvRow[];
  readonly body: readonly CsvRow[];
}

export const countNumbers = ({ numbers }: CsvRow): number => numbers.filter(Number.isFinite).length;
export const isData = (row: CsvRow): boolean => countNumbers(row) >= 2;
const isText = (row: CsvRow): boolean => countNumbers(row) === 0;
const names = (row: CsvRow, least: number): boolean =>
  isText(row) && row.cells.length >= 2 && row.cells.filter(roleOf).length >= least;

export function layoutOf(all: readonly CsvRow[], reader: Reader): Layout {
  const rows = fromLongestTable(all, reader);
  // A title may hold numbers too, such as a specimen's width and thickness, but it opens with words.
  const opensWithNumber = ({ cells, numbers }: CsvRow): boolean =>
    Number.isFinite(numbers[cells.findIndex(Boolean)]);
  const named = rows.findIndex((row) => names(row, 2));
  const plain = rows.findIndex((row) => isData(row) && opensWithNumber(row));
  const start =
    named >= 0 && (plain < 0 || named < plain + 3)
      ? rows.findIndex((row, k) => k > named && isData(row))
      : plain >= 0
        ? plain
        : rows.findIndex(isData);
  if (start < 0)
    reader.refuse(
      rows[0]?.line ?? 1,
      "no row has two numbers. Give a row for each point, with its stretch and its stress.",
    );
  const above = rows.slice(0, start);
  const top =
    [2, 1, 0].map((least) => above.findLastIndex((row) => names(row, least))).find((k) => k >= 0) ?? -1;
  if (top < 0) {
    const first = rows.findIndex((row) => Number.isFinite(row.numbers[0]) || isData(row));
    return { header: [], body: withoutStatistics(rows.slice(first), reader) };
  }
  const end = rows.findIndex((row, k) => k > top && !isUnits(row));
  return {
    header: [...qualifiers(rows[top - 1], rows[top]), ...rows.slice(top, end)],
    body: withoutStatistics(rows.slice(end), reader),
  };
}

/** A test machine puts a table of results, such as each specimen's stress at break, above its readings. */
function fromLongestTable(rows: readonly CsvRow[], reader: Reader): readonly CsvRow[] {
  const tables = [{ start: 0, heading: "", size: 0 }];
  let afterData = 0;
  for (const [k, row] of rows.entries()) {
    if (names(row, 2)) tables.push({ start: afterData, heading: row.cells.join(), size: 0 });
    if (!isData(row)) continue;
    tables[tables.length - 1].size++;
    afterData = k + 1;
  }
  const longest = tables.reduce((best, table) => (table.size > best.size ? table : best));
  // Tables under one heading are specimens, of which none may be dropped.
  const place = tables.findIndex(({ heading }) => heading === longest.heading);
  const { start } = tables[place];
  if (tables.slice(0, place).some(({ heading, size }) => size > (heading ? 1 : 5)))
    reader.warn(rows[start].line, "the shorter table above this line was left out.");
  return rows.slice(start);
}

/** The unit of a ratio may be written as 1. */
function isUnits(row: CsvRow): boolean {
  const isUnit = (cell: string): boolean => cell === "1" || /^\D+2?\W?$/.test(cell);
  return isText(row) || (row.cells.length > 1 && row.cells.every(isUnit) && !isData(row));
}

const GROUP = /^(?:true|engineering|nominal|compressi(?:on|ve))(?: (?:values|data))?$/i;
const UNITS = { ...STRESS_UNITS, ...FORCE_UNITS, ...LENGTH_UNITS };

/** The row above the names, if it has only units and words such as "true". Such a word spans the empty cells after it. */
function qualifiers(row: CsvRow | undefined, below: CsvRow): CsvRow[] {
  const isUnit = (cell: string): boolean =>
    /^[([]?(?:%|-|s|mm\/mm)[)\]]?$/.test(cell) ||
    (!/[\s_:=]/.test(cell) && unitIn(cell, UNITS) !== undefined);
  if (!row?.cells.every((cell) => cell === "" || GROUP.test(cell) || isUnit(cell))) return [];
  const cells = below.cells.map((_, k) => {
    const nearest = row.cells.slice(0, k + 1).findLast(Boolean) ?? "";
    return GROUP.test(nearest) ? nearest : (row.cells[k] ?? "");
  });
  return [{ ...row, cells }];
}

const STATISTIC =
  /^(?:max(?:imum)?|min(?:imum)?|mean|average|avg|median|sum(?:me)?|total|count|sd|st(?:d|andard)?\.? ?(?:dev\w*)?|mittelwert|moyenne)\W*$/i;

/** Sums and means under a spreadsheet's columns would pass for readings. */
function withoutStatistics(body: readonly CsvRow[], reader: Reader): readonly CsvRow[] {
  const isStatistic = ({ cells }: CsvRow): boolean => STATISTIC.test(cells.find(Boolean) ?? "");
  const end = body.findLastIndex((row) => !isStatistic(row) && !isText(row)) + 1;
  const first = body.slice(end).find(isStatistic);
  if (!first || end === 0) return body;
  reader.warn(first.line, "the statistics from this line on were left out.");
  return body.slice(0, end);
}
