import { csvFormatRows } from "d3-dsv";

/** Spreadsheets run text that opens like a formula, quoted or not; a leading apostrophe stops them. */
function inert(value: number | string): string {
  return typeof value === "string" && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : `${value}`;
}

/** A user's name may be one of ours too, so a repeat gets a number. */
function distinct(names: readonly string[]): string[] {
  const taken = new Set<string>();
  for (const name of names) {
    let unique = name;
    for (let count = 2; taken.has(unique); count++) unique = `${name} (${count})`;
    taken.add(unique);
  }
  return [...taken];
}

/** A header and rows of comma-separated values, with numbers in full precision. */
export function writeCsv(
  columns: readonly string[],
  rows: readonly (readonly (number | string)[])[],
): string {
  return `${csvFormatRows([distinct(columns), ...rows].map((row) => row.map(inert)))}\n`;
}
