import type { Series, Study } from "@isochor/diagnostics";
import * as Plot from "@observablehq/plot";
import { familyColour } from "./colours.ts";
import { formatTick } from "./format.ts";

const HEIGHT = 300;
/** The least distance between two labels, as a share of the plot's height. */
const LABEL_GAP = 0.052;
/** A smaller error is round-off, and would flatten the rest of a logarithmic plot. */
const FLOOR = 1e-12;
/** The length of the line to a label, as a share of the plot's width. */
const LEADER = 0.08;

/** One plot for each type of cell, all on the same axes. Each line is named at the right. */
export function studyPlots(study: Study, document: Document): Element[] {
  const finite = study.series.flatMap(({ points }) => points.flatMap(({ x }) => x ?? []));
  // Infinity is drawn a decade beyond the rest.
  const infinity = 10 * Math.max(...finite);
  const hasInfinity = study.series.some(({ points }) => points.some(({ x }) => x === null));
  const placed = ({ points }: Series): { x: number; y: number }[] =>
    points.flatMap(({ x, y }) =>
      y === null ? [] : { x: x ?? infinity, y: study.y.log ? Math.max(y, FLOOR) : y },
    );
  const all = study.series.flatMap(placed);
  if (all.length === 0) return [];
  const [xs, ys] = [all.map(({ x }) => x), all.map(({ y }) => y)].map((values) => [
    Math.min(...values),
    Math.max(...values),
  ]);
  const [first, last] = study.x.descending ? xs.toReversed() : xs;
  const labelAt = study.x.log ? last * (last / first) ** LEADER : last + LEADER * (last - first);
  const yDomain = study.y.log ? [ys[0] / 1.5, ys[1] * 1.5] : [Math.min(0, ys[0]), ys[1] || 1];

  const room = study.series.some(({ rate }) => rate !== undefined) ? 40 : 0;

  return [...new Set(study.series.map(({ cell }) => cell))].map((cell) => {
    const lines = study.series
      .filter((series) => series.cell === cell && placed(series).length > 0)
      .map((series) => ({ series, points: placed(series) }));
    const ends = lines.map(({ points }) =>
      points.reduce((a, b) => (Math.abs(b.x - last) < Math.abs(a.x - last) ? b : a)),
    );
    const heights = spread(
      ends.map(({ y }) => y),
      yDomain,
      study.y.log,
    );
    return Plot.plot({
      document,
      width: 400 + room,
      height: HEIGHT,
      marginLeft: 48,
      marginRight: 150 + room,
      marginBottom: 38,
      marginTop: 28,
      style: { fontSize: "11px" },
      ariaLabel: `${study.title}, on ${cell}`,
      x: {
        label: study.x.label,
        type: study.x.log ? "log" : "linear",
        domain: [first, last],
        ticks: ticksOf(xs, study.x.log, finite),
        tickFormat: (x: number) => (hasInfinity && x === infinity ? "∞" : formatTick(x)),
        labelAnchor: "center",
        labelArrow: false,
      },
      y: {
        label: `${cell}: ${study.y.label}`,
        type: study.y.log ? "log" : "linear",
        domain: yDomain,
        ticks: ticksOf(yDomain, study.y.log),
        tickFormat: formatTick,
        grid: true,
        labelArrow: false,
      },
      marks: lines.flatMap(({ series, points }, k) => {
        const colour = familyColour(series.family);
        return [
          Plot.line(points, {
            x: "x",
            y: "y",
            stroke: colour,
            marker: "dot",
            strokeWidth: 1.2,
            title: () => series.formulation,
          }),
          Plot.link([ends[k]], {
            x1: "x",
            y1: "y",
            x2: labelAt,
            y2: heights[k],
            stroke: colour,
            strokeOpacity: 0.35,
            strokeWidth: 0.7,
          }),
          Plot.text(
            [
              series.rate === undefined
                ? series.formulation
                : `${series.formulation}, slope ${series.rate.toFixed(1)}`,
            ],
            {
              x: labelAt,
              y: heights[k],
              textAnchor: "start",
              dx: 3,
              fill: colour,
            },
          ),
        ];
      }),
    });
  });
}

/** On a logarithmic axis: the few values that were run, or else some powers of ten. */
function ticksOf(
  [low, high]: readonly number[],
  log: boolean,
  given: readonly number[] = [],
): number[] | number {
  if (!log) return 5;
  const distinct = [...new Set(given)];
  if (distinct.length > 0 && distinct.length <= 5) return distinct;
  const [first, last] = [Math.ceil(Math.log10(low) - 1e-9), Math.floor(Math.log10(high) + 1e-9)];
  const stride = Math.ceil((last - first + 1) / (given.length > 0 ? 4 : 7));
  const powers = Array.from({ length: Math.floor((last - first) / stride) + 1 }, (_, k) =>
    Number(`1e${first + k * stride}`),
  );
  return powers.length > 1 ? powers : 4;
}

/** Moves labels apart, in their order and within the axis. */
function spread(values: readonly number[], domain: readonly number[], log: boolean): number[] {
  const [forward, back] = log ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = domain.map((value) => forward(value));
  const gap = LABEL_GAP * (high - low);
  const order = [...values.keys()].sort((a, b) => values[a] - values[b]);
  const places = order.map((k) => forward(values[k]));
  for (let k = 1; k < places.length; k++) places[k] = Math.max(places[k], places[k - 1] + gap);
  for (let k = places.length - 1; k >= 0; k--)
    places[k] = Math.min(places[k], (places[k + 1] ?? high + gap) - gap);
  return values.map((_, k) => back(places[order.indexOf(k)]));
}
