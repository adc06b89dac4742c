import type { ColourScale } from "@isochor/report/charts";
import type { Picture, Polygon } from "./picture.ts";

/** Widths are in pixels. */
export const EDGE = { opacity: 0.4, width: 0.6 };
/** It shows on a light page and on a dark one. */
export const OUTLINE = { colour: "#7d8590", width: 1 };
/** A patch is drawn this much wider, or the page would show between it and the next. */
export const SEAM = 0.6;

/** Light on a scale's darkest colours, and dark on the rest. */
export function edgeColour({ low, high, diverging }: ColourScale, value: number): string {
  const share = (value - low) / (high - low);
  return (diverging ? Math.abs(share - 0.5) > 0.42 : share < 0.25) ? "#a9b4c0" : "#14181c";
}

export function paint(
  canvas: HTMLCanvasElement,
  { layers, hasEdges }: Picture,
  scale: ColourScale,
  aspect: number,
): void {
  const pixel = devicePixelRatio;
  canvas.width = Math.round(pixel * canvas.clientWidth);
  canvas.height = Math.round(canvas.width / aspect);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.lineJoin = context.lineCap = "round";
  const trace = (polygon: Polygon, colour: string, width: number, isClosed = true): void => {
    context.beginPath();
    for (let k = 0; k < polygon.length; k += 2)
      context.lineTo(canvas.width * polygon[k], canvas.width * polygon[k + 1]);
    if (isClosed) context.closePath();
    context.fillStyle = context.strokeStyle = colour;
    context.lineWidth = pixel * width;
    context.stroke();
  };
  for (const { edge, patches } of layers) {
    for (const { polygon, value } of patches) {
      trace(polygon, scale.colourOf(value), SEAM);
      context.fill();
    }
    if (patches.length === 0) trace(edge, OUTLINE.colour, OUTLINE.width, false);
    else if (hasEdges) {
      context.globalAlpha = EDGE.opacity;
      trace(edge, edgeColour(scale, patches[0].value), EDGE.width);
      context.globalAlpha = 1;
    }
  }
}

const queue = new Map<object, () => void>();
/** In milliseconds. */
const SLICE = 12;

/** Does the latest job of each owner, a few in each frame, so that many large bodies cannot freeze the page. */
export function schedule(owner: object, job: () => void): void {
  if (queue.size === 0) requestAnimationFrame(work);
  queue.set(owner, job);
}

function work(): void {
  const end = performance.now() + SLICE;
  for (const [owner, job] of queue) {
    queue.delete(owner);
    job();
    if (performance.now() > end) break;
  }
  if (queue.size > 0) requestAnimationFrame(work);
}
