import {
  boundaryFacets,
  bounds,
  FACE,
  isSurface,
  type Mesh,
  type ReferenceType,
  referenceCell,
  referenceFacet,
} from "@isochor/mesh";
import type { Shape } from "isochor";

export type Corner = readonly [x: number, y: number];

export interface Face {
  readonly cell: number;
  /** On the page, with y upward. */
  readonly outline: readonly Corner[];
}

type Vector = readonly number[];

const dot = (a: Vector, b: Vector): number => a.reduce((sum, x, i) => sum + x * b[i], 0);

/** A body this many times taller than it is wide is laid on its side. */
export const SLENDER = 2.5;

/** Of the line of sight, in radians: from y towards x, and downward. */
export interface Angles {
  readonly azimuth: number;
  readonly elevation: number;
}

/** A solid is seen from above its corner of least x and y, where symmetric models have their centre. */
export function anglesOf(mesh: Mesh): Angles {
  const { min, max } = bounds(mesh);
  // A curved sheet would be seen from inside, and edge on.
  if (isSurface(mesh) && max[2] > min[2]) return { azimuth: Math.PI + 0.7, elevation: 0.5 };
  // A strip along y is laid across the page.
  return max[1] - min[1] > 3 * (max[0] - min[0])
    ? { azimuth: 1.53, elevation: 0.9 }
    : { azimuth: 0.5, elevation: 0.5 };
}

export function axesOf({ azimuth, elevation }: Angles): Record<"right" | "up" | "away", Vector> {
  const [east, north] = [Math.sin(azimuth), Math.cos(azimuth)];
  return {
    right: [north, -east, 0],
    up: [east * Math.sin(elevation), north * Math.sin(elevation), Math.cos(elevation)],
    away: [east * Math.cos(elevation), north * Math.cos(elevation), -Math.sin(elevation)],
  };
}

/** A solid's outer faces, or else the cells themselves. */
export function facesOf(mesh: Mesh): { cell: number; type: ReferenceType; nodes: number[] }[] {
  const isFlat = mesh.dimension === 2 || isSurface(mesh);
  return (isFlat ? mesh.cells.map((_, cell) => ({ cell, side: FACE })) : boundaryFacets(mesh)).map(
    ({ cell, side }) => {
      const { type, nodes } = referenceFacet(referenceCell(mesh.cells[cell].type), side);
      return { cell, type, nodes: nodes.map((local) => mesh.cells[cell].nodes[local]) };
    },
  );
}

/** What can be seen of a body, in the order to paint it. `scale` multiplies the displacement. */
export function visibleFaces({ mesh, displacement }: Shape, scale: number): Face[] {
  const { dimension, coordinates, cells } = mesh;
  const position = (node: number): Vector =>
    Array.from(
      { length: dimension },
      (_, i) => coordinates[node * dimension + i] + scale * displacement[node * dimension + i],
    );
  if (dimension === 2) {
    return cells.map(({ type, nodes }, cell) => ({
      cell,
      outline: perimeter(type).map((a) => position(nodes[a]) as Corner),
    }));
  }
  const { right, up, away } = axesOf(anglesOf(mesh));
  const isSheet = isSurface(mesh);
  return facesOf(mesh)
    .map(({ cell, type, nodes }) => {
      const corners = perimeter(type).map((a) => position(nodes[a]));
      const depth = corners.reduce((sum, corner) => sum + dot(corner, away), 0) / corners.length;
      return { cell, depth, outline: corners.map((corner): Corner => [dot(corner, right), dot(corner, up)]) };
    })
    .filter(({ outline }) => isSheet || isAnticlockwise(outline))
    .sort((a, b) => b.depth - a.depth);
}

/** A 2D cell's nodes in order round its edge. */
export function perimeter(type: ReferenceType): number[] {
  return referenceCell(type).facets.flatMap(({ nodes: [start, , ...middle] }) => [start, ...middle]);
}

function isAnticlockwise(outline: readonly Corner[]): boolean {
  const next = (k: number): Corner => outline[(k + 1) % outline.length];
  return outline.reduce((area, [x, y], k) => area + x * next(k)[1] - y * next(k)[0], 0) > 0;
}
