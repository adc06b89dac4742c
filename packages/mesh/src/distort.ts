import { boundaryFacets, facetNodes } from "./facets.ts";
import type { Mesh } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";

/** From −1 to 1, with no pattern, and the same on any machine. */
function scatter(seed: number): number {
  let hash = Math.imul(seed + 1, 0x9e3779b1);
  for (const factor of [0x85ebca6b, 0xc2b2ae35]) hash = Math.imul(hash ^ (hash >>> 15), factor);
  return hash / 2 ** 31;
}

/** Those on the surface, on a set's facets or in a set of nodes alone, and where a set of cells ends. */
function fixedNodes(mesh: Mesh): Set<number> {
  const fixed = new Set(boundaryFacets(mesh).flatMap((facet) => facetNodes(mesh, facet)));
  for (const { nodes, cells } of mesh.sets.values()) {
    const part = { ...mesh, cells: cells.map((cell) => mesh.cells[cell]) };
    for (const node of cells.length > 0
      ? boundaryFacets(part).flatMap((facet) => facetNodes(part, facet))
      : nodes)
      fixed.add(node);
  }
  return fixed;
}

/**
 * Moves the inner vertices at random, by up to `share` of a cell along each of its directions. A cell's other nodes
 * follow, so straight edges stay straight. The body and its sets keep their shapes.
 */
export function distort(mesh: Mesh, share: number): Mesh {
  const { dimension, coordinates, cells } = mesh;
  const settled = fixedNodes(mesh);
  const moves = new Float64Array(coordinates.length);
  for (const { type, nodes } of cells) {
    const linear = referenceCell(referenceCell(type).linear);
    const directions = [...Array(linear.dimension).keys()];
    const spans = directions.map((j) => 1 - Math.min(...linear.nodes.map((xi) => xi[j])));
    linear.nodes.forEach((xi, a) => {
      if (settled.has(nodes[a])) return;
      settled.add(nodes[a]);
      const gradients = linear.gradients(xi);
      for (const j of directions) {
        const step = share * spans[j] * scatter(3 * nodes[a] + j);
        for (let b = 0; b < linear.vertexCount; b++) {
          for (let i = 0; i < dimension; i++)
            moves[nodes[a] * dimension + i] +=
              step * gradients[b * linear.dimension + j] * coordinates[nodes[b] * dimension + i];
        }
      }
    });
  }
  for (const { type, nodes } of cells) {
    const reference = referenceCell(type);
    for (let a = reference.vertexCount; a < nodes.length; a++) {
      const weights = referenceCell(reference.linear).values(reference.nodes[a]);
      for (let i = 0; i < dimension; i++)
        moves[nodes[a] * dimension + i] = weights.reduce(
          (sum, weight, b) => sum + weight * moves[nodes[b] * dimension + i],
          0,
        );
    }
  }
  return { ...mesh, coordinates: coordinates.map((x, k) => x + moves[k]) };
}
