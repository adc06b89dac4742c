// Each quantity against one axis of a sweep, with a line for each value of a second, and a plot for each of the rest.

import * as Plot from "@observablehq/plot";
import { formatTick } from "./format.ts";
import { keyOf } from "./key.ts";
import { atFullLoad, type Label, type SweepAxis, type SweepData, type SweepRun } from "./sweep-data.ts";

const WIDTH = 400;
const MOST_QUANTITIES = 6;
const MOST_PANELS = 6;
const MOST_POINTS = 100;
const MOST_NAMES = 12;
/** Of Okabe and Ito, less their yellow. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000", "#888888"];

interface Mark {
  readonly x: Label;
  /** One for each measure; NaN leaves a gap. */
  readonly ys: readonly number[];
  readonly line: number;
  readonly isSuspect: boolean;
}

export function sweepPlots(
  { axes, quantities, runs }: SweepData,
  document: Document,
): { plots: { caption: string; plot: Element }[]; omission?: string } {
  const { across, lines, rest } = arrange(axes);
  const probes = quantities.filter(({ negligible }) => !negligible);
  const measures = [
    ...probes
      .slice(0, MOST_QUANTITIES)
      .map((own) => ({ name: own.name, of: (run: SweepRun) => atFullLoad(run, own) })),
    {
      name: "Newton iterations",
      of: (run: SweepRun) => (run.status === "converged" ? run.iterations : undefined),
    },
  ];
  const panels = new Map<string, Mark[]>();
  let isCut = probes.length > MOST_QUANTITIES;
  for (const run of runs) {
    const caption = rest.map(({ name }) => `${name}: ${run.values[name]}`).join(", ");
    if (!panels.has(caption) && panels.size < MOST_PANELS) panels.set(caption, []);
    const x = run.values[across.name];
    const line = lines ? lines.values.indexOf(run.values[lines.name]) : 0;
    if (line < 0 || !across.values.includes(x) || !panels.has(caption)) isCut = true;
    else {
      const ys = measures.map(({ of }) => of(run) ?? Number.NaN);
      panels.get(caption)?.push({ x, ys, line, isSuspect: run.findings.length > 0 });
    }
  }
  const all = [...panels.values()].flat();
  const plots = measures.flatMap(({ name }, k) => {
    const valuesIn = (marks: readonly Mark[]): number[] =>
      marks.map(({ ys }) => ys[k]).filter(Number.isFinite);
    // The plots of one quantity share their scale. The last is of a count.
    const y = { ...upright(valuesIn(all), k === measures.length - 1), label: name };
    return [...panels]
      .filter(([, marks]) => valuesIn(marks).length > 0)
      .map(([caption, marks]) => ({ caption, plot: draw(marks, y, k, across, lines, document) }));
  });
  return { plots, omission: isCut ? "There is too much to draw, so the plots show a sample." : undefined };
}

function isNumeric({ values }: SweepAxis): boolean {
  return values.every((value) => typeof value === "number");
}

/** Across goes the longest axis of numbers. The lines are the formulations, if those vary. */
function arrange(axes: readonly SweepAxis[]): { across: SweepAxis; lines?: SweepAxis; rest: SweepAxis[] } {
  const varies = ({ values }: SweepAxis): number => Number(values.length > 1);
  const isFormulation = ({ name }: SweepAxis): number => Number(name === "formulation");
  const [across, ...others] = axes.toSorted(
    (a, b) =>
      varies(b) - varies(a) ||
      Number(isNumeric(b)) - Number(isNumeric(a)) ||
      isFormulation(a) - isFormulation(b) ||
      b.values.length - a.values.length,
  );
  const [lines, ...rest] = others.filter(varies).sort((a, b) => isFormulation(b) - isFormulation(a));
  return {
    across: sample(across, isNumeric(across) ? MOST_POINTS : MOST_NAMES),
    lines: lines && sample(lines, COLOURS.length),
    rest,
  };
}

/** Evenly, with both ends. */
function sample({ name, values }: SweepAxis, most: number): SweepAxis {
  const length = Math.min(values.length, most);
  const stride = (values.length - 1) / (length - 1 || 1);
  return { name, values: Array.from({ length }, (_, k) => values[Math.round(k * stride)]) };
}

function shorten(label: Label, longest: number): string {
  const text = typeof label === "number" ? formatTick(label) : label;
  return text.length > longest ? `${text.slice(0, longest / 2)}…${text.slice(1 - longest / 2)}` : text;
}

/** Some powers of ten, if the values have one sign and crowd the small end of two decades or more. */
function decadesOf(values: readonly number[]): number[] | undefined {
  const sign = Math.sign(values[0]);
  const sizes = values.map((value) => sign * value).sort((a, b) => a - b);
  const [low, middle, high] = [0, sizes.length >> 1, sizes.length - 1].map((k) => sizes[k]);
  if (!(low > 0 && high >= 100 * low && middle < high / 4)) return undefined;
  const [first, last] = [Math.ceil(Math.log10(low)), Math.floor(Math.log10(high))];
  const stride = Math.ceil((last - first + 1) / 7);
  return Array.from(
    { length: Math.floor((last - first) / stride) + 1 },
    (_, k) => sign * 10 ** (first + k * stride),
  );
}

function level(axis: SweepAxis): Plot.ScaleOptions {
  if (!isNumeric(axis)) return { type: "point", domain: axis.values, tickFormat: (x) => shorten(x, 18) };
  const values = axis.values as number[];
  const decades = decadesOf(values);
  return {
    type: decades ? "log" : "linear",
    domain: [Math.min(...values), Math.max(...values)],
    ticks: decades ?? (values.length <= 6 ? values : 6),
    tickFormat: formatTick,
    inset: 6,
  };
}

function upright(values: readonly number[], fromZero: boolean): Plot.ScaleOptions {
  const [low, high] = [fromZero ? 0 : Math.min(...values), Math.max(...values)];
  const decades = fromZero ? undefined : decadesOf(values);
  if (decades) return { type: "log", domain: [low, high], ticks: decades, inset: 6 };
  // What differs by less than the ticks can show is drawn flat.
  const margin = high - low > 1e-4 * Math.abs(high) ? 0 : 0.05 * Math.abs(high) || 1;
  return { domain: [low - margin, high + margin], nice: true, ticks: 5 };
}

function draw(
  marks: readonly Mark[],
  y: Plot.ScaleOptions,
  measure: number,
  across: SweepAxis,
  lines: SweepAxis | undefined,
  document: Document,
): Element {
  const entries = (lines?.values ?? []).map((value, k) => ({
    text: `${k === 0 ? `${shorten(lines?.name ?? "", 20)}: ` : ""}${shorten(value, 26)}`,
    sign: "●",
    colour: COLOURS[k],
  }));
  const key = keyOf(entries, WIDTH - 70);
  const place = { x: "x", y: ({ ys }: Mark) => ys[measure] };
  const colour = ({ line }: Mark): string => COLOURS[line];
  const ordered = isNumeric(across) ? marks.toSorted((a, b) => Number(a.x) - Number(b.x)) : marks;
  return Plot.plot({
    document,
    width: WIDTH,
    height: 230 + key.height,
    marginLeft: 60,
    marginTop: 28,
    marginBottom: key.height,
    style: { fontSize: "11px" },
    ariaLabel: `${y.label} against ${across.name}`,
    color: { type: "identity" },
    x: {
      ...level(across),
      label: across.name,
      labelAnchor: "center",
      labelArrow: false,
      labelOffset: key.labelOffset,
    },
    y: { ...y, labelArrow: false, grid: true, tickFormat: formatTick },
    marks: [
      Plot.line(ordered, { ...place, z: "line", stroke: colour, strokeWidth: 1.2 }),
      Plot.dot(marks, { ...place, fill: colour, r: across.values.length > 30 ? 1.2 : 2.5 }),
      Plot.dot(
        marks.filter(({ isSuspect }) => isSuspect),
        { ...place, stroke: colour, strokeWidth: 1, r: 5.5 },
      ),
      ...key.marks,
    ],
  });
}
