import { existsSync, statSync } from "node:fs";
import { suggest } from "@isochor/formula";
import {
  formatError,
  formatRun,
  formatSkips,
  formatValue,
  formatVerdict,
} from "@isochor/report/internal/format";
import { comparisonCsv, curvesCsv } from "@isochor/report/internal/table-files";
import { benchmarks } from "@isochor/verification";
import { type Benchmark, type ComparedProblem, type Comparison, compare, type Run } from "isochor";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { loadPlugins } from "./plugins.ts";
import { printDiagnosis, runStudies, writeStudies } from "./study.ts";
import { type Column, note, print, printJson, printTable, progress } from "./terminal.ts";

interface Options {
  readonly formulations?: string[];
  readonly plugin?: string[];
  readonly out?: string;
  readonly threads?: number;
  readonly studies?: boolean;
  readonly json?: boolean;
}

export async function compareCommand(
  problem: string | undefined,
  { formulations, plugin, out, threads, studies, json }: Options,
): Promise<number> {
  const subjects = findSubjects(problem);
  const folder = out === undefined ? undefined : new OutputFolder(out);
  const plugins = await loadPlugins(plugin);
  const announced = new Set<string>();
  const comparison = await compare(subjects, {
    formulations,
    plugins,
    threads,
    shapes: folder !== undefined,
    onProgress({ done, total, problem, formulation, cell }) {
      progress(`[${done}/${total}] ${problem}: ${formulation} on ${cell}`, !announced.has(problem));
      announced.add(problem);
    },
  });
  if (comparison.runs.length === 0) {
    throw new UsageError(
      `--formulations: none of them fits this problem. ${formatSkips(comparison.skipped)} Choose others, or leave the option out.`,
    );
  }

  for (const warning of comparison.problems.flatMap(({ warnings }) => warnings)) note(`warning: ${warning}`);
  const diagnosis = studies ? runStudies([], plugins, formulations) : undefined;
  if (json)
    printJson({ ...comparison, runs: comparison.runs.map(({ shape: _, ...run }) => run), ...diagnosis });
  else {
    printComparison(comparison);
    if (diagnosis) printDiagnosis(diagnosis);
  }
  if (folder && diagnosis) writeStudies(folder, diagnosis);
  if (folder)
    note(
      `Wrote ${await writeFiles(folder, { ...comparison, ...diagnosis })}, and the table and curves beside it as CSV.`,
    );
  // That one formulation fails is a finding. That all do means there is nothing to compare.
  const solved = ({ name }: ComparedProblem): boolean => {
    const runs = comparison.runs.filter(({ problem }) => problem === name);
    return runs.length === 0 || runs.some(({ converged }) => converged);
  };
  return comparison.problems.every(solved) ? EXIT.done : EXIT.noConvergence;
}

function findSubjects(problem: string | undefined): Benchmark[] | string {
  if (problem?.includes(".")) return problem;
  const all = benchmarks();
  if (problem === undefined) return all.filter(({ name }) => /^(cylinder|dogbone|block)-/.test(name));
  const named = all.filter(({ name }) => `${name}-`.startsWith(`${problem.toLowerCase()}-`));
  if (named.length > 0) return named;
  if (existsSync(problem) && !statSync(problem).isDirectory()) return problem;
  const names = [...new Set(all.map(({ name }) => name.split("-")[0])), ...all.map(({ name }) => name)];
  throw new UsageError(
    `${JSON.stringify(problem)} is neither a benchmark nor a file. ${suggest(problem, names)}`,
  );
}

function printComparison({ problems, runs, skipped }: Comparison): void {
  for (const problem of problems) {
    const own = runs.filter((run) => run.problem === problem.name);
    if (own.length === 0) continue;
    const { title, description, quantity, reference } = problem;
    print();
    print(title);
    print(description);
    print(
      reference
        ? `Reference ${quantity}: ${formatValue(reference.value, 7)}, from ${reference.source}.`
        : "No reference: no locking-free run reached the full load.",
    );
    print();
    printTable(runColumns(quantity), own);
    for (const run of own) if (run.remark) print(`  ${formatRun(run)}: ${run.remark}`);
    if (problems.length === 1 && skipped.length > 0) print(`  ${formatSkips(skipped)}`);
  }
  if (problems.length === 1) return;
  print();
  print("Summary");
  print();
  printTable(
    summaryColumns(runs),
    problems.filter(({ name }) => runs.some(({ problem }) => problem === name)),
  );
}

function runColumns(quantity: string): Column<Run>[] {
  return [
    {
      title: "formulation",
      text: ({ formulation, variant }) => (variant ? `${formulation} (${variant})` : formulation),
    },
    { title: "cell", text: ({ cell }) => cell },
    {
      title: quantity,
      align: "right",
      text: ({ value }) => (value === null ? "" : formatValue(value, 5, true)),
    },
    { title: "error", align: "right", text: ({ error }) => formatError(error) },
    { title: "verdict", text: formatVerdict, alarming: ({ verdict }) => verdict !== "ok" },
    { title: "unknowns", align: "right", text: ({ dofs }) => String(dofs) },
    { title: "iterations", align: "right", text: ({ iterations }) => String(iterations) },
    { title: "seconds", align: "right", text: ({ seconds }) => seconds.toFixed(2) },
  ];
}

function summaryColumns(runs: readonly Run[]): Column<ComparedProblem>[] {
  const sound = ({ name }: ComparedProblem, ok: boolean): Run[] =>
    runs.filter(({ problem, verdict }) => problem === name && (verdict === "ok") === ok);
  const worst = (own: Run[]): string =>
    formatError(own.length > 0 ? Math.max(...own.map(({ error }) => error ?? 0)) : null);
  const named = (problem: ComparedProblem): string => {
    const faulty = sound(problem, false);
    const charge = (verdict: string): string =>
      `${verdict}: ${faulty
        .filter((run) => run.verdict === verdict)
        .map(formatRun)
        .join(", ")}`;
    return [...new Set(faulty.map(({ verdict }) => verdict))].map(charge).join("; ") || "none";
  };
  return [
    { title: "problem", text: ({ name }) => name },
    { title: "ok", align: "right", text: (problem) => String(sound(problem, true).length) },
    { title: "worst ok", align: "right", text: (problem) => worst(sound(problem, true)) },
    {
      title: "not ok",
      text: named,
      alarming: (problem) => sound(problem, false).length > 0,
    },
  ];
}

/** Returns the report's path. */
async function writeFiles(folder: OutputFolder, comparison: Comparison): Promise<string> {
  folder.write("comparison.csv", comparisonCsv(comparison.runs));
  folder.write("curves.csv", curvesCsv(comparison.runs));
  const { renderReport } = await import("@isochor/report");
  return folder.write("report.html", renderReport(comparison));
}
