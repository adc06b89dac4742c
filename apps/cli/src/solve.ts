import { counted, formatValue } from "@isochor/report/internal/format";
import { ModelError, type Result, type SolveOptions, type Step, solve } from "isochor";
import { describeMoment, peakOf } from "isochor/internal";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { loadPlugins } from "./plugins.ts";
import { Series } from "./series.ts";
import { note, print, printJson, printTable, progress } from "./terminal.ts";

interface Options {
  readonly formulation?: string;
  readonly plugin?: string[];
  readonly probe?: number[];
  readonly out?: string;
  readonly threads?: number;
  readonly smoothPressure?: boolean;
  readonly json?: boolean;
}

export async function solveCommand(
  file: string,
  { formulation, plugin, probe, out, threads, smoothPressure, json }: Options,
): Promise<number> {
  const series = out === undefined ? undefined : new Series(new OutputFolder(out), file);
  const onStep: SolveOptions["onStep"] = (step, state) => {
    const cuts = step.cuts > 0 ? `, ${counted(step.cuts, "cut")}` : "";
    progress(
      `${describeMoment(step, 4)}: ${counted(step.iterations, "iteration")}${cuts}${step.critical ? `; a ${step.critical} point` : ""}`,
      !json,
    );
    series?.add(step, state());
  };
  const probes = probe && { probe: { displacement: probe } };
  const result = await solve(file, {
    formulation,
    plugins: await loadPlugins(plugin),
    probes,
    onStep,
    threads,
    smoothPressure,
    state: false,
  }).catch((error) => {
    throw (probe && blameProbeOption(error)) || error;
  });

  for (const warning of result.warnings) note(`warning: ${warning}`);
  if (json) printJson(result);
  else printResult(result);
  if (series?.summary) note(series.summary);
  if (result.converged) return EXIT.done;
  note(`error: ${result.failure}`);
  if (!series && result.steps.length > 0)
    note("Add --out to keep the converged steps, and look at the last one.");
  return EXIT.noConvergence;
}

/** The library takes `--probe` for one of the model's own probes. */
function blameProbeOption(error: unknown): UsageError | undefined {
  if (!(error instanceof ModelError)) return undefined;
  const fault = error.faults.find(({ path }) => path[0] === "probes" && path[1] === "probe");
  return fault && new UsageError(`--probe: ${fault.message}`);
}

function printResult(result: Result): void {
  const { formulation, variant, cell, analysis, dofs, steps, iterations, seconds } = result;
  print(`${formulation}${variant ? ` (${variant})` : ""} on ${cell} cells, ${analysis}, ${dofs} unknowns`);
  const outcome = result.converged ? "Converged" : `Stopped at ${describeMoment(result, 5)}`;
  print(
    `${outcome}: ${counted(steps.length, "step")}, ${counted(iterations, "iteration")}, ${seconds.toFixed(2)} s`,
  );
  for (const { kind, multiplicity, ...moment } of result.criticalPoints ?? [])
    print(`A ${kind} point at ${describeMoment(moment, 6)}, with ${counted(multiplicity, "mode")}`);
  if (result.criticalPoints?.length === 0) print("No critical point was passed");
  if (Object.keys(result.probes).length === 0) {
    print('The model has no probes. Add "probes" to it, or use --probe or --out, to see results.');
    return;
  }
  // A body that has been unloaded ends with little to show.
  const peak = peakOf(steps);
  if (peak && peak !== steps.at(-1)) {
    printProbes(`greatest load, ${describeMoment(peak, 5)}`, peak.probes, steps);
    printProbes(`end, ${describeMoment(result, 5)}`, result.probes, steps);
  } else printProbes("probe", result.probes, steps);
}

/** What is round-off beside a probe's largest value in any step is shown as 0. */
function printProbes(title: string, probes: Step["probes"], steps: readonly Step[]): void {
  const rows = Object.entries(probes).map(([name, values]) => {
    const largest = steps.reduce((most, step) => Math.max(most, ...step.probes[name].map(Math.abs)), 0);
    return {
      name,
      texts: values.map((value) => formatValue(Math.abs(value) < 1e-10 * largest ? 0 : value, 7)),
    };
  });
  const width = Math.max(...rows.map(({ texts }) => texts.length));
  const headings =
    width === 6 ? ["x, xx", "y, yy", "z, zz", "xy", "yz", "xz"] : ["x", "y", "z"].slice(0, width);
  print();
  printTable(
    [
      { title, text: ({ name }) => name },
      ...headings.map((heading, k) => ({
        title: width === 1 ? "value" : heading,
        align: "right" as const,
        text: ({ texts }: (typeof rows)[number]) => texts[k] ?? "",
      })),
    ],
    rows,
  );
}
