import { infSup } from "@isochor/diagnostics";
import { counted, formatRun } from "@isochor/report/internal/format";
import { type ElementOptions, findElement } from "./element.ts";
import { EXIT } from "./exit.ts";
import { print, printJson, printRows } from "./terminal.ts";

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
