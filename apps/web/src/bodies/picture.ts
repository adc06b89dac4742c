// A deformed body as flat polygons, which a canvas and an SVG file both paint.
import { type ReferenceType, referenceCell } from "@isochor/mesh";
import type { Lens } from "./camera.ts";
import type { Frame } from "./frame.ts";
import type { Surface } from "./surface.ts";

/** x, y, x, y and so on, in the lens's picture. */
export type Polygon = readonly number[];

export interface Patch {
  readonly polygon: Polygon;
  readonly value: number;
}

export interface Picture {
  /** The furthest first. One with no patches is an open line of the undeformed body. */
  readonly layers: readonly { readonly edge: Polygon; readonly patches: readonly Patch[] }[];
  /** With too many faces, their edges would hide their colours. */
  readonly hasEdges: boolean;
}

export interface Look {
  readonly lens: Lens;
  readonly field: string;
  readonly smooth: boolean;
  readonly outline: boolean;
}

const MOST_PATCHES = 4000;
const MOST_EDGES = 3000;

const grids = new Map<string, Float64Array[]>();

/** A face's shape functions on a grid of n × n patches. A triangle is a square with one side shrunk to a point. */
function gridOf(type: ReferenceType, n: number): Float64Array[] {
  const key = `${type} ${n}`;
  if (!grids.has(key)) {
    const { shape, values } = referenceCell(type);
    const points = Array.from({ length: (n + 1) ** 2 }, (_, k) => [
      (k % (n + 1)) / n,
      Math.floor(k / (n + 1)) / n,
    ]);
    grids.set(
      key,
      points.map(([u, v]) => values(shape === "triangle" ? [u * (1 - v), v] : [2 * u - 1, 2 * v - 1])),
    );
  }
  return grids.get(key) as Float64Array[];
}

function project({ rows }: Lens, coordinates: Float32Array, displacement?: Float32Array): Float32Array {
  const out = new Float32Array(coordinates.length);
  for (let at = 0; at < out.length; at += 3) {
    for (let i = 0; i < 3; i++) {
      out[at + i] = rows[i][3];
      for (let j = 0; j < 3; j++)
        out[at + i] += rows[i][j] * (coordinates[at + j] + (displacement?.[at + j] ?? 0));
    }
  }
  return out;
}

export function pictureOf(surface: Surface, frame: Frame, { lens, field, smooth, outline }: Look): Picture {
  const placed = project(lens, surface.coordinates, frame.displacement);
  const atNodes = frame.fields[field].nodes.values;
  const atCells = smooth ? undefined : frame.fields[field].cells?.values;
  const finest = Math.min(Math.max(Math.floor(Math.sqrt(MOST_PATCHES / surface.faces.length)), 1), 8);
  const faces = surface.faces.flatMap(({ cell, type, nodes }) => {
    const n = atCells && referenceCell(type).order === 1 ? 1 : finest;
    const grid = gridOf(type, n);
    const at = (k: number, values: Float32Array, stride = 1, offset = 0): number =>
      nodes.reduce((sum, node, a) => sum + grid[k][a] * values[stride * node + offset], 0);
    const polygonOf = (corners: readonly number[]): Polygon =>
      corners.flatMap((k) => [at(k, placed, 3), at(k, placed, 3, 1)]);
    const steps = [...Array(n).keys()];
    const edge = polygonOf([
      ...steps,
      ...steps.map((j) => n + (n + 1) * j),
      ...steps.map((i) => (n + 1) ** 2 - 1 - i),
      ...steps.map((j) => (n + 1) * (n - j)),
    ]);
    // With y downward, a face that is seen from outside runs clockwise.
    if (!surface.isOpen && areaOf(edge) > 0) return [];
    const patchAt = (k: number): Patch => {
      const corners = [k, k + 1, k + n + 2, k + n + 1];
      return {
        polygon: polygonOf(corners),
        value: corners.reduce((sum, corner) => sum + at(corner, atNodes), 0) / 4,
      };
    };
    const patches = atCells
      ? [{ polygon: edge, value: atCells[cell] }]
      : steps.flatMap((j) => steps.map((i) => patchAt(i + (n + 1) * j)));
    return { edge, patches, depth: depthOf(nodes, placed) };
  });
  const rest = project(lens, surface.coordinates);
  const lines = (outline ? surface.outline : []).map((nodes) => ({
    edge: nodes.flatMap((node) => [rest[3 * node], rest[3 * node + 1]]),
    patches: [],
    // Brought forward, so that a line which lies in a face is not broken by it.
    depth: depthOf(nodes, rest) - distance(surface.coordinates, nodes[0], nodes[1]) / 2,
  }));
  return {
    layers: [...faces, ...lines].sort((a, b) => b.depth - a.depth),
    hasEdges: faces.length <= MOST_EDGES,
  };
}

function depthOf(nodes: readonly number[], placed: Float32Array): number {
  return nodes.reduce((sum, node) => sum + placed[3 * node + 2], 0) / nodes.length;
}

function distance(coordinates: Float32Array, a: number, b: number): number {
  return Math.hypot(...[0, 1, 2].map((i) => coordinates[3 * a + i] - coordinates[3 * b + i]));
}

function areaOf(polygon: Polygon): number {
  let area = 0;
  for (let k = 0, last = polygon.length - 2; k < polygon.length; last = k, k += 2)
    area += polygon[last] * polygon[k + 1] - polygon[last + 1] * polygon[k];
  return area / 2;
}

function contains(polygon: Polygon, x: number, y: number): boolean {
  let isInside = false;
  for (let k = 0, last = polygon.length - 2; k < polygon.length; last = k, k += 2) {
    const share = (y - polygon[k + 1]) / (polygon[last + 1] - polygon[k + 1]);
    if (polygon[k + 1] > y !== polygon[last + 1] > y && x < polygon[k] + share * (polygon[last] - polygon[k]))
      isInside = !isInside;
  }
  return isInside;
}

/** What is painted at a point. */
export function valueAt({ layers }: Picture, x: number, y: number): number | undefined {
  return layers
    .findLast(({ edge, patches }) => patches.length > 0 && contains(edge, x, y))
    ?.patches.find(({ polygon }) => contains(polygon, x, y))?.value;
}
