// The columns that matter, and their rows of numbers.
import { suggest } from "@isochor/formula";
import { type CsvRow, excerpt } from "@isochor/io";
import { ALL_ROLES, ROLES, type Role, roleOf } from "./headings.ts";
import { countNumbers, isData, layoutOf } from "./layout.ts";
import type { Reader } from "./reader.ts";

export interface Column {
  readonly role: Role;
  /** With the rows of units beneath it. */
  readonly heading: string;
  readonly values: readonly number[];
}

export interface Columns {
  readonly deformation: Column;
  readonly load: Column;
  readonly lateral?: Column;
  /** Of each row. */
  readonly lines: readonly number[];
}

export function columnsOf(
  rows: readonly CsvRow[],
  given: readonly string[] | undefined,
  reader: Reader,
): Columns {
  const groups =
    reader.mode === "volumetric" ? [ROLES.volume, ROLES.pressure] : [ROLES.deformation, ROLES.load];
  const { header, body } = layoutOf(rows, reader);
  const line = (header[0] ?? body[0]).line;
  const first = body.find(isData) ?? body[0];
  const width = header.reduce(
    (most, { cells }) => Math.max(most, cells.length),
    header.length > 0 ? 0 : first.cells.length,
  );
  const headings = Array.from({ length: Math.max(width, first.cells.length) }, (_, k) =>
    [...header.map(({ cells }) => cells[k]), body.some(({ cells }) => cells[k]?.endsWith("%")) && "%"]
      .filter(Boolean)
      .join(" "),
  );
  if (!given && header.length > 0 && first.cells.length > width && countsRows(body))
    reader.refuse(
      line,
      `the rows have a column more than the header, and the first counts them. Name the columns in order, as in --columns ${reader.mode}=-,${groups.map(([role]) => role).join(",")}.`,
    );
  // Only in a bar does the width shrink as the thickness does.
  const isWidth = (heading: string): boolean =>
    reader.mode !== "uniaxial" && /transverse|width|quer/i.test(heading);
  reader.roles = headings.map((heading) => (isWidth(heading) ? undefined : roleOf(heading)));
  if (given) reader.roles = overruled(given, headings, line, reader);
  else if (header.length === 0 && startsAtRest(first) && reader.mode !== "volumetric") {
    reader.roles = ["stretch", "stress"];
    reader.warn(
      line,
      "there is no header. As the first row is 1 and 0, the columns were read as stretch and nominal stress.",
    );
  }

  const find = (group: readonly Role[]): number => {
    const role = group.find((candidate) => reader.roles.includes(candidate));
    const [index, other] = [reader.roles.indexOf(role), reader.roles.lastIndexOf(role)];
    if (!role || index === other) return role ? index : -1;
    return reader.refuse(
      line,
      `columns ${index + 1} and ${other + 1} both hold ${role}. Put - for one of them in ${reader.option()}.`,
    );
  };
  const used = [...groups, ...(reader.mode === "volumetric" ? [] : [ROLES.lateral])].map(find);
  const missing = groups.filter((_, g) => used[g] < 0);
  if (missing.length > 0) {
    const fault = given
      ? "--columns does not say"
      : header.length > 0
        ? `the header ${excerpt(headings.join(", "), 80)} does not say`
        : "there is no header to say";
    reader.refuse(
      line,
      `${fault} which column is ${missing.map((group) => group.join(" or ")).join(", and which is ")}. Name the columns in order, with - for any other, as in --columns ${reader.mode}=${groups.map(([role]) => role).join(",")}.`,
    );
  }
  const kept = dataRows(
    body,
    used.filter((index) => index >= 0),
    Math.max(width, given?.length ?? 0),
    reader,
  );
  const [deformation, load, lateral] = used.map((index) =>
    index < 0
      ? undefined
      : {
          role: reader.roles[index] as Role,
          heading: headings[index] ?? "",
          values: kept.map(({ numbers }) => numbers[index]),
        },
  );
  return {
    deformation: deformation as Column,
    load: load as Column,
    lateral,
    lines: kept.map((row) => row.line),
  };
}

/** R writes row numbers under no heading. */
function countsRows(body: readonly CsvRow[]): boolean {
  return body.every(({ cells }, k) => cells[0] === `${k + 1}`);
}

function startsAtRest({ numbers }: CsvRow): boolean {
  return numbers.length === 2 && numbers[0] === 1 && numbers[1] === 0;
}

function overruled(
  given: readonly string[],
  headings: readonly string[],
  line: number,
  reader: Reader,
): (Role | undefined)[] {
  if (given.length > headings.length)
    reader.refuse(
      line,
      `--columns names ${given.length} columns, but the file has ${headings.length}. Name no more than it has.`,
    );
  return given.map((name, k) => {
    if (name === "-") return undefined;
    const role = ALL_ROLES.find((known) => known === name);
    if (!role) reader.refuse(line, `--columns has ${excerpt(name)}. ${suggest(name, [...ALL_ROLES, "-"])}`);
    const stated = roleOf(headings[k]);
    if (stated && stated !== role && !(stated === "strain" && role === "percent"))
      reader.warn(line, `the column ${excerpt(headings[k])} was read as ${role}, as --columns says.`);
    return role;
  });
}

function dataRows(body: readonly CsvRow[], used: readonly number[], width: number, reader: Reader): CsvRow[] {
  const isComplete = ({ numbers }: CsvRow): boolean => used.every((k) => Number.isFinite(numbers[k]));
  const last = body.findLastIndex(isComplete);
  const skipped = body.filter((row, place) => {
    const { line, cells, numbers } = row;
    if (
      isComplete(row) &&
      cells.length > width &&
      numbers.slice(width).some(Number.isFinite) &&
      numbers.every(Number.isInteger)
    )
      reader.refuse(
        line,
        `this row has ${cells.length} columns, not ${width}. If its commas are decimal marks, separate the columns with semicolons.`,
      );
    if (isComplete(row)) return false;
    const text = used.find((k) => cells[k] && Number.isNaN(numbers[k]));
    if (text !== undefined && (place < last || countNumbers(row) > 0))
      reader.refuse(
        line,
        `${excerpt(cells[text])} in column ${text + 1} is no number. Correct it, or start the line with # to leave it out.`,
      );
    return true;
  });
  if (last < 0)
    reader.refuse(
      body[0].line,
      `no row has a number in each of the columns ${used.map((k) => k + 1).join(", ")}. Check the header, or give --columns.`,
    );
  if (skipped.length > 0)
    reader.warn(
      skipped[0].line,
      `this row${skipped.length > 1 ? ` and ${skipped.length - 1} more lack` : " lacks"} a number, and ${skipped.length > 1 ? "were" : "was"} left out.`,
    );
  return body.filter(isComplete);
}
