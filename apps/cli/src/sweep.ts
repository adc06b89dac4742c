import { join } from "node:path";
import { counted, formatValue } from "@isochor/report/internal/format";
import { atFullLoad, formatStatuses } from "@isochor/report/internal/sweep-data";
import { curvesCsv, type Run, runsCsv, type Sweep, sweepJson } from "@isochor/sweep";
import { type SweepProgress, sweep } from "@isochor/sweep/node";
import { EXIT } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { type Column, note, print, printPieces, printTable, progress } from "./terminal.ts";

interface Options {
  readonly out?: string;
  readonly store?: string;
  readonly fresh?: boolean;
  readonly threads?: number;
  readonly queue?: string;
  readonly json?: boolean;
}

const MOST_ROWS = 40;
const MOST_QUANTITIES = 5;
const MOST_MESSAGES = 5;

export async function sweepCommand(study: string, { out, json, ...options }: Options): Promise<number> {
  const folder = out === undefined ? undefined : new OutputFolder(out);
  const store = options.store ?? (out === undefined ? undefined : join(out, "store"));
  const result = await sweep(study, { ...options, store, onProgress: showProgress, onNotice: note });

  if (json) await printPieces(sweepJson(result));
  else printSweep(result);
  if (folder) {
    folder.write("runs.csv", runsCsv(result));
    folder.write("curves.csv", curvesCsv(result));
    folder.write("sweep.json", sweepJson(result));
    const { renderReport } = await import("@isochor/report");
    const report = folder.write("report.html", renderReport({ sweep: result }));
    note(`Wrote ${report}, with runs.csv, curves.csv and sweep.json beside it.`);
  } else if (!store && !json) note("Add --out to keep the results, and to let an interrupted study resume.");

  const { converged, crashed } = result.counts;
  if (crashed > 0) note(`error: ${counted(crashed, "run")} crashed. Run the study again to retry.`);
  else if (converged === 0) note("error: no run reached the full load.");
  return crashed > 0 || converged === 0 ? EXIT.noConvergence : EXIT.done;
}

/** A log gets a line at each twentieth of the study. */
function showProgress({ done, ...counts }: SweepProgress): void {
  const part = (count: number): number => Math.floor((20 * count) / counts.runs);
  progress(`${done} of ${describeCounts(counts)}`, part(done) > part(done - 1));
}

function describeCounts(counts: Sweep["counts"]): string {
  const statuses = formatStatuses(counts);
  return `${counted(counts.runs, "run")}${statuses && `: ${statuses}`}${counts.reused > 0 ? `; ${counts.reused} from the store` : ""}`;
}

function printSweep({ title, axes, quantities, counts, runs }: Sweep): void {
  const [rows, failures]: Run[][] = [[], []];
  for (const run of runs) {
    if (rows.length < MOST_ROWS) rows.push(run);
    if (run.message && failures.length < MOST_MESSAGES) failures.push(run);
  }
  const numbers = (title: string, of: (run: Run) => number | undefined): Column<Run> => ({
    title,
    align: "right",
    text: (run) => (of(run) === undefined ? "" : formatValue(of(run) as number, 6)),
  });
  if (title) print(title);
  printTable<Run>(
    [
      numbers("run", ({ run }) => run),
      ...axes.map(({ name }) => ({ title: name, text: ({ values }: Run) => String(values[name]) })),
      ...quantities
        .filter(({ negligible }) => !negligible)
        .slice(0, MOST_QUANTITIES)
        .map((quantity) => numbers(quantity.name, (run) => atFullLoad(run, quantity))),
      {
        title: "status",
        text: ({ status, findings }) => [status, ...findings].join(", "),
        alarming: ({ status, findings }) => status !== "converged" || findings.length > 0,
      },
    ],
    rows,
  );
  if (counts.runs > rows.length)
    print(`  and ${counts.runs - rows.length} more, which --out and --json give`);
  print();
  for (const { run, message } of failures) print(`Run ${run}: ${message}`);
  print(`${describeCounts(counts)}.`);
}
