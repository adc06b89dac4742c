import { csvFormatRows } from "d3-dsv";

/** Spreadsheets run text that opens like a formula, quoted or not; a leading apostrophe stops them. */
function inert(value: number | string): string {
  return typeof value === "string" && /^\s*[=+\-@]|^[\t\r]/.test(value) ? `'${value}` : `${value}`;
}

/** A header and rows of comma-separated values, with numbers in full precision. */
export function writeCsv(
  columns: readonly string[],
  rows: readonly (readonly (number | string)[])[],
): string {
  return `${csvFormatRows([columns, ...rows].map((row) => row.map(inert)))}\n`;
}
