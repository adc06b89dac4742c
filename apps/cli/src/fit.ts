import { type Fit, type FitOptions, fit, rank } from "@isochor/fit";
import {
  ASSUMPTIONS,
  errorTable,
  formatMaterial,
  formatModuli,
  RANKING_RULE,
  rankingTable,
  stabilityTable,
} from "@isochor/report/internal/material-tables";
import { fitCsv } from "@isochor/report/internal/table-files";
import { assignments, rangeIn, valueIn } from "./assignments.ts";
import { EXIT, UsageError } from "./exit.ts";
import { OutputFolder } from "./output-folder.ts";
import { note, print, printJson, printRows } from "./terminal.ts";
import { forAll, readTests, type TestOptions } from "./test-files.ts";

interface Options
  extends TestOptions,
    Partial<Pick<FitOptions, "model" | "terms" | "energy" | "residuals" | "starts" | "seed">> {
  readonly fix?: string[];
  readonly bounds?: string[];
  readonly initial?: string[];
  readonly out?: string;
  readonly json?: boolean;
}

export async function fitCommand(options: Options): Promise<number> {
  const {
    energy,
    model = energy === undefined ? undefined : "custom",
    terms,
    residuals,
    starts,
    seed,
    out,
  } = options;
  if (model === undefined && (terms !== undefined || options.initial))
    throw new UsageError("--terms and --initial belong to one law. Name it with --model.");
  const common = {
    fixed: assignments(options.fix, "--fix", valueIn),
    bounds: assignments(options.bounds, "--bounds", rangeIn),
    tests: readTests(options),
    unit: forAll(options.unit),
    residuals,
    starts,
    seed,
  };
  const initial = assignments(options.initial, "--initial", valueIn) as FitOptions["initial"];
  const folder = out === undefined ? undefined : new OutputFolder(out);
  const ranking = model === undefined ? rank(common) : undefined;
  const best = ranking?.[0] ?? fit({ ...common, model: model as string, terms, energy, initial });

  if (options.json) printJson({ ...summaryOf(best), ranking: ranking?.map(summaryOf) });
  else printFit(best, ranking);
  for (const warning of best.warnings) note(`warning: ${warning}`);
  if (folder) {
    const { renderFit } = await import("@isochor/report");
    folder.write("material.json", `${JSON.stringify(best.material, undefined, 2)}\n`);
    folder.write("fit.csv", fitCsv(best));
    note(`Wrote ${folder.write("fit.html", renderFit({ fit: best, ranking }))}`);
  }
  return EXIT.done;
}

/** Without the rows, which the user has. */
function summaryOf(result: Fit): object {
  const tests = result.tests.map(({ mode, name, stress, rms, largestError }) => ({
    mode,
    name,
    rows: stress.length,
    rms,
    largestError,
  }));
  return { ...result, tests };
}

function printFit(best: Fit, ranking?: readonly Fit[]): void {
  if (ranking) {
    print(RANKING_RULE);
    print();
    printRows(rankingTable(ranking));
    print();
  }
  print(`${best.label}, to paste under materials:`);
  print();
  print(`  - ${formatMaterial(best.material)}`);
  print();
  print(`${formatModuli(best)} ${ASSUMPTIONS[best.volume]}`);
  print();
  printRows(errorTable(best));
  print();
  printRows(stabilityTable(best.stability));
}
