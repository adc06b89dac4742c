// A sweep as text, in pieces, so that no more than a run is in memory.
import { writeCsv } from "@isochor/io";
import { type Run, readQuantity, type Sweep } from "./results.ts";

type Cell = number | string | undefined;

const FORMAT = 1;

/** A row for each run. Its probes are left empty unless it converged, so that a column holds values at one load. */
export function* runsCsv({ axes, quantities, runs }: Sweep): Generator<string> {
  const columns: [string, (run: Run) => Cell][] = [
    ["run", ({ run }) => run],
    ...axes.map(({ name }): [string, (run: Run) => Cell] => [name, ({ values }) => values[name]]),
    ["status", ({ status }) => status],
    ...quantities.map((quantity): [string, (run: Run) => Cell] => [
      quantity.name,
      (run) => (run.status === "converged" ? readQuantity(run, quantity) : undefined),
    ]),
    ["load factor", ({ loadFactor }) => loadFactor],
    ["critical load factor", ({ criticalPoints }) => criticalPoints?.[0]?.loadFactor],
    ["solved with", ({ formulation }) => formulation],
    ["cell", ({ cell }) => cell],
    ["dofs", ({ dofs }) => dofs],
    ["iterations", ({ iterations }) => iterations],
    ["seconds", ({ seconds }) => seconds],
    ["findings", ({ findings }) => findings.join(" ")],
    ["message", ({ message }) => message],
    ["hash", ({ hash }) => hash],
  ];
  yield writeCsv(
    columns.map(([name]) => name),
    [],
  );
  for (const run of runs) yield line(columns.map(([, cellOf]) => cellOf(run)));
}

/** A row for each converged step of each run. */
export function* curvesCsv({ axes, quantities, runs }: Sweep): Generator<string> {
  const names = (named: readonly { name: string }[]): string[] => named.map(({ name }) => name);
  yield writeCsv(["run", ...names(axes), "step", "load factor", "time", "stage", ...names(quantities)], []);
  for (const { run, values, steps } of runs) {
    const labels = axes.map(({ name }) => values[name]);
    const lines = steps.map((step, k) => {
      const numbers = quantities.map((quantity) => readQuantity(step, quantity));
      return line([run, ...labels, k + 1, step.loadFactor, step.time, step.stage, ...numbers]);
    });
    yield lines.join("");
  }
}

/** One document, with a line for each run. */
export function* sweepJson({ runs, ...head }: Sweep): Generator<string> {
  yield `${JSON.stringify({ format: FORMAT, ...head }).slice(0, -1)},"runs":[`;
  for (const run of runs) yield `${run.run > 1 ? "," : ""}\n${JSON.stringify(run)}`;
  yield "\n]}\n";
}

function line(cells: readonly Cell[]): string {
  // With no columns, the header is a bare newline.
  return writeCsv([], [cells.map((cell) => cell ?? "")]).slice(1);
}
