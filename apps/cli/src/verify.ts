import { suggest } from "@isochor/formula";
import { formatValue } from "@isochor/report/internal/format";
import { type Check, type Suite, suites } from "@isochor/verification";
import { EXIT, UsageError } from "./exit.ts";
import { type Column, print, printJson, printTable, progress } from "./terminal.ts";

interface Options {
  readonly full?: boolean;
  readonly json?: boolean;
}

export async function verifyCommand(names: string[], { full = false, json }: Options): Promise<number> {
  const chosen = names.length > 0 ? [...new Set(names.flatMap(findSuites))] : suites;
  const checks: Check[] = [];
  for (const [k, suite] of chosen.entries()) {
    progress(`[${k + 1}/${chosen.length}] ${suite.name}`, json === true);
    const own = await suite.run({ full });
    checks.push(...own);
    if (!json) printSuite(suite, own);
  }
  const passed = checks.filter((check) => check.passed).length;
  if (json) printJson({ checks });
  else print(`${passed} of ${checks.length} checks pass.`);
  return passed === checks.length ? EXIT.done : EXIT.failedCheck;
}

function findSuites(name: string): Suite[] {
  const found = suites.filter((suite) => `-${suite.name}-`.includes(`-${name.toLowerCase()}-`));
  if (found.length > 0) return found;
  throw new UsageError(
    `${JSON.stringify(name)} is no check. ${suggest(
      name,
      suites.map((suite) => suite.name),
    )}`,
  );
}

function printSuite({ name, title }: Suite, checks: readonly Check[]): void {
  const bases = [...new Set(checks.map(({ basis }) => basis))];
  const columns: Column<Check>[] = [
    { title: "check", text: (check) => check.name.slice(name.length).replace(/^\W+/, "") },
    { title: "source", text: ({ source }) => source },
    { title: "expected", align: "right", text: ({ expected }) => formatValue(expected, 7) },
    {
      title: "actual",
      align: "right",
      text: ({ actual }) => (actual === null ? "none" : formatValue(actual, 7)),
    },
    {
      title: "tolerance",
      align: "right",
      text: ({ tolerance, basis }) => `${formatValue(tolerance, 2)} [${bases.indexOf(basis) + 1}]`,
    },
    { title: "", text: ({ passed }) => (passed ? "ok" : "FAILS"), alarming: ({ passed }) => !passed },
  ];
  print(`${name}: ${title}`);
  print();
  printTable(columns, checks);
  for (const [k, basis] of bases.entries()) print(`  [${k + 1}] ${basis}`);
  print();
}
