import * as Plot from "@observablehq/plot";
import type { ComparedProblem, Run } from "isochor";
import { familyColour } from "./colours.ts";
import { formatRun, formatTick } from "./format.ts";
import { keyOf, LETTER } from "./key.ts";

const HEIGHT = 290;
/** Without the labels, which get what room they need. */
const WIDTH = 400;
/** The least distance between two labels, as a share of the plot's height. */
const LABEL_GAP = 0.05;

/** Every run's quantity against the load, over the reference. Runs that are not ok are dashed and named, and coarse ones named. */
export function loadCurves(problem: ComparedProblem, runs: readonly Run[], document: Document): Element {
  const reference = problem.reference?.curve ?? [];
  const values = [...runs.flatMap(({ curve }) => curve), ...reference].map(({ value }) => value);
  const span = values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  const points = [...runs.flatMap(({ curve }) => curve), ...reference];
  const timed = points.some(({ time }) => time !== undefined);
  const places = points.map(({ loadFactor, time = loadFactor }) => time);
  // By arc length a path may end at any load.
  const [start, end] = [Math.min, Math.max].map((pick) => places.reduce((a, b) => pick(a, b), 0));
  const point = { x: timed ? "time" : "loadFactor", y: "value" };
  const labels = labelsOf(runs, LABEL_GAP * span);
  const marginRight = 24 + LETTER * Math.max(0, ...labels.map(({ text }) => text.length));
  const width = Math.max(520, WIDTH + marginRight);
  const families = [...new Set(runs.map(({ family }) => family))];
  const key = keyOf(
    [
      ...families.map((text) => ({ text, sign: "■", colour: familyColour(text) })),
      ...(reference.length > 0 ? [{ text: "reference", sign: "○", colour: "currentColor" }] : []),
    ],
    width - 56,
  );
  return Plot.plot({
    document,
    width,
    height: HEIGHT + key.height,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: key.height,
    marginRight,
    style: { fontSize: "12px" },
    ariaLabel: "Load curves",
    x: {
      ...(timed ? { label: "time" } : { label: "share of the load", tickFormat: "%" }),
      domain: [start, end || 1],
      ticks: 5,
      labelOffset: key.labelOffset,
      labelAnchor: "center",
      labelArrow: false,
    },
    y: {
      label: problem.curveQuantity ?? problem.quantity,
      grid: true,
      nice: true,
      labelArrow: false,
      tickFormat: formatTick,
    },
    marks: [
      ...runs.map((run) =>
        Plot.line(run.curve, {
          ...point,
          stroke: familyColour(run.family),
          strokeDasharray: run.verdict === "ok" ? undefined : "5 3",
          title: () => formatRun(run),
        }),
      ),
      Plot.dot(reference, { ...point, r: 4, stroke: "currentColor" }),
      Plot.text(labels, { x: end || 1, y: "value", text: "text", textAnchor: "start", dx: 9 }),
      ...key.marks,
    ],
  });
}

/** Each is level with the value that its run is judged by, since curves that are unloaded all end at zero. */
function labelsOf(runs: readonly Run[], gap: number): { value: number; text: string }[] {
  const nameOf = (run: Run): string =>
    runs.some((other) => other !== run && other.formulation === run.formulation)
      ? formatRun(run)
      : run.formulation;
  const labels = runs
    .filter(({ verdict, coarse }) => verdict !== "ok" || coarse)
    .map((run) => ({ value: run.value ?? run.curve[run.curve.length - 1].value, text: nameOf(run) }))
    .sort((a, b) => a.value - b.value);
  for (let k = 1; k < labels.length; k++)
    labels[k].value = Math.max(labels[k].value, labels[k - 1].value + gap);
  return labels;
}
