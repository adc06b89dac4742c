import { once } from "node:events";
import type { Table } from "@isochor/report/internal/format";
import Grid from "cli-table3";

// A reader that has seen enough, such as `head`, is no error.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

const CLEAR_LINE = "\r\x1b[K";
let showingProgress = false;

/** Names from users' files must not steer the terminal. */
function plain(text: string): string {
  return text.replace(/\p{Cc}/gu, "\ufffd");
}

function endProgress(): void {
  if (showingProgress) process.stderr.write(CLEAR_LINE);
  showingProgress = false;
}

export function print(line = ""): void {
  endProgress();
  process.stdout.write(`${plain(line)}\n`);
}

export function printJson(value: unknown): void {
  endProgress();
  process.stdout.write(`${JSON.stringify(value, undefined, 2)}\n`);
}

/** Waits for a slow reader, so that the pieces never gather in memory. */
export async function printPieces(pieces: Iterable<string>): Promise<void> {
  endProgress();
  for (const piece of pieces) {
    if (process.stdout.write(piece)) continue;
    // A reader that has gone ends it with an error.
    if (!(await once(process.stdout, "drain").catch(() => undefined))) return;
  }
}

/** A line on standard error. */
export function note(line: string): void {
  endProgress();
  process.stderr.write(`${plain(line)}\n`);
}

/** On a terminal, a line that the next one replaces. In a log, a line only when `milestone` is set. */
export function progress(line: string, milestone: boolean): void {
  if (process.stderr.isTTY) {
    process.stderr.write(CLEAR_LINE + plain(line).slice(0, (process.stderr.columns || 80) - 1));
    showingProgress = true;
  } else if (milestone) note(line);
}

export interface Column<Row> {
  readonly title: string;
  readonly text: (row: Row) => string;
  readonly align?: "left" | "right";
  /** Shown in red, where the terminal has colours. */
  readonly alarming?: (row: Row) => boolean;
}

const EDGES = ["top", "bottom"].flatMap((edge) => [edge, `${edge}-mid`, `${edge}-left`, `${edge}-right`]);
const NO_LINES = Object.fromEntries(
  [...EDGES, "left", "left-mid", "mid", "mid-mid", "right", "right-mid", "middle"].map((part) => [part, ""]),
);

export function printTable<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): void {
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  const table = new Grid({
    head: columns.map(({ title }) => plain(title)),
    colAligns: columns.map(({ align = "left" }) => align),
    chars: NO_LINES,
    style: { head: [], border: [], "padding-left": 2, "padding-right": 0 },
  });
  for (const row of rows) {
    table.push(
      columns.map(({ text, alarming }) =>
        coloured && alarming?.(row) ? `\x1b[1;31m${plain(text(row))}\x1b[0m` : plain(text(row)),
      ),
    );
  }
  endProgress();
  process.stdout.write(`${table.toString().replace(/ +$/gm, "")}\n`);
}

export function printRows({ headings, words, rows }: Table): void {
  printTable(
    headings.map((title, k) => ({
      title,
      align: k < words ? "left" : "right",
      text: (row: readonly string[]) => row[k],
    })),
    rows,
  );
}
