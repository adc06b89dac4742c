import { MeshError, quote } from "./errors.ts";
import { checkGrid, checkLength, grid } from "./grid.ts";
import type { CellType, Mesh } from "./mesh.ts";
import { determinant, type Point } from "./points.ts";

export interface QuadrilateralOptions {
  /** Four points [x, y], anticlockwise round a convex outline. */
  readonly corners: readonly (readonly number[])[];
  /** From corner 1 to 2, from corner 2 to 3 and, for 3D cells, along z. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
  /** For 3D cells, the length along z. Default: 1. */
  readonly height?: number;
  /** For the first two directions: the size of the last cell over that of the first. Default: [1, 1]. */
  readonly grading?: readonly number[];
}

function checkCorners(corners: readonly Point[]): void {
  const isPoint = (point: Point): boolean =>
    Array.isArray(point) && point.length === 2 && point.every(Number.isFinite);
  if (!Array.isArray(corners) || corners.length !== 4 || !corners.every(isPoint)) {
    throw new MeshError(`quadrilateral: corners must be four points [x, y], not ${quote(corners)}.`);
  }
  // The map's Jacobian is linear, so it is positive throughout if the outline turns left at every corner.
  const turns = corners.map(([x, y], k) => {
    const [ahead, behind] = [1, 3].map((step) => corners[(k + step) % 4]).map(([a, b]) => [a - x, b - y]);
    const sine = determinant([...ahead, ...behind]) / (Math.hypot(...ahead) * Math.hypot(...behind));
    return Math.abs(sine) > 1e-12 ? Math.sign(sine) : 0;
  });
  if (turns.every((turn) => turn < 0)) {
    throw new MeshError(
      `quadrilateral: the corners ${quote(corners)} run clockwise. List them anticlockwise.`,
    );
  }
  const bad = turns.findIndex((turn) => turn <= 0);
  if (bad >= 0) {
    throw new MeshError(
      `quadrilateral: the outline does not turn left at corner ${bad + 1}, ${quote(corners[bad])}. List four distinct corners anticlockwise round a convex outline.`,
    );
  }
}

/** Exact at both ends, and in a coordinate that the ends share. */
function between(start: Point, end: Point, share: number): Point {
  return share === 1 ? end : start.map((x, d) => x + share * (end[d] - x));
}

/** How far along a side a place on the grid is. Cells grow geometrically, and their own nodes stay evenly spaced. */
function shareAt(place: number, count: number, grading: number): number {
  if (grading === 1 || count === 1 || place === count) return place / count;
  const growth = grading ** (1 / (count - 1));
  const cell = Math.floor(place);
  return (growth ** cell * (1 + (place - cell) * (growth - 1)) - 1) / (growth ** count - 1);
}

/**
 * The bilinear map of a grid onto four corners, extruded from z = 0 for 3D cells.
 * Facet sets: `bottom` (corner 1 to 2), `right`, `top`, `left` and in 3D `zmin`, `zmax`.
 */
export function quadrilateral({
  corners,
  divisions,
  cell,
  height = 1,
  grading = [1, 1],
}: QuadrilateralOptions): Mesh {
  checkGrid("quadrilateral", cell, divisions);
  checkCorners(corners);
  checkLength("quadrilateral", "height", height);
  if (grading.length !== 2 || !grading.every((ratio) => ratio >= 1e-6 && ratio <= 1e6))
    throw new MeshError(
      `quadrilateral: grading must be two ratios from 1e-6 to 1e6, such as [1, 10], not ${quote(grading)}.`,
    );
  const [a, b, c, d] = corners;
  const [across, up, through = 1] = divisions;
  return grid({
    cell,
    divisions,
    place(i, j, k) {
      const share = shareAt(i, across, grading[0]);
      return [
        ...between(between(a, b, share), between(d, c, share), shareAt(j, up, grading[1])),
        height * (k / through),
      ];
    },
    sides: ["left", "right", "bottom", "top", "zmin", "zmax"],
  });
}
