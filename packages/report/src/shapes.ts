import type { Run, Shape } from "isochor";
import { colourBar, colourScale } from "./colours.ts";
import { formatError, formatRun } from "./format.ts";
import { Html, html } from "./html.ts";
import { type Face, SLENDER, visibleFaces } from "./projection.ts";
import { badge } from "./run-tables.ts";

/** The longer side of a picture, in its own units, to which coordinates are rounded. */
const SIZE = 1000;
/** With more faces than this, their edges would hide their colours. */
const MOST_EDGES = 3000;

/** The runs' deformed shapes, at true scale, with one camera and one colour scale. */
export function shapeGallery(runs: readonly Run[], document: Document): Html | undefined {
  const shown = runs.flatMap((run) =>
    run.shape
      ? [{ run, shape: run.shape, deformed: visibleFaces(run.shape, 1), atRest: visibleFaces(run.shape, 0) }]
      : [],
  );
  if (shown.length === 0) return undefined;
  const camera = cameraFor(shown.flatMap(({ deformed, atRest }) => [...deformed, ...atRest]));
  // A locked or failed run's pressures are wild, and would leave no colours for the others.
  const sound = shown.filter(({ run }) => run.verdict === "ok");
  const limit = pressureLimit((sound.length > 0 ? sound : shown).map(({ shape }) => shape));
  const scale = colourScale({
    label: "pressure (positive in compression)",
    low: -limit,
    high: limit,
    diverging: true,
  });

  const figures = shown.map(({ run, shape, deformed, atRest }) => {
    const painted = deformed.map(
      (face) => html`<path d="${camera.path(face)}" fill="${scale.colourOf(shape.pressure[face.cell])}"/>`,
    );
    return html`<figure>
<svg viewBox="${camera.viewBox}" role="img" aria-label="The deformed shape with ${formatRun(run)}"><path class="rest" d="${atRest.map(camera.path)}"/><g class="${deformed.length > MOST_EDGES ? "" : "cells"}">${painted}</g></svg>
<figcaption>${formatRun(run)}<br>${badge(run)} ${formatError(run.error)}</figcaption></figure>`;
  });
  return html`<div class="scale">${new Html(colourBar(scale, document).outerHTML)}<p>Deformed shapes at true scale, over the undeformed one in grey. Each cell shows its own mean pressure, unsmoothed; one beyond the scale takes the colour of its end.</p></div>
<div class="gallery ${camera.isWide ? "wide" : ""}">${figures}</div>`;
}

/** The 98th percentile, so that one singular corner does not set the scale. */
function pressureLimit(shapes: readonly Shape[]): number {
  const sizes = Float64Array.from(shapes.flatMap(({ pressure }) => Array.from(pressure, Math.abs))).sort();
  return sizes[Math.floor(0.98 * (sizes.length - 1))] || 1;
}

function cameraFor(faces: readonly Face[]): { viewBox: string; isWide: boolean; path(face: Face): string } {
  const [low, high] = [Math.min, Math.max].map((extreme) =>
    [0, 1].map((axis) =>
      faces.reduce(
        (most, { outline }) => extreme(most, ...outline.map((corner) => corner[axis])),
        faces[0].outline[0][axis],
      ),
    ),
  );
  const scale = SIZE / Math.max(high[0] - low[0], high[1] - low[1]);
  const [width, height] = [0, 1].map((axis) => Math.ceil(scale * (high[axis] - low[axis])));
  const turned = height > SLENDER * width;
  const onPage = ([x, y]: readonly number[]): number[] =>
    (turned ? [y - low[1], x - low[0]] : [x - low[0], high[1] - y]).map((length) =>
      Math.round(scale * length),
    );
  return {
    viewBox: `-4 -4 ${(turned ? height : width) + 8} ${(turned ? width : height) + 8}`,
    isWide: turned || width > SLENDER * height,
    path: ({ outline }) => `M${outline.map(onPage).join(" ")}Z`,
  };
}
