import { distinctFacets, facetNodes } from "./facets.ts";
import type { Facet, Mesh, MeshSet } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";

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

/** The ends of a solid mesh's edges that have only marked nodes. An edge may be listed more than once. */
export function enclosedEdges(mesh: Mesh, inside: Uint8Array): [number, number][] {
  const edges: [number, number][] = [];
  for (const { type, nodes } of mesh.cells) {
    if (!nodes.some((node) => inside[node])) continue;
    for (const facet of referenceCell(type).facets) {
      for (const edge of referenceCell(facet.type).facets) {
        const along = edge.nodes.map((local) => nodes[facet.nodes[local]]);
        if (along[0] < along[1] && along.every((node) => inside[node])) edges.push([along[0], along[1]]);
      }
    }
  }
  return edges;
}
