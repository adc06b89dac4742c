import type { Table } from "@isochor/report/internal/material-tables";
import { print, printTable } from "./terminal.ts";

export function printRows({ headings, words, rows }: Table): void {
  printTable(
    headings.map((title, k) => ({
      title,
      align: k < words ? "left" : "right",
      text: (row: readonly string[]) => row[k],
    })),
    rows,
  );
  print();
}
