import type { ColourScale } from "@isochor/report/charts";
import { formatValue } from "@isochor/report/internal/format";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { type Camera, dragged, FIRST_VIEW, zoomed } from "./camera.ts";
import type { Frame } from "./frame.ts";
import { paint, schedule } from "./paint.ts";
import { type Look, type Picture, pictureOf, valueAt } from "./picture.ts";
import type { Surface } from "./surface.ts";

interface Props {
  readonly label: string;
  readonly surface: Surface;
  readonly frame: Frame;
  readonly look: Look;
  readonly scale: ColourScale;
  readonly camera: Camera;
  onCamera(camera: Camera): void;
}

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};
const ZOOMS: Record<string, number> = { "+": 1.25, "=": 1.25, "-": 0.8 };
/** Of an arrow key, in widths of the picture. */
const NUDGE = 0.05;

/** One deformed body, which the pointer or the keys may turn, move and zoom. */
export function Body({ label, surface, frame, look, scale, camera, onCamera }: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [picture, setPicture] = useState<Picture>();
  const [width, setWidth] = useState(0);
  const [point, setPoint] = useState<{ x: number; y: number }>();
  const turns = (event: { shiftKey: boolean }): boolean => surface.angles !== undefined && !event.shiftKey;

  useEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(contentRect.width));
    observer.observe(canvas.current as Element);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    schedule(canvas, () => {
      if (!canvas.current) return;
      const picture = pictureOf(surface, frame, look);
      paint(canvas.current, picture, scale, look.lens.aspect);
      setPicture(picture);
    });
  }, [surface, frame, JSON.stringify([look, scale]), width]);

  const read = (x: number, y: number): void => setPoint({ x, y });
  const value = picture && point && valueAt(picture, point.x / width, point.y / width);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, zoom] = [ARROWS[event.key], ZOOMS[event.key]];
    if (arrow) onCamera(dragged(camera, NUDGE * arrow[0], NUDGE * arrow[1], turns(event)));
    else if (zoom) onCamera(zoomed(camera, zoom));
    else if (event.key === "0") onCamera(FIRST_VIEW);
    else if (event.key === "Enter") read(width / 2, width / look.lens.aspect / 2);
    else return;
    if (event.key !== "Enter") setPoint(undefined);
    event.preventDefault();
  };
  return (
    <div class="body">
      <canvas
        ref={canvas}
        tabIndex={0}
        aria-label={`The deformed body with ${label}. Arrows move it, plus and minus zoom, and Enter reads the value in the middle.`}
        style={{ aspectRatio: look.lens.aspect }}
        onKeyDown={onKeyDown}
        onBlur={() => setPoint(undefined)}
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          read(event.offsetX, event.offsetY);
        }}
        onPointerMove={(event) => {
          if (event.buttons === 0) return read(event.offsetX, event.offsetY);
          setPoint(undefined);
          onCamera(dragged(camera, event.movementX / width, event.movementY / width, turns(event)));
        }}
        onPointerLeave={({ pointerType }) => pointerType === "mouse" && setPoint(undefined)}
        onWheel={(event) => {
          // A plain wheel scrolls the page, and a pinch comes with this key.
          if (!event.ctrlKey) return;
          event.preventDefault();
          onCamera(zoomed(camera, Math.exp(-Math.sign(event.deltaY) / 8)));
        }}
      />
      {point && value !== undefined && (
        <output class="reading" style={{ left: `${point.x}px`, top: `${point.y}px` }}>
          {formatValue(value, 6)}
        </output>
      )}
    </div>
  );
}
