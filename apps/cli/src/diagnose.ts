// The commands that say why a formulation behaves as it does: infsup, spectrum and study.
import {
  type Diagnosis,
  fittingCells,
  infSup,
  type Mode,
  type SpectrumOptions,
  spectrum,
} from "@isochor/diagnostics";
import { suggest } from "@isochor/formula";
import { writeCsv } from "@isochor/io";
import { counted, formatRun, formatValue, type Table } from "@isochor/report/internal/format";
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
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { loadPlugins } from "./plugins.ts";
import { note, print, printJson, printRows, progress } from "./terminal.ts";

interface ElementOptions {
  readonly formulation: string;
  readonly plugin?: string[];
  readonly cell?: string;
  readonly json?: boolean;
}

const NO_CONSTRAINT =
  "has no volume constraint to diagnose: the thickness takes it up. Choose a formulation for plane strain or 3D.";

function findFormulation(name: string, option: string, plugins: readonly Formulation[]): Formulation {
  const all = [...plugins, ...formulations];
  const found = all.find((formulation) => formulation.name === name);
  if (found) return found;
  throw new UsageError(
    `${option}: ${JSON.stringify(name)} is unknown. ${suggest(
      name,
      all.map((known) => known.name),
    )}`,
  );
}

async function findElement(options: ElementOptions): Promise<SpectrumOptions> {
  const formulation = findFormulation(
    options.formulation,
    "--formulation",
    await loadPlugins(options.plugin),
  );
  const cells = fittingCells(formulation);
  if (cells.length === 0) throw new UsageError(`--formulation: ${formulation.name} ${NO_CONSTRAINT}`);
  const cell = cells.find((type) => type === (options.cell ?? type));
  if (cell) return { formulation, cell };
  throw new UsageError(
    `--cell: ${JSON.stringify(options.cell)} cannot be diagnosed with ${formulation.name}. Use one of ${cells.join(", ")}.`,
  );
}

export async function infSupCommand(options: ElementOptions): Promise<number> {
  const test = infSup(await findElement(options));
  if (options.json) {
    printJson(test);
    return EXIT.done;
  }
  print(`The inf-sup test of ${formatRun(test)}, clamped all round`);
  print();
  const rows = test.levels.map(({ h, beta, spuriousModes, pressures }) => [
    `1/${Math.round(1 / h)}`,
    beta.toFixed(4),
    `${spuriousModes}`,
    `${pressures}`,
  ]);
  printRows({ headings: ["h", "beta", "spurious modes", "pressures"], words: 0, rows });
  print();
  const modes = test.levels[test.levels.length - 1].spuriousModes;
  print(
    test.stable
      ? "Stable: beta levels off, and no pressure mode is spurious."
      : `Unstable: beta goes as h to the power ${test.rate.toFixed(2)}, and the finest mesh has ${counted(modes, "spurious pressure mode")}.`,
  );
  return EXIT.done;
}

/** How many eigenvalues a row shows. */
const SHOWN = 8;

export async function spectrumCommand(options: ElementOptions): Promise<number> {
  const result = spectrum(await findElement(options));
  if (options.json) {
    printJson(result);
    return EXIT.done;
  }
  const { byBulk, byStretch, stiffModes, softModes, criticalStretch } = result;
  const show = (title: string, label: string, path: [number, readonly Mode[]][]): void => {
    print();
    print(title);
    const rows = path.map(([at, modes]) => [
      String(at),
      ...modes.map(({ eigenvalue }) => formatValue(eigenvalue, 3)),
    ]);
    printRows({ headings: [label, ...path[0][1].map(() => "")], words: 0, rows });
  };
  print(`The eigenvalues of one unit cell, with μ = 1: ${formatRun(result)}`);
  const count = byBulk[0].modes.length;
  show(
    "At rest, the stiffest modes",
    "K/μ",
    byBulk.map(({ bulk, modes }) => [bulk, modes.slice(-Math.max(SHOWN, stiffModes + 1))]),
  );
  print(
    `  ${stiffModes} of ${count} modes ${stiffModes === 1 ? "grows" : "grow"} with K. One must: the cell's change of volume.`,
  );
  if (softModes > 0)
    print(`  ${softModes} ${softModes === 1 ? "has" : "have"} no stiffness, or a negative one.`);
  if (byStretch[0].modes.length === 0) return EXIT.done;
  const sampled = byStretch.filter((_, k) => k % 5 === 0);
  show(
    "Under compression, the softest modes with no affine part",
    "stretch",
    sampled.map(({ stretch, modes }) => [stretch, modes.slice(0, SHOWN)]),
  );
  if (criticalStretch === 1) return EXIT.done;
  print(
    criticalStretch === null
      ? `  None goes soft, down to a stretch of ${byStretch[byStretch.length - 1].stretch}.`
      : `  One goes soft at a stretch of ${criticalStretch.toFixed(3)}. A mesh hourglasses there only if neighbours can share that mode.`,
  );
  return EXIT.done;
}

export function runStudies(
  names: readonly string[],
  plugins: readonly Formulation[],
  chosen?: readonly string[],
): Diagnosis {
  const unknown = names.find((name) => !studyNames.includes(name as StudyName));
  if (unknown)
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
