import { axesOf, SLENDER } from "@isochor/report/internal/projection";
import { dot } from "@isochor/tensor";
import type { State } from "../state/state.ts";
import type { Box, Surface } from "./surface.ts";

/** What the user has done to the first view: angles in radians, and a shift in widths of the picture. */
export type Camera = NonNullable<State["camera"]>;

export const FIRST_VIEW: Camera = { turn: 0, tilt: 0, zoom: 1, x: 0, y: 0 };

/** Takes space to a picture that is one unit wide, with y downward. */
export interface Lens {
  /** Its width over its height. */
  readonly aspect: number;
  /** Each row has three factors and a constant: for x, y and depth. */
  readonly rows: readonly (readonly number[])[];
}

const PLANE = { right: [1, 0, 0], up: [0, 1, 0], away: [0, 0, -1] };
const ON_ITS_SIDE = { right: [0, 1, 0], up: [-1, 0, 0], away: [0, 0, -1] };
const [NARROWEST, WIDEST] = [1, 6];
const FILL = 0.94;

/** One lens for all the boxes. Its size is that of the first view, so that a body does not swell as it turns. */
export function lensOf({ angles }: Surface, boxes: readonly Box[], { turn, tilt, zoom, x, y }: Camera): Lens {
  const [min, max] = (["min", "max"] as const).map((end) =>
    [0, 1, 2].map((axis) =>
      boxes.reduce((most, box) => Math[end](most, box[end][axis]), boxes[0][end][axis]),
    ),
  );
  const sides = max.map((high, axis) => high - min[axis]);
  const centre = min.map((low, axis) => low + sides[axis] / 2);
  const first = angles ? axesOf(angles) : sides[1] > SLENDER * sides[0] ? ON_ITS_SIDE : PLANE;
  const [width, height] = [first.right, first.up].map((axis) => dot(axis.map(Math.abs), sides));
  const aspect = Math.min(Math.max(width / height, NARROWEST), WIDEST);
  const scale = (FILL * zoom) / Math.max(width, height * aspect);
  const { right, up, away } = angles
    ? axesOf({ azimuth: angles.azimuth + turn, elevation: angles.elevation + tilt })
    : first;
  const row = (axis: readonly number[], factor: number, middle: number): number[] => [
    ...axis.map((component) => factor * component),
    middle - factor * dot(axis, centre),
  ];
  return { aspect, rows: [row(right, scale, 0.5 + x), row(up, -scale, 0.5 / aspect + y), row(away, 1, 0)] };
}

export function zoomed(camera: Camera, factor: number): Camera {
  const zoom = Math.min(Math.max(camera.zoom * factor, 0.2), 100);
  return { ...camera, zoom, x: (camera.x * zoom) / camera.zoom, y: (camera.y * zoom) / camera.zoom };
}

/** By a drag, in widths of the picture. */
export function dragged(camera: Camera, dx: number, dy: number, turns: boolean): Camera {
  const short = (value: number): number => Number(value.toFixed(4));
  return turns
    ? { ...camera, turn: short(camera.turn + 3 * dx), tilt: short(camera.tilt + 3 * dy) }
    : { ...camera, x: short(camera.x + dx), y: short(camera.y + dy) };
}
