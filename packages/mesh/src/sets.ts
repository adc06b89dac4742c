import { distinctFacets, facetNodes } from "./facets.ts";
import type { Facet, Mesh, MeshSet } from "./mesh.ts";

/** A set of these parts, its `nodes` completed with those of its facets, cells and edges. */
export function meshSet(mesh: Mesh, parts: Partial<MeshSet>): MeshSet {
  const { facets = [], cells = [], edges = [] } = parts;
  const nodes = new Set(parts.nodes);
  for (const facet of facets) for (const node of facetNodes(mesh, facet)) nodes.add(node);
  for (const cell of cells) for (const node of mesh.cells[cell].nodes) nodes.add(node);
  for (const [start, end] of edges) nodes.add(start).add(end);
  return {
    nodes: Array.from(Int32Array.from(nodes).sort()),
    facets,
    cells,
    ...(edges.length > 0 && { edges }),
  };
}

/** The nodes marked in `inside`, with the facets and cells that have no other nodes. */
export function enclosed(mesh: Mesh, inside: Uint8Array): MeshSet & { boundary: Facet[] } {
  const isInside = (node: number): boolean => inside[node] === 1;
  const nodes: number[] = [];
  for (let node = 0; node < inside.length; node++) if (isInside(node)) nodes.push(node);
  const cells: number[] = [];
  for (let cell = 0; cell < mesh.cells.length; cell++) {
    if (mesh.cells[cell].nodes.every(isInside)) cells.push(cell);
  }
  return { nodes, cells, ...distinctFacets(mesh, inside) };
}
