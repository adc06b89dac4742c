import type { Diagnosis } from "@isochor/diagnostics";
import { suggest } from "@isochor/formula";
import { writeCsv } from "@isochor/io";
import type { Table } from "@isochor/report/internal/format";
import {
  infSupStudy,
  infSupTable,
  SPECTRUM_DESCRIPTION,
  SPECTRUM_TITLE,
  spectrumTable,
  studyTable,
} from "@isochor/report/internal/study-tables";
import { type StudyName, study, studyNames } from "@isochor/verification";
import { type Formulation, formulations } from "isochor";
import { findFormulation, NO_CONSTRAINT } from "./element.ts";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { loadPlugins } from "./plugins.ts";
import { note, print, printJson, printRows, progress } from "./terminal.ts";

export function runStudies(
  names: readonly string[],
  plugins: readonly Formulation[],
  chosen?: readonly string[],
): Diagnosis {
  const unknown = names.find((name) => !studyNames.includes(name as StudyName));
  if (unknown !== undefined)
    throw new UsageError(`${JSON.stringify(unknown)} is no study. ${suggest(unknown, studyNames)}`);
  return study(
    chosen?.map((name) => findFormulation(name, "--formulations", plugins)) ?? [...formulations, ...plugins],
    {
      names: names.length > 0 ? ([...new Set(names)] as StudyName[]) : undefined,
      onProgress: (name) => progress(`study: ${name}`, true),
    },
  );
}

export function printDiagnosis({ studies, infSups, spectra }: Diagnosis): void {
  const show = (title: string, description: string, table: Table): void => {
    for (const line of ["", title, description, ""]) print(line);
    printRows(table);
  };
  for (const own of studies) show(own.title, own.description, studyTable(own));
  const { title, description } = infSupStudy(infSups);
  if (infSups.length > 0) show(title, description, infSupTable(infSups));
  if (spectra.length > 0) show(SPECTRUM_TITLE, SPECTRUM_DESCRIPTION, spectrumTable(spectra));
}

export function writeStudies(folder: OutputFolder, { studies, infSups }: Diagnosis): void {
  const rows = [...studies, infSupStudy(infSups)].flatMap(({ name, series }) =>
    series.flatMap(({ formulation, cell, points }) =>
      points.map(({ x, y }) => [name, formulation, cell, x ?? "inf", y ?? ""]),
    ),
  );
  folder.write("studies.csv", writeCsv(["study", "formulation", "cell", "x", "y"], rows));
}

export async function studyCommand(
  names: string[],
  options: { formulations?: string[]; plugin?: string[]; out?: string; json?: boolean },
): Promise<number> {
  const folder = options.out === undefined ? undefined : new OutputFolder(options.out);
  const diagnosis = runStudies(names, await loadPlugins(options.plugin), options.formulations);
  if (Object.values(diagnosis).every(({ length }) => length === 0))
    throw new UsageError(`--formulations: ${options.formulations} ${NO_CONSTRAINT}`);
  if (options.json) printJson(diagnosis);
  else printDiagnosis(diagnosis);
  if (!folder) return EXIT.done;
  writeStudies(folder, diagnosis);
  const { renderReport } = await import("@isochor/report");
  note(`Wrote ${folder.write("report.html", renderReport(diagnosis))}, and the numbers beside it as CSV.`);
  return EXIT.done;
}
