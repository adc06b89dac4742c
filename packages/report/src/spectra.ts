import type { Mode, Spectrum } from "@isochor/diagnostics";
import { referenceCell } from "@isochor/mesh";
import * as Plot from "@observablehq/plot";
import { familyColour } from "./colours.ts";
import { formatRun, formatTick } from "./format.ts";
import { Html, html } from "./html.ts";
import { perimeter } from "./projection.ts";

/** How far a mode of unit length is drawn, in cell sizes. */
const AMPLITUDE = 0.3;

const [WIDTH, HEIGHT] = [195, 160];

export function spectrumFigure(spectrum: Spectrum, document: Document): Html {
  return html`<figure><figcaption><strong>${formatRun(spectrum)}</strong></figcaption>
${new Html(spectrumPlots(spectrum, document).outerHTML)}
<figcaption class="modes">${modeShapes(spectrum)}</figcaption></figure>`;
}

/** A cell's eigenvalues against K/μ and against compression, side by side. */
export function spectrumPlots(
  { byBulk, byStretch, softModes, family }: Spectrum,
  document: Document,
): Element {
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
  const plot = (x: Plot.ScaleOptions, y: Plot.ScaleOptions, ...marks: Plot.Markish[]): Element =>
    Plot.plot({
      document,
      width: WIDTH,
      height: HEIGHT,
      marginLeft: 38,
      marginBottom: 34,
      marginRight: 12,
      x: { ticks: 3, tickFormat: formatTick, labelAnchor: "center", labelArrow: false, ...x },
      y: { ticks: 4, tickFormat: formatTick, grid: true, labelArrow: false, ...y },
      marks,
    });
  const loggable = byBulk.map(({ bulk, modes }) => ({ bulk, modes: modes.slice(softModes) }));
  const logarithmic = { type: "log", ticks: [1, 1e3, 1e6] } as const;
  const [softest, next] = byStretch[0].modes.map(({ eigenvalue }) => eigenvalue);
  const both = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  for (const [name, value] of Object.entries({
    width: 2 * WIDTH,
    height: HEIGHT,
    viewBox: `0 0 ${2 * WIDTH} ${HEIGHT}`,
  }))
    both.setAttribute(name, `${value}`);
  both.append(
    plot(
      { label: "K/μ", ...logarithmic },
      { label: "eigenvalues", ...logarithmic },
      curves(loggable, ({ bulk }) => bulk, Infinity),
    ),
  );
  if (softest === undefined) return both;
  const compressed = plot(
    { label: "stretch", reverse: true },
    { label: "the softest", domain: [-2 + Math.min(0, softest), Math.max(4, 2 * next)] },
    Plot.ruleY([0]),
    curves(byStretch, ({ stretch }) => stretch, 2),
  );
  compressed.setAttribute("x", `${WIDTH}`);
  both.append(compressed);
  return both;
}

/** The modes that stiffen with K, and the one that goes soft. The page styles the classes `rest` and `mode`. */
export function modeShapes(spectrum: Spectrum): Html {
  const { byBulk, byStretch, stiffModes, criticalStretch } = spectrum;
  const stiff = byBulk[byBulk.length - 1].modes.slice(-stiffModes);
  const soft = byStretch.find(({ stretch }) => criticalStretch !== null && stretch <= criticalStretch)
    ?.modes[0];
  return html`stiffen: ${stiff.map((mode) => modeShape(spectrum, mode))}${soft && html`<br>${criticalStretch === 1 ? "soft at rest" : "goes soft"}: ${modeShape(spectrum, soft)}`}`;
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
