import {
  areaVector,
  type Facet,
  facetNodes,
  type Quadrature,
  quadrature,
  type ReferenceCell,
  referenceCell,
  referenceFacet,
} from "@isochor/mesh";
import { cross } from "@isochor/tensor";
import type { Problem } from "../problem.ts";

export interface SurfacePoint {
  /** Of the facet's own nodes. */
  readonly shapeValues: Float64Array;
  readonly position: readonly number[];
  /** The outward normal times the reference area that the point stands for. */
  readonly area: readonly number[];
}

export function surfaceRuleOf({ shape, order }: ReferenceCell): Quadrature {
  return quadrature(shape, 2 * order + 1);
}

export function surfacePoints(
  { mesh, analysis }: Pick<Problem, "mesh" | "analysis">,
  facet: Facet,
  thickness = 1,
): SurfacePoint[] {
  const { dimension, coordinates } = mesh;
  const cell = referenceCell(mesh.cells[facet.cell].type);
  const side = referenceCell(referenceFacet(cell, facet.side).type);
  const nodes = facetNodes(mesh, facet);
  const interpolate = (weightOf: (a: number) => number): number[] =>
    [0, 1, 2].map((i) =>
      i < dimension
        ? nodes.reduce((sum, node, a) => sum + weightOf(a) * coordinates[node * dimension + i], 0)
        : 0,
    );
  const { points, weights } = surfaceRuleOf(side);
  /** Through the thickness, at a point of an edge. */
  const through = (q: number, depth: number): number[] => {
    if (dimension === 2) return [0, 0, depth];
    const normal = areaVector(mesh, facet.cell, surfaceRule(cell, facet.side).points[q]);
    return normal.map((x) => (depth * x) / Math.hypot(...normal));
  };
  return points.map((eta, q) => {
    const [shapeValues, gradients] = [side.values(eta), side.gradients(eta)];
    const position = interpolate((a) => shapeValues[a]).slice(0, dimension);
    const depth = analysis === "axisymmetric" ? 2 * Math.PI * position[0] : thickness;
    const along = interpolate((a) => gradients[a * side.dimension]);
    const across = side.dimension === 2 ? interpolate((a) => gradients[2 * a + 1]) : through(q, depth);
    return { shapeValues, position, area: Array.from(cross(along, across), (x) => weights[q] * x) };
  });
}

/** The same points, in the reference coordinates of the cell. */
export function surfaceRule(cell: ReferenceCell, side: number): Quadrature {
  const { type, nodes } = referenceFacet(cell, side);
  const facet = referenceCell(type);
  const { points, weights } = surfaceRuleOf(facet);
  const inCell = (values: Float64Array): number[] =>
    cell.nodes[0].map((_, i) => nodes.reduce((sum, node, a) => sum + values[a] * cell.nodes[node][i], 0));
  return { points: points.map((eta) => inCell(facet.values(eta))), weights };
}
