// Plots of laws and their test data. They need only a `document`, so a web page can draw them too.
import type { Curve, Fit, FittedTest, Mode, Stability, Tabulation } from "@isochor/fit";
import * as Plot from "@observablehq/plot";
import { formatTick } from "./format.ts";
import { measureOf, withUnit } from "./material-tables.ts";

export interface PlotOptions {
  /** Default: the page's own. */
  readonly document?: Document;
}

interface Point {
  readonly x: number;
  readonly y: number;
  readonly stable?: boolean;
}

interface Series {
  readonly name: string;
  readonly colour: string;
  readonly symbol?: Plot.SymbolName;
  readonly line?: readonly Point[];
  readonly dots?: readonly Point[];
}

/** From the colour-blind-safe set of Okabe and Ito, with shapes for print in grey. */
const LOOKS = {
  uniaxial: { colour: "#0072b2", symbol: "circle" },
  planar: { colour: "#009e73", symbol: "square" },
  equibiaxial: { colour: "#d55e00", symbol: "triangle" },
  volumetric: { colour: "#6b3fa0", symbol: "diamond" },
} as const;

const MOST_DOTS = 120;

/** The data as marks and the law as lines, dashed where it is unstable; then the errors; then any volumetric test. */
export function fitPlots({ tests, stability, unit }: Fit, { document }: PlotOptions = {}): Element[] {
  const seriesOf = (chosen: readonly FittedTest[], errors: boolean): Series[] =>
    chosen.map(({ mode, stretch, stress, fitted, curve }) => ({
      name: mode,
      ...LOOKS[mode],
      line: errors ? undefined : lineOf(curve, stability),
      dots: stretch
        .map((value, k) => pointOf(mode, value, errors ? fitted[k] - stress[k] : stress[k]))
        .filter((_, k) => k % Math.ceil(stretch.length / MOST_DOTS) === 0 || k === stretch.length - 1),
    }));
  const shaping = tests.filter(({ mode }) => mode !== "volumetric");
  const volumetric = tests.filter(({ mode }) => mode === "volumetric");
  return [
    chart("stretch", withUnit("nominal stress", unit), seriesOf(shaping, false), document),
    chart("stretch", withUnit("fit − data", unit), seriesOf(shaping, true), document),
    ...(volumetric.length > 0
      ? [chart("volume ratio", withUnit("pressure", unit), seriesOf(volumetric, false), document)]
      : []),
  ];
}

/** Nominal stress in tension and in compression, true stresses in simple shear, and pressure if there is any. */
export function materialPlots(
  { curves, simpleShear, stability }: Tabulation,
  { document }: PlotOptions = {},
): Element[] {
  const series = curves.map((curve) => ({
    name: curve.mode,
    colour: LOOKS[curve.mode].colour,
    line: lineOf(curve, stability),
  }));
  const colours = { xy: "#1c2024", xx: "#e69f00", yy: "#56b4e9", zz: "#cc79a7" };
  // In a law of I1 alone, one line would hide the other.
  const alike = !simpleShear.some(({ xy, yy, zz }) => Math.abs(yy - zz) > 1e-9 * Math.abs(xy));
  const sheared = (["xy", "xx", "yy", "zz"] as const).slice(0, alike ? 3 : 4).map((key) => ({
    name: alike && key === "yy" ? "σyy = σzz" : `σ${key}`,
    colour: colours[key],
    line: simpleShear.map((row) => ({ x: row.shear, y: row[key] })),
  }));
  return [
    // Compression reaches stresses that would flatten the curves in tension.
    ...[1, -1].flatMap((side) => {
      const half = series.slice(0, 3).map((one) => ({ ...one, line: fromRest(one.line, side) }));
      const label = `nominal stress in ${side > 0 ? "tension" : "compression"}`;
      return half[0].line.length > 1 ? [chart("stretch", label, half, document)] : [];
    }),
    chart("amount of shear", "true stress in simple shear", sheared, document),
    ...series.slice(3).map((volumetric) => chart("volume ratio", "pressure", [volumetric], document)),
  ];
}

function fromRest(line: readonly Point[], side: number): Point[] {
  const half = line.filter(({ x }) => side * (x - 1) > 0);
  const rest = half.length < line.length ? [{ x: 1, y: 0 }] : [];
  return [...rest, ...half].sort((a, b) => a.x - b.x);
}

function pointOf(mode: Mode, stretch: number, nominal: number): Point {
  return { x: measureOf(mode, stretch), y: mode === "volumetric" ? -nominal / stretch ** 2 : nominal };
}

function lineOf({ mode, points }: Curve, stability: readonly Stability[]): Point[] {
  const { from, to } = stability.find((range) => range.mode === mode) ?? {};
  return points.map(({ stretch, stress }) => ({
    ...pointOf(mode, stretch, stress),
    stable: stretch >= (from ?? 0) && stretch <= (to ?? Infinity),
  }));
}

function chart(x: string, y: string, series: readonly Series[], document?: Document): Element {
  const axis = { labelAnchor: "center", labelArrow: false, tickFormat: formatTick } as const;
  return Plot.plot({
    document,
    width: 520,
    height: 380,
    marginTop: 34,
    marginLeft: 72,
    marginBottom: 44,
    style: { fontSize: "13px" },
    ariaLabel: `${y} against ${x}`,
    x: { ...axis, label: x, ticks: 6, inset: 12 },
    y: { ...axis, label: y, ticks: 6, inset: 6, grid: true, nice: true },
    marks: [
      Plot.frame({ strokeOpacity: 0.6 }),
      Plot.ruleY([0], { strokeOpacity: 0.4 }),
      ...series.flatMap(({ colour: stroke, symbol, line = [], dots = [] }) => [
        Plot.line(line, { x: "x", y: "y", stroke, strokeWidth: 1.2, strokeDasharray: "4 4" }),
        Plot.line(line, {
          x: "x",
          y: (point) => (point.stable === false ? NaN : point.y),
          stroke,
          strokeWidth: 1.8,
        }),
        Plot.dot(dots, { x: "x", y: "y", stroke, symbol, r: 3.2, strokeWidth: 1.2 }),
      ]),
      ...legendOf(series),
    ],
  });
}

/** Inside the picture, so that it goes wherever the SVG goes. */
function legendOf(series: readonly Series[]): Plot.Markish[] {
  const distinct = series.filter(({ name }, k) => series.findIndex((other) => other.name === name) === k);
  return distinct.flatMap(({ name, colour, symbol }, k) => {
    const dx = 6 + 108 * k;
    const place = { frameAnchor: "top-left", dy: -15 } as const;
    const words = { ...place, lineAnchor: "middle" } as const;
    return [
      symbol
        ? Plot.dot([0], { ...place, dx: dx + 8, stroke: colour, symbol, r: 3.6 })
        : Plot.text(["—"], { ...words, dx, fill: colour, stroke: colour, strokeWidth: 1 }),
      Plot.text([name], { ...words, dx: dx + 19 }),
    ];
  });
}
