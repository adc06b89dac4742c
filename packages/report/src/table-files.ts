// Tables as files.
import type { Fit } from "@isochor/fit";
import { writeCsv } from "@isochor/io";
import type { ComparedProblem, Run } from "isochor";
import { formatError, formatValue, formatVerdict } from "./format.ts";

export function comparisonCsv(runs: readonly Run[]): string {
  const keys = [
    "problem",
    "formulation",
    "variant",
    "cell",
    "dofs",
    "value",
    "error",
    "stiffness",
    "verdict",
    "iterations",
    "seconds",
  ] as const;
  return writeCsv(
    keys,
    runs.map((run) => keys.map((key) => run[key] ?? "")),
  );
}

export function curvesCsv(runs: readonly Run[]): string {
  const timed = runs.some(({ curve }) => curve[0].time !== undefined);
  return writeCsv(
    ["problem", "formulation", "cell", "load factor", "value", ...(timed ? ["time"] : [])],
    runs.flatMap(({ problem, formulation, cell, curve }) =>
      curve.map(({ loadFactor, value, time }) => [
        problem,
        formulation,
        cell,
        loadFactor,
        value,
        ...(timed ? [time ?? ""] : []),
      ]),
    ),
  );
}

export function fitCsv({ tests }: Fit): string {
  return writeCsv(
    ["test", "file", "stretch", "measured nominal stress", "fitted nominal stress"],
    tests.flatMap(({ mode, name = "", stretch, stress, fitted }) =>
      stretch.map((value, k) => [mode, name, value, stress[k], fitted[k]]),
    ),
  );
}

const SPELT: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  "×": "$\\times$",
  μ: "$\\mu$",
};

function latex(text: string): string {
  return text.replace(/\s+/g, " ").replace(/[\\~^<>|×μ&%$#_{}]/g, (sign) => SPELT[sign] ?? `\\${sign}`);
}

/** A `table`, which needs the package booktabs. */
export function comparisonLatex(
  { title, quantity, reference }: ComparedProblem,
  runs: readonly Run[],
): string {
  const row = (cells: readonly (string | number)[]): string =>
    `    ${cells.map((cell) => latex(`${cell}`)).join(" & ")} \\\\`;
  const source = reference
    ? ` The reference is ${formatValue(reference.value, 7)}, from ${reference.source}.`
    : "";
  return [
    "% \\usepackage{booktabs}",
    "\\begin{table}",
    "  \\centering",
    `  \\caption{${latex(`${title}.${source}`)}}`,
    "  \\begin{tabular}{lllrrrrr}",
    "    \\toprule",
    row(["formulation", "cell", "verdict", "error", quantity, "unknowns", "iterations", "seconds"]),
    "    \\midrule",
    ...runs.map((run) =>
      row([
        run.formulation,
        run.cell,
        formatVerdict(run),
        formatError(run.error),
        run.value === null ? "" : formatValue(run.value, 5, true),
        run.dofs,
        run.iterations,
        run.seconds.toFixed(2),
      ]),
    ),
    "    \\bottomrule",
    "  \\end{tabular}",
    "\\end{table}",
    "",
  ].join("\n");
}
