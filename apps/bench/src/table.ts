type Cell = string | number | undefined;

/** Prints the heading of a Markdown table, and returns what prints each row as soon as it is measured. */
export function table(...headings: string[]): (...cells: Cell[]) => void {
  const row = (...cells: Cell[]): void => console.log(`| ${cells.map(format).join(" | ")} |`);
  row(...headings);
  row(...headings.map(() => "---"));
  return row;
}

function format(cell: Cell): string {
  if (typeof cell !== "number") return cell ?? "";
  return String(Number.isInteger(cell) ? cell : Number(cell.toPrecision(3)));
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
