import { type ColourScale, colourBar } from "@isochor/report/charts";
import { EDGE, edgeColour, OUTLINE, SEAM } from "./paint.ts";
import type { Picture, Polygon } from "./picture.ts";

export interface Panel {
  readonly picture: Picture;
  readonly caption: readonly [title: string, verdict: string];
}

const [WIDTH, GAP, CAPTION, BAR] = [960, 12, 40, 58];

function element(
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Element | string)[]
): Element {
  const made = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, String(value));
  for (const child of children) made.append(child);
  return made;
}

/** The bodies side by side, with their captions and their scale, as a figure for a paper. */
export function bodiesFigure(
  panels: readonly Panel[],
  scale: ColourScale,
  aspect: number,
  note: string,
): Element {
  const columns = Math.min(panels.length, aspect > 2.5 ? 2 : [5, 6, 9].includes(panels.length) ? 3 : 4);
  const width = (WIDTH - GAP * (columns - 1)) / columns;
  const height = width / aspect;
  const path = (polygon: Polygon): string => `M${polygon.map((x) => (width * x).toFixed(2)).join(" ")}`;
  const drawn = panels.map(({ picture: { layers, hasEdges }, caption }, k) => {
    const body = element("svg", { width, height, fill: "none", "stroke-linejoin": "round" });
    for (const { edge, patches } of layers) {
      for (const { polygon, value } of patches) {
        const colour = scale.colourOf(value);
        body.append(
          element("path", { d: `${path(polygon)}Z`, fill: colour, stroke: colour, "stroke-width": SEAM }),
        );
      }
      if (patches.length === 0)
        body.append(
          element("path", { d: path(edge), stroke: OUTLINE.colour, "stroke-width": OUTLINE.width }),
        );
      else if (hasEdges)
        body.append(
          element("path", {
            d: `${path(edge)}Z`,
            stroke: edgeColour(scale, patches[0].value),
            "stroke-opacity": EDGE.opacity,
            "stroke-width": EDGE.width,
          }),
        );
    }
    const lines = caption.map((text, line) =>
      element(
        "text",
        {
          x: width / 2,
          y: height + 14 + 16 * line,
          "text-anchor": "middle",
          "font-weight": line ? 400 : 600,
        },
        text,
      ),
    );
    const place = `translate(${(k % columns) * (width + GAP)} ${Math.floor(k / columns) * (height + CAPTION + GAP)})`;
    return element("g", { transform: place }, body, ...lines);
  });
  const bottom = Math.ceil(Math.ceil(panels.length / columns) * (height + CAPTION + GAP));
  return element(
    "svg",
    {
      width: WIDTH,
      height: bottom + BAR,
      viewBox: `0 0 ${WIDTH} ${bottom + BAR}`,
      "font-family": "system-ui, sans-serif",
      "font-size": 13,
    },
    ...drawn,
    element("g", { transform: `translate(${WIDTH / 2 - 160} ${bottom})` }, colourBar(scale, document)),
    element("text", { x: WIDTH - 4, y: bottom + 14, "text-anchor": "end" }, note),
    element("text", { x: 4, y: bottom + 14 }, "Values beyond the scale take its end's colour"),
  );
}
