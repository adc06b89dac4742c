import type { ColourScale } from "@isochor/report/charts";
import type { Picture, Polygon } from "./picture.ts";

/** Each shows on a light page and on a dark one. Widths are in pixels. */
export const EDGE = { colour: "#14181c70", width: 0.6 };
export const OUTLINE = { colour: "#7d8590", width: 1 };
/** A patch is drawn this much wider, or the page would show between it and the next. */
export const SEAM = 0.6;

export function paint(
  canvas: HTMLCanvasElement,
  { faces, outline, hasEdges }: Picture,
  { colourOf }: ColourScale,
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
  for (const line of outline.far) trace(line, OUTLINE.colour, OUTLINE.width, false);
  for (const { edge, patches } of faces) {
    for (const { polygon, value } of patches) {
      trace(polygon, colourOf(value), SEAM);
      context.fill();
    }
    if (hasEdges) trace(edge, EDGE.colour, EDGE.width);
  }
  for (const line of outline.near) trace(line, OUTLINE.colour, OUTLINE.width, false);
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
