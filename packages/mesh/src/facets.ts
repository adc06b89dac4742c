import type { Facet, Mesh } from "./mesh.ts";
import { type ReferenceCell, type ReferenceFacet, referenceCell } from "./reference-cell.ts";
import { outlines } from "./shapes.ts";
import { TupleIndex } from "./tuple-index.ts";

/** The `side` of a facet that is a surface's cell itself, as a pressure or an obstacle meets it. No set has one. */
export const FACE = -1;

export function referenceFacet({ type, nodes, facets }: ReferenceCell, side: number): ReferenceFacet {
  return side === FACE ? { type, nodes: [...nodes.keys()] } : facets[side];
}

/** A facet's nodes, in its own type's order and oriented out of its cell. */
export function facetNodes(mesh: Mesh, facet: Facet): number[] {
  const { type, nodes } = mesh.cells[facet.cell];
  return referenceFacet(referenceCell(type), facet.side).nodes.map((local) => nodes[local]);
}

/** The first `count` entries of `vertices` are the side's; the buffer is reused. */
type SideVisitor = (cell: number, side: number, vertices: Int32Array, count: number) => void;

/** Visits every side of every cell, or only those whose nodes are all marked in `inside`. */
export function eachSide(mesh: Mesh, visit: SideVisitor, inside?: Uint8Array): void {
  const vertices = new Int32Array(4);
  for (let cell = 0; cell < mesh.cells.length; cell++) {
    const { type, nodes } = mesh.cells[cell];
    const { shape, facets } = referenceCell(type);
    const { sides } = outlines[shape];
    for (let side = 0; side < sides.length; side++) {
      const local = facets[side].nodes;
      if (inside && !allMarked(inside, nodes, local)) continue;
      const count = sides[side].length;
      for (let i = 0; i < count; i++) vertices[i] = nodes[local[i]];
      visit(cell, side, vertices, count);
    }
  }
}

function allMarked(marks: Uint8Array, nodes: readonly number[], local: readonly number[]): boolean {
  for (let i = 0; i < local.length; i++) if (!marks[nodes[local[i]]]) return false;
  return true;
}

/** Each facet once, as a side of the first cell that has it, and those of them that have no second cell. */
export function distinctFacets(mesh: Mesh, inside?: Uint8Array): { facets: Facet[]; boundary: Facet[] } {
  const index = new TupleIndex();
  const facets: Facet[] = [];
  const shared: boolean[] = [];
  const visit: SideVisitor = (cell, side, vertices, count) => {
    const facet = index.add(vertices, count);
    shared[facet] = facet < facets.length;
    if (!shared[facet]) facets.push({ cell, side });
  };
  eachSide(mesh, visit, inside);
  return { facets, boundary: facets.filter((_, facet) => !shared[facet]) };
}

/** Visits each two cells that share a facet. */
export function eachNeighbourPair(mesh: Mesh, visit: (first: number, second: number) => void): void {
  const index = new TupleIndex();
  const firstCell: number[] = [];
  eachSide(mesh, (cell, _, vertices, count) => {
    const facet = index.add(vertices, count);
    if (facet < firstCell.length) visit(firstCell[facet], cell);
    else firstCell.push(cell);
  });
}

/** The sides that belong to one cell only. */
export function boundaryFacets(mesh: Mesh): Facet[] {
  return distinctFacets(mesh).boundary;
}

/**
 * For readers of files: the facet that each list of vertices makes, whatever its order, if there is one.
 * Lists of the same vertices give the same object.
 */
export function matchFacets(mesh: Mesh, vertexLists: readonly (readonly number[])[]): (Facet | undefined)[] {
  const index = new TupleIndex();
  const numbers = vertexLists.map((list) => (list.length > 4 ? -1 : index.add(list, list.length)));
  const found = new Array<Facet | undefined>(index.size);
  eachSide(mesh, (cell, side, vertices, count) => {
    const number = index.find(vertices, count);
    if (number >= 0) found[number] ??= { cell, side };
  });
  return numbers.map((number) => found[number]);
}
