import { type CsvOptions, excerpt, FileError, readCsv } from "@isochor/io";
import { brief, FitError } from "../error.ts";
import { ISOCHORIC_POWER, type Mode, secondStretch } from "../homogeneous.ts";
import { extent } from "../numbers.ts";
import { isStretch, type TestData } from "../test-data.ts";
import { FORCE_UNITS, LENGTH_UNITS, STRESS_UNITS, stressUnit, unitIn } from "../units.ts";
import { type Column, type Columns, columnsOf } from "./columns.ts";
import { checkMeasure, checkRest } from "./doubts.ts";
import { forceUnitIn, lengthUnitIn, saysCompression } from "./headings.ts";
import type { Reader } from "./reader.ts";
import { firstLoading, firstUnloading, rowsBeforeBreak } from "./unloading.ts";

export interface ReadTestOptions extends CsvOptions {
  readonly mode: Mode;
  /** What each column holds, in order, in place of the header's word for it: ["-", "percent", "force"]. */
  readonly columns?: readonly string[];
  /** The original cross-section, for a column of force: in mm² if the force has a unit. */
  readonly area?: number;
  /** The gauge length, for a column of displacement: in mm if the displacement has a unit. */
  readonly length?: number;
  /** Of the stress, if the header has none. */
  readonly unit?: string;
  /** Set if the file gives compression as positive, in its strains and its loads. */
  readonly compression?: boolean;
  /** What to take of data that unload: the first `loading` to each stretch, or `all` rows. Otherwise they are refused. `all` also keeps rows after a break. */
  readonly branch?: "loading" | "all";
}

/** A test from a CSV file. Where the file leaves a doubt, a `FileError` names the line and the option that settles it. */
export function readTest(bytes: Uint8Array, options: ReadTestOptions): TestData {
  const { mode, name = mode } = options;
  for (const key of ["area", "length"] as const) {
    const size = options[key] ?? 1;
    if (!(size > 0 && size < Infinity)) throw new FitError(`${key} is ${size}. Give a positive number.`);
  }
  const warnings: string[] = [];
  const reader: Reader = {
    mode,
    roles: [],
    refuse(line, fault) {
      throw new FileError(`${name}, line ${line}: ${fault}`);
    },
    warn: (line, remark) => warnings.push(`${name}, line ${line}: ${remark}`),
    option: (changes = {}) =>
      `--columns ${mode}=${reader.roles.map((role) => (role ? (changes[role] ?? role) : "-")).join(",")}`,
  };
  const columns = columnsOf(readCsv(bytes, { ...options, name }), options.columns, reader);
  const { deformation, load, lateral, lines } = columns;
  if (!options.columns) checkMeasure(columns, reader);

  const compression = options.compression || isCompression(columns, reader);
  const stretch = stretchesOf(deformation, lines, { ...options, compression }, reader);
  const lateralStretch = lateral && stretchesOf(lateral, lines, {}, reader);
  const { factor, unit } = scaleOf(load, lines[0], { ...options, compression }, reader);
  const stress = load.values.map((value, k) => {
    if (load.role === "stress" || load.role === "force") return factor * value;
    const third = lateralStretch?.[k] ?? stretch[k] ** ISOCHORIC_POWER[mode];
    return factor * value * secondStretch(mode, stretch[k], third) * third;
  });
  const count = options.branch === "all" ? lines.length : rowsBeforeBreak(stretch, stress);
  if (count < lines.length)
    reader.warn(
      lines[count],
      "the stress collapses, as when a specimen breaks, so the rows from here on were left out. Give --branch all to keep them.",
    );
  const intact = [stretch.slice(0, count), stress.slice(0, count), lines] as const;
  checkSigns(...intact, reader);
  checkRest(...intact, reader);

  const rows = branchOf(...intact, options, reader);
  const pick = (values: readonly number[]): number[] => rows.map((k) => values[k] + 0);
  return {
    mode,
    name,
    stretch: pick(stretch),
    stress: pick(stress),
    ...(lateralStretch && { lateralStretch: pick(lateralStretch) }),
    ...(unit && { unit }),
    ...(load.role === "true-stress" && !lateral && { assumesConstantVolume: true }),
    warnings,
  };
}

/** Under a heading such as "compressive stress", positive numbers are compression. */
function isCompression({ deformation, load, lines }: Columns, reader: Reader): boolean {
  const stated = [deformation, load].find(({ role, heading, values }) => {
    const [least, most] = extent(values);
    return !/pressure|stretch|ratio/.test(role) && saysCompression(heading) && most > -least;
  });
  if (stated)
    reader.warn(lines[0], `under ${excerpt(stated.heading)}, positive numbers were read as compression.`);
  return stated !== undefined;
}

function stretchesOf(
  { role, heading, values }: Column,
  lines: readonly number[],
  { length, compression }: Pick<ReadTestOptions, "length" | "compression">,
  reader: Reader,
): number[] {
  let factor = (compression ? -1 : 1) * (role.endsWith("percent") ? 0.01 : 1);
  if (role === "displacement") {
    if (!length)
      reader.refuse(
        lines[0],
        `${excerpt(heading || role)} is a displacement. Give the gauge length with --length, in mm.`,
      );
    const unit = lengthUnitIn(heading);
    if (!unit) warnOfUnknownUnit(heading, lines[0], reader);
    factor *= LENGTH_UNITS[unit ?? "mm"] / length;
  }
  return values.map((value, k) => {
    const ratio = /stretch|ratio/.test(role)
      ? value
      : role.startsWith("true")
        ? Math.exp(factor * value)
        : 1 + factor * value;
    if (!isStretch(ratio))
      reader.refuse(
        lines[k],
        `${role} ${value} makes the specimen ${brief(ratio)} times its size. Correct it, or say what the columns hold with --columns.`,
      );
    return role.startsWith("volume") ? Math.cbrt(ratio) : ratio;
  });
}

/** What turns a column into a stress that is positive in tension. */
function scaleOf(
  { role, heading }: Column,
  line: number,
  { area, compression, unit: given }: ReadTestOptions,
  reader: Reader,
): { factor: number; unit?: string } {
  const sign = role === "pressure" || compression ? -1 : 1;
  const stated = role === "force" ? forceUnitIn(heading) : unitIn(heading, STRESS_UNITS);
  if (!stated && !given) warnOfUnknownUnit(heading, line, reader);
  if (/\b10 ?(?:\^|\*\*|[⁻²³⁴-⁹])|\b1e[-+]?\d|[x×] ?10/i.test(heading))
    reader.refuse(
      line,
      `the heading ${excerpt(heading)} has a factor in its unit. Use a plain one, such as kPa or MPa.`,
    );
  const unit = role === "force" && stated ? "MPa" : (stated ?? (given && stressUnit(given)));
  if (given && stated && unit !== stressUnit(given))
    reader.warn(line, `${excerpt(heading)} gives a stress in ${unit}, so the unit ${given} was not used.`);
  if (role !== "force" && area && reader.roles.includes("force"))
    reader.warn(
      line,
      `${excerpt(heading)} was used, not the force. To use that, give ${reader.option({ [role]: "-" })}.`,
    );
  if (role !== "force") return { factor: sign, unit };
  if (!area)
    reader.refuse(
      line,
      `${excerpt(heading || role)} is a force. Give the original cross-section with --area, in mm².`,
    );
  return { factor: (sign * FORCE_UNITS[stated ?? "N"]) / area, unit };
}

function warnOfUnknownUnit(heading: string, line: number, reader: Reader): void {
  const [, bracketed] = heading.match(/[([]([^()[\]]*\p{L}[^()[\]]*)[)\]]$/u) ?? [];
  if (bracketed)
    reader.warn(
      line,
      `${excerpt(bracketed)} is no unit that is known, so the numbers were taken as they are.`,
    );
}

function checkSigns(
  stretch: readonly number[],
  stress: readonly number[],
  lines: readonly number[],
  reader: Reader,
): void {
  const work = stretch.map((value, k) => (value - 1) * stress[k]);
  const [worst, best] = extent(work);
  if (best > 0 && -worst < 0.2 * best) return;
  const row = work.indexOf(worst);
  reader.refuse(
    lines[row],
    worst < 0
      ? `the load is ${stress[row] > 0 ? "tensile" : "compressive"} where the specimen has ${stress[row] > 0 ? "shrunk" : "grown"}. If the file gives compression as positive, give --compression ${reader.mode}; otherwise check what the columns hold.`
      : "no row has both a strain and a load. Check the columns.",
  );
}

function branchOf(
  stretch: readonly number[],
  stress: readonly number[],
  lines: readonly number[],
  { branch }: ReadTestOptions,
  reader: Reader,
): number[] {
  if (branch === "loading") return firstLoading(stretch);
  const row = branch === "all" ? -1 : firstUnloading(stretch, stress);
  if (row < 0) return [...stretch.keys()];
  return reader.refuse(
    lines[row],
    `the test comes back to a stretch of ${brief(stretch[row])} with another stress, as in unloading or a second specimen. Give --branch loading to fit the first loading only, or --branch all for every row.`,
  );
}
