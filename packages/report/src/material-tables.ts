// Fits and tabulated laws as text, for the terminal and the report alike.
import type { Curve, Fit, Mode, Stability, Tabulation } from "@isochor/fit";
import { formatShort, type Table } from "./format.ts";

function short(value: number, digits = 4): string {
  return Number.isFinite(value) ? formatShort(value, digits, 1e-4, 1e7) : "none";
}

export function withUnit(label: string, unit?: string): string {
  return unit ? `${label} (${unit})` : label;
}

/** What a test is plotted against: a volumetric one is known by its volume ratio. */
export function measureOf(mode: Mode, stretch: number): number {
  return mode === "volumetric" ? Number((stretch ** 3).toPrecision(12)) : stretch;
}

/** As YAML on one line, to paste into a model file. */
export function formatMaterial(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatMaterial).join(", ")}]`;
  if (typeof value === "number") return short(value, 8);
  if (typeof value === "string") return /^[a-z][\w-]*$/i.test(value) ? value : JSON.stringify(value);
  const entries = Object.entries(value as object).map(([key, entry]) => `${key}: ${formatMaterial(entry)}`);
  return `{ ${entries.join(", ")} }`;
}

export function formatModuli({
  shearModulus,
  bulkModulus,
  unit,
}: Pick<Fit, "shearModulus" | "bulkModulus" | "unit">): string {
  const modulus = (value: number): string => (unit ? `${short(value)} ${unit}` : short(value));
  if (bulkModulus === null) return `Shear modulus ${modulus(shearModulus)}, incompressible.`;
  const nu = (3 * bulkModulus - 2 * shearModulus) / (6 * bulkModulus + 2 * shearModulus);
  return `Shear modulus ${modulus(shearModulus)}, bulk modulus ${modulus(bulkModulus)}, Poisson's ratio ${Number(nu.toFixed(6))}.`;
}

export const ASSUMPTIONS: Record<Fit["volume"], string> = {
  incompressible: "The tests were taken as incompressible.",
  fixed: "The tests were taken as compressible, with the resistance to a change of volume as given.",
  fitted: "The tests were taken as compressible, and the resistance to a change of volume was fitted.",
};

export const RANKING_RULE =
  "Laws that the data determine come first. A constant more must pay for itself, by Schwarz's criterion.";

export function errorTable({ tests, rms, unit }: Fit): Table {
  const rows = tests.map((test) => [
    test.mode,
    test.name ?? "",
    `${test.stress.length}`,
    short(test.rms, 3),
    short(test.largestError, 3),
  ]);
  const count = tests.reduce((sum, { stress }) => sum + stress.length, 0);
  const largest = Math.max(...tests.map(({ largestError }) => largestError));
  return {
    headings: ["test", "file", "rows", withUnit("rms", unit), "largest error"],
    words: 2,
    rows: tests.length > 1 ? [...rows, ["all", "", `${count}`, short(rms, 3), short(largest, 3)]] : rows,
  };
}

export function stabilityTable(stability: readonly Stability[]): Table {
  const rows = stability.map(({ mode, from, to }) => {
    const end = (limit: number | null, searched: number, sign: string): string =>
      limit === null ? `${sign} ${short(measureOf(mode, searched))}` : short(measureOf(mode, limit));
    return [
      mode === "volumetric" ? "volumetric, volume ratio" : `${mode} stretch`,
      end(from, 0.1, "<"),
      end(to, 10, ">"),
    ];
  });
  return { headings: ["Drucker-stable", "from", "to"], words: 1, rows };
}

export function rankingTable(fits: readonly Fit[]): Table {
  const word = (holds: boolean): string => (holds ? "yes" : "no");
  return {
    headings: ["law", "determined", "stable over the data", "constants", withUnit("rms", fits[0].unit)],
    words: 3,
    rows: fits.map(({ label, determinacy, stable, constants, rms }) => [
      label,
      word(determinacy.determined),
      word(stable),
      `${constants.length}`,
      short(rms, 3),
    ]),
  };
}

/** A table for each test, by its title. */
export function testTables({ curves, simpleShear, shearModulus }: Tabulation): [string, Table][] {
  // Round-off would hide the zeros.
  const cells = (values: number[]): string[] => values.map((value) => short(value, 6));
  const stress = (value: number): number => (Math.abs(value) < 1e-11 * shearModulus ? 0 : value);
  const tableOf = ({ mode, points }: Curve): Table =>
    mode === "volumetric"
      ? {
          headings: ["volume ratio", "pressure"],
          words: 0,
          rows: points.map((point) => cells([point.volumeRatio, stress(-point.trueStress)])),
        }
      : {
          headings: ["stretch", "nominal stress", "true stress", "lateral stretch", "volume ratio"],
          words: 0,
          rows: points.map((point) =>
            cells([
              point.stretch,
              stress(point.stress),
              stress(point.trueStress),
              point.lateralStretch,
              point.volumeRatio,
            ]),
          ),
        };
  const rows = simpleShear.map(({ shear, xy, xx, yy, zz }) =>
    cells([shear, ...[xy, xx, yy, zz].map(stress)]),
  );
  return [
    ...curves.map((curve): [string, Table] => [curve.mode, tableOf(curve)]),
    ["simple shear, true stress", { headings: ["shear", "σxy", "σxx", "σyy", "σzz"], words: 0, rows }],
  ];
}
