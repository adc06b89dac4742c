import { parse } from "node:path";
import { writePvd } from "@isochor/io";
import { formatValue } from "@isochor/report/format";
import {
  describeMoment,
  ModelError,
  type Result,
  type SolveOptions,
  type Step,
  solve,
  toCsv,
  toVtu,
} from "isochor";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { note, print, printJson, printTable, progress } from "./terminal.ts";

interface Options {
  readonly formulation?: string;
  readonly probe?: number[];
  readonly out?: string;
  readonly threads?: number;
  readonly smoothPressure?: boolean;
  readonly json?: boolean;
}

export async function solveCommand(
  file: string,
  { formulation, probe, out, threads, smoothPressure, json }: Options,
): Promise<number> {
  const series = out === undefined ? undefined : new Series(new OutputFolder(out), parse(file).name);
  const onStep: SolveOptions["onStep"] = (step, state) => {
    const cuts = step.cuts > 0 ? `, ${counted(step.cuts, "cut")}` : "";
    progress(`${describeMoment(step, 4)}: ${counted(step.iterations, "iteration")}${cuts}`, !json);
    series?.add(step, toVtu(state()));
  };
  const probes = probe && { probe: { displacement: probe } };
  const result = await solve(file, {
    formulation,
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
  if (series?.index) note(`Wrote ${series.index}, which ParaView opens, and the probes beside it as CSV.`);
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

/** Rewritten at each step, so that whatever stops the solve, its converged steps are on disk. */
class Series {
  index?: string;
  private readonly folder: OutputFolder;
  private readonly name: string;
  private readonly steps: Step[] = [];

  constructor(folder: OutputFolder, name: string) {
    this.folder = folder;
    this.name = name;
  }

  add(step: Step, vtu: string): void {
    const { folder, name, steps } = this;
    const fileOf = (count: number): string => `${name}-${String(count).padStart(4, "0")}.vtu`;
    folder.write(fileOf(steps.push(step)), vtu);
    folder.write(`${name}-probes.csv`, toCsv(steps));
    this.index = folder.write(
      `${name}.pvd`,
      writePvd(steps.map(({ loadFactor, time = loadFactor }, k) => ({ time, file: fileOf(k + 1) }))),
    );
  }
}

function printResult(result: Result): void {
  const { formulation, variant, cell, analysis, dofs, steps, iterations, seconds } = result;
  print(`${formulation}${variant ? ` (${variant})` : ""} on ${cell} cells, ${analysis}, ${dofs} unknowns`);
  const outcome = result.converged ? "Converged" : `Stopped at ${describeMoment(result, 5)}`;
  print(
    `${outcome}: ${counted(steps.length, "step")}, ${counted(iterations, "iteration")}, ${seconds.toFixed(2)} s`,
  );
  const probes = Object.entries(result.probes);
  if (probes.length === 0) {
    print('The model has no probes. Add "probes" to it, or use --probe or --out, to see results.');
    return;
  }
  print();
  const width = Math.max(...probes.map(([, values]) => values.length));
  const headings =
    width === 6 ? ["x, xx", "y, yy", "z, zz", "xy", "yz", "xz"] : ["x", "y", "z"].slice(0, width);
  const tidy = (values: number[], k: number): number =>
    Math.abs(values[k]) < 1e-10 * Math.max(...values.map(Math.abs)) ? 0 : values[k];
  printTable(
    [
      { title: "probe", text: ([name]) => name },
      ...headings.map((title, k) => ({
        title: width === 1 ? "value" : title,
        align: "right" as const,
        text: ([, values]: (typeof probes)[number]) =>
          k < values.length ? formatValue(tidy(values, k), 7) : "",
      })),
    ],
    probes,
  );
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
