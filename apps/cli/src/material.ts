import { type Tabulation, tabulate } from "@isochor/fit";
import { writeCsv } from "@isochor/io";
import {
  formatMaterial,
  formatModuli,
  stabilityTable,
  testTables,
} from "@isochor/report/internal/material-tables";
import { rangeIn } from "./assignments.ts";
import { EXIT } from "./exit.ts";
import { findLaw } from "./law-source.ts";
import { OutputFolder } from "./output-folder.ts";
import { note, print, printJson, printRows } from "./terminal.ts";

interface Options {
  readonly on?: string;
  readonly stretch?: string;
  readonly shear?: string;
  readonly volumeRatio?: string;
  readonly points?: number;
  readonly out?: string;
  readonly json?: boolean;
}

const PLOTTED_POINTS = 201;

export async function materialCommand(
  words: string[],
  { on, stretch, shear, volumeRatio, points, out, json }: Options,
): Promise<number> {
  const material = await findLaw(words, on);
  const range = (text: string | undefined, option: string): [number, number] | undefined =>
    text === undefined ? undefined : rangeIn(text, option);
  const options = {
    material,
    stretch: range(stretch, "--stretch"),
    shear: range(shear, "--shear"),
    volumeRatio: range(volumeRatio, "--volume-ratio"),
    points,
  };
  const tabulation = tabulate(options);
  const folder = out === undefined ? undefined : new OutputFolder(out);
  if (json) printJson(tabulation);
  else printTabulation(tabulation);
  if (folder) {
    const { renderMaterial } = await import("@isochor/report");
    writeRows(folder, tabulation);
    const plotted = tabulate({ ...options, points: PLOTTED_POINTS });
    note(`Wrote ${folder.write("material.html", renderMaterial({ tabulation, plotted }))}`);
  }
  return EXIT.done;
}

function printTabulation(tabulation: Tabulation): void {
  print(formatMaterial(tabulation.material));
  print(formatModuli(tabulation));
  for (const [title, table] of testTables(tabulation)) {
    print();
    print(title);
    printRows(table);
  }
  if (tabulation.stability.length === 0) return;
  print();
  printRows(stabilityTable(tabulation.stability));
}

/** A file for each test, in a form that `fit` reads. Rows at which the law has no state are left out. */
function writeRows(folder: OutputFolder, { curves, simpleShear }: Tabulation): void {
  const write = (name: string, columns: string[], rows: number[][]): string =>
    folder.write(
      `${name}.csv`,
      writeCsv(
        columns,
        rows.filter((row) => row.every(Number.isFinite)),
      ),
    );
  for (const { mode, points } of curves) {
    if (mode === "volumetric")
      write(
        mode,
        ["volume ratio", "pressure"],
        points.map((point) => [point.volumeRatio, -point.trueStress]),
      );
    else {
      write(
        mode,
        ["stretch", "nominal stress", "true stress", "lateral stretch", "volume ratio"],
        points.map((point) => [
          point.stretch,
          point.stress,
          point.trueStress,
          point.lateralStretch,
          point.volumeRatio,
        ]),
      );
    }
  }
  write(
    "simple-shear",
    ["shear", "stress xy", "stress xx", "stress yy", "stress zz"],
    simpleShear.map(({ shear, xy, xx, yy, zz }) => [shear, xy, xx, yy, zz]),
  );
}
