// How numbers and runs are written, in the terminal and in the report alike.
import type { Run, Skip } from "isochor";

/** For the terminal, a page or a file to lay out. */
export interface Table {
  readonly headings: readonly string[];
  /** How many of the first columns hold words, not numbers. */
  readonly words: number;
  readonly rows: readonly (readonly string[])[];
}

/** To `digits` significant digits. `padded` keeps trailing zeros, so that a column lines up. */
export function formatValue(value: number, digits: number, padded = false): string {
  const text = value.toPrecision(digits);
  return padded ? text : String(Number(text));
}

/** With an exponent, unless its size is from `least` to under `most`. */
export function formatShort(value: number, digits: number, least: number, most: number): string {
  const size = Math.abs(value);
  const rounded = Number(value.toPrecision(digits));
  return size >= most || (size > 0 && size < least)
    ? rounded.toExponential().replace("+", "")
    : String(rounded);
}

/** Short in any units. */
export function formatTick(value: number): string {
  return formatShort(value, 6, 1e-4, 1e4).replaceAll("-", "−");
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** A relative error as a percentage. */
export function formatError(error: number | null): string {
  if (error === null) return "";
  const percent = 100 * error;
  return percent < 0.005 ? "<0.01%" : `${percent.toFixed(percent < 10 ? 2 : 1)}%`;
}

/** A run that does not lock can still be far off. */
export function formatVerdict({ verdict, coarse }: Run): string {
  return coarse ? `${verdict}, but coarse` : verdict;
}

export function formatRun({ formulation, cell }: Pick<Run, "formulation" | "cell">): string {
  return `${formulation} on ${cell}`;
}

/** One sentence for each reason, naming the formulations that it kept out. */
export function formatSkips(skipped: readonly Skip[]): string {
  const sentence = (reason: string): string => {
    const names = [
      ...new Set(skipped.filter((skip) => skip.reason === reason).map(({ formulation }) => formulation)),
    ];
    return `Skipped ${names.join(", ")}: ${names.length > 1 ? reason.replace(/^it /, "each ") : reason}.`;
  };
  return [...new Set(skipped.map(({ reason }) => reason))].map(sentence).join(" ");
}

const KINDS: readonly [label: string, cells: RegExp][] = [
  ["linear", /^(quad4|hex8)$/],
  ["quadratic", /^(quad9|hex27)$/],
  ["serendipity", /^(quad8|hex20)$/],
  ["linear simplex", /^(tri3|tet4)$/],
  ["quadratic simplex", /^(tri6|tet10)$/],
];

export const CELL_KINDS: readonly string[] = KINDS.map(([label]) => label);

/** A quadrilateral and its brick are of one kind. */
export function kindOfCell(cell: string): string {
  return KINDS.find(([, cells]) => cells.test(cell))?.[0] ?? cell;
}

/** The verdict as a sentence. */
export function formatFinding({ remark, error }: Run): string {
  if (remark) return remark;
  return error === null
    ? "It is as stiff as the reference."
    : `It is within ${formatError(error).replace("<", "")} of the reference.`;
}

/** K/μ. */
export function formatRatio(ratio: number): string {
  return ratio === Infinity ? "incompressible" : Number(ratio.toPrecision(2)).toLocaleString("en-GB");
}
