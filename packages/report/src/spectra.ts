import type { Mode, Spectrum } from "@isochor/diagnostics";
import { referenceCell } from "@isochor/mesh";
import * as Plot from "@observablehq/plot";
import { formatRun, formatTick } from "./format.ts";
import { Html, html } from "./html.ts";
import { familyColour } from "./load-curves.ts";
import { perimeter } from "./projection.ts";

/** How far a mode of unit length is drawn, in cell sizes. */
const AMPLITUDE = 0.3;

/** Its eigenvalues against K/μ and against compression, and the modes that stiffen or go soft. */
export function spectrumFigure(spectrum: Spectrum, document: Document): Html {
  const { byBulk, byStretch, stiffModes, softModes, criticalStretch, family } = spectrum;
  const curves = <Entry extends { modes: readonly Mode[] }>(
    path: readonly Entry[],
    x: (entry: Entry) => number,
    most: number,
  ): Plot.Markish =>
    Plot.line(
      path.flatMap((entry) =>
        entry.modes.slice(0, most).map(({ eigenvalue }, mode) => ({ x: x(entry), eigenvalue, mode })),
      ),
      { x: "x", y: "eigenvalue", z: "mode", stroke: familyColour(family), strokeWidth: 1.2, clip: true },
    );
  const plot = (x: Plot.ScaleOptions, y: Plot.ScaleOptions, ...marks: Plot.Markish[]): Html =>
    new Html(
      Plot.plot({
        document,
        width: 195,
        height: 160,
        marginLeft: 38,
        marginBottom: 34,
        marginRight: 12,
        x: { ticks: 3, tickFormat: formatTick, labelAnchor: "center", labelArrow: false, ...x },
        y: { ticks: 4, tickFormat: formatTick, grid: true, labelArrow: false, ...y },
        marks,
      }).outerHTML,
    );
  const loggable = byBulk.map(({ bulk, modes }) => ({ bulk, modes: modes.slice(softModes) }));
  const stiff = byBulk[byBulk.length - 1].modes.slice(-stiffModes);
  const soft = byStretch.find(({ stretch }) => criticalStretch !== null && stretch <= criticalStretch)
    ?.modes[0];
  return html`<figure><figcaption><strong>${formatRun(spectrum)}</strong></figcaption>
${plot(
  { label: "K/μ", type: "log", ticks: [1, 1e3, 1e6] },
  { label: "eigenvalues", type: "log", ticks: [1, 1e3, 1e6] },
  curves(loggable, ({ bulk }) => bulk, Infinity),
)}${
  byStretch[0].modes.length > 0 &&
  plot(
    { label: "stretch", reverse: true },
    {
      label: "the softest",
      domain: [
        -2 + Math.min(0, byStretch[0].modes[0].eigenvalue),
        Math.max(4, 2 * byStretch[0].modes[1].eigenvalue),
      ],
    },
    Plot.ruleY([0]),
    curves(byStretch, ({ stretch }) => stretch, 2),
  )
}
<figcaption class="modes">stiffen: ${stiff.map((mode) => modeShape(spectrum, mode))}${soft && html` ${criticalStretch === 1 ? "soft at rest" : "goes soft"}: ${modeShape(spectrum, soft)}`}</figcaption></figure>`;
}

/** A solid's is seen along z. */
function modeShape({ cell, coordinates }: Spectrum, { shape }: Mode): Html {
  const { dimension, facets } = referenceCell(cell);
  const loops =
    dimension === 2
      ? [perimeter(cell)]
      : facets.map(({ type, nodes }) => perimeter(type).map((a) => nodes[a]));
  const outline = (amplitude: number): string[] => {
    const at = (k: number): number => Math.round(100 * (coordinates[k] + amplitude * shape[k]));
    return loops.map(
      (loop) => `M${loop.map((a) => `${at(a * dimension)},${100 - at(a * dimension + 1)}`).join(" ")}Z`,
    );
  };
  return html`<svg viewBox="-30 -30 160 160" role="img" aria-label="A mode's shape"><path class="rest" d="${outline(0)}"/><path class="mode" d="${outline(AMPLITUDE)}"/></svg>`;
}
