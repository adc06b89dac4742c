import { type Mode, spectrum } from "@isochor/diagnostics";
import { formatRun, formatValue } from "@isochor/report/internal/format";
import { type ElementOptions, findElement } from "./element.ts";
import { EXIT } from "./exit.ts";
import { print, printJson, printRows } from "./terminal.ts";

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
