// Contact is enforced at the nodes of a surface, so that there is one condition for each unknown that it can move.
// The corners of an eight-node face would then have to pull to pass a uniform pressure on, so it has a spot at its
// centre too.
import {
  type Facet,
  facetNodes,
  type Mesh,
  type ReferenceFacet,
  referenceCell,
  referenceFacet,
} from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import { surfacePoints, surfaceRuleOf } from "../cells/surface.ts";
import type { Problem } from "../problem.ts";

/** A node, such as a vertex of a six-node face, may bear none of a uniform pressure. It still must not sink in. */
const LEAST_SHARE = 1e-3;

export interface Spot {
  /** A cell that has it, and that cell's shape functions there. */
  readonly cell: number;
  readonly weights: readonly (readonly [localNode: number, weight: number])[];
  /** Its node, unless it is a face's centre. */
  readonly node?: number;
  /** The area that it stands for. */
  area: number;
  /** That of each facet, times its outward normal. */
  readonly parts: number[][];
}

export function spotsOn(
  problem: Pick<Problem, "mesh" | "analysis">,
  facets: readonly Facet[],
  thicknessOf: (cell: number) => number,
): Spot[] {
  const spots: Spot[] = [];
  const ofNode = new Map<number, Spot>();
  for (const facet of facets) {
    const { cell } = facet;
    const { type, nodes: local } = sideOf(problem.mesh, facet);
    const nodes = facetNodes(problem.mesh, facet);
    const full = referenceCell(type === "quad8" ? "quad9" : type);
    const areas = surfacePoints(problem, facet, thicknessOf(cell)).map(({ area }) => area);
    const sizes = areas.map((area) => Math.hypot(...area));
    const normal = [0, 1, 2].map((i) => areas.reduce((sum, area) => sum + area[i], 0));
    const values = surfaceRuleOf(referenceCell(type)).points.map((xi) => full.values(xi));
    const least = LEAST_SHARE * sizes.reduce((sum, size) => sum + size);
    full.nodes.forEach((xi, a) => {
      const area = Math.max(
        least,
        sizes.reduce((sum, size, q) => sum + size * values[q][a], 0),
      );
      const weights: Spot["weights"] =
        a < nodes.length
          ? [[local[a], 1]]
          : Array.from(referenceCell(type).values(xi), (weight, b) => [local[b], weight]);
      const spot = ofNode.get(nodes[a]) ?? { cell, weights, node: nodes[a], area: 0, parts: [] };
      if (a < nodes.length) ofNode.set(nodes[a], spot);
      else spots.push(spot);
      spot.area += area;
      spot.parts.push(normal.map((x) => (area * x) / Math.hypot(...normal)));
    });
  }
  return [...ofNode.values(), ...spots];
}

/** The area that a spot turns to an obstacle: at an edge, the sides that turn away bear nothing. */
export function facingArea({ parts, area }: Spot, normal: readonly number[]): number {
  const facing = parts.reduce(
    (sum, part) => sum + (-dot(part, normal) > Math.hypot(...part) / 2 ? Math.hypot(...part) : 0),
    0,
  );
  return facing || area;
}

export function sideOf({ cells }: Mesh, { cell, side }: Facet): ReferenceFacet {
  return referenceFacet(referenceCell(cells[cell].type), side);
}
