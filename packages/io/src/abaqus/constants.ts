// The numbers under a material's keyword.
import { type Block, errorAt, fieldsOf, nameOf, real } from "./blocks.ts";

/** Eight to a line, with zero for those left out. One more may follow: the temperature at which they hold. */
export function constantsOf(block: Block, count: number): number[] {
  const values: number[] = [];
  for (const line of block.data) {
    const start = 8 * Math.ceil(values.length / 8);
    for (const [k, field] of fieldsOf(line).entries()) values[start + k] = real(field, line);
    if (values.length <= count + 1) continue;
    throw errorAt(
      line,
      `${nameOf(block)} takes ${count} constants here, eight to a line, and this line has more. If they depend on temperature, keep one row.`,
    );
  }
  if (values.length === 0)
    throw errorAt(block.line, `${nameOf(block)} has no constants. Give them on the next line.`);
  return Array.from({ length: count }, (_, k) => values[k] ?? 0);
}

/** A row for each line. One more column may follow, as long as it is one temperature. */
export function rowsOf(block: Block, count: number): number[][] {
  const rows = block.data.map((line) => constantsOf({ ...block, data: [line] }, count));
  if (rows.length === 0)
    throw errorAt(block.line, `${nameOf(block)} has no constants. Give them on the next line.`);
  const temperatures = block.data.map((line) => real(fieldsOf(line)[count], line));
  const other = block.data[temperatures.findIndex((temperature) => temperature !== temperatures[0])];
  if (other) throw errorAt(other, `${nameOf(block)} has a second temperature here. Keep the rows of one.`);
  return rows;
}
