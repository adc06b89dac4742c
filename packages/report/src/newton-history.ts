import * as Plot from "@observablehq/plot";
import type { Run } from "isochor";
import { familyColour } from "./colours.ts";
import { formatRun, formatTick } from "./format.ts";
import { keyOf } from "./key.ts";

const [WIDTH, HEIGHT] = [520, 270];
/** A residual of exactly zero is drawn here. */
const FLOOR = 1e-16;
/** They tell a family's members apart. */
const SIGNS = [..."●▲■◆▼○△□◇▽"];

/** Each run's relative residuals in one increment. Quadratic convergence bends downward. */
export function newtonHistory(
  runs: readonly (Pick<Run, "formulation" | "cell" | "family"> & { residuals: readonly number[] })[],
  document: Document,
): Element {
  const lines = runs.map((run) => ({
    text: formatRun(run),
    colour: familyColour(run.family),
    sign: SIGNS[runs.filter(({ family }) => family === run.family).indexOf(run) % SIGNS.length],
    points: run.residuals.map((residual, iteration) => [iteration, Math.max(residual, FLOOR)]),
  }));
  const key = keyOf(lines, WIDTH - 56);
  const most = Math.max(1, ...runs.map(({ residuals }) => residuals.length - 1));
  return Plot.plot({
    document,
    width: WIDTH,
    height: HEIGHT + key.height,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: key.height,
    style: { fontSize: "12px" },
    ariaLabel: "Newton history",
    x: {
      label: "iteration",
      domain: [0, most],
      ticks: Math.min(most, 8),
      tickFormat: "d",
      inset: 8,
      labelAnchor: "center",
      labelArrow: false,
      labelOffset: key.labelOffset,
    },
    y: {
      label: "relative residual",
      type: "log",
      ticks: 5,
      tickFormat: formatTick,
      grid: true,
      nice: true,
      labelArrow: false,
    },
    marks: [
      ...lines.flatMap(({ points, colour, sign, text }) => [
        Plot.line(points, { stroke: colour, strokeWidth: 1.2, title: () => text }),
        Plot.text(points, { text: () => sign, fill: colour }),
      ]),
      ...key.marks,
    ],
  });
}
