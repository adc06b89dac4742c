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

/** A solid is seen from above its corner of least x and y, where symmetric models have their centre. */
function viewOf(mesh: Mesh): Record<"right" | "up" | "away", Vector> {
  const { min, max } = bounds(mesh);
  // A strip along y is laid across the page.
  const [azimuth, elevation] = max[1] - min[1] > 3 * (max[0] - min[0]) ? [1.53, 0.9] : [0.5, 0.5];
  const [east, north] = [Math.sin(azimuth), Math.cos(azimuth)];
  return {
    right: [north, -east, 0],
    up: [east * Math.sin(elevation), north * Math.sin(elevation), Math.cos(elevation)],
    away: [east * Math.cos(elevation), north * Math.cos(elevation), -Math.sin(elevation)],
  };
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
  const { right, up, away } = viewOf(mesh);
  const isSheet = isSurface(mesh);
  return (isSheet ? cells.map((_, cell) => ({ cell, side: FACE })) : boundaryFacets(mesh))
    .map(({ cell, side }) => {
      const facet = referenceFacet(referenceCell(cells[cell].type), side);
      const corners = perimeter(facet.type).map((a) => position(cells[cell].nodes[facet.nodes[a]]));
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
