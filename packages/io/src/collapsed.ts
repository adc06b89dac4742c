import { type Cell, referenceCell } from "@isochor/mesh";

/** A loop of nodes, less each that repeats the one before it. */
function withoutRepeats(loop: readonly number[]): number[] {
  return loop.filter((node, k) => node !== loop[(k + 1) % loop.length]);
}

/**
 * The triangle, wedge or tetrahedron that a linear cell stands for by repeating nodes, turned the same way.
 * Any other cell is returned as it is.
 */
export function uncollapse(cell: Cell): Cell {
  const { type, nodes } = cell;
  const { order, dimension, facets } = referenceCell(type);
  if (order > 1 || nodes.every((node, k) => nodes.indexOf(node) === k)) return cell;
  const distinct = [...new Set(nodes)];
  if (dimension === 2) {
    const loop = withoutRepeats(nodes);
    return loop.length === 3 ? { type: "tri3", nodes: distinct } : cell;
  }

  const faces = facets.map((facet) => withoutRepeats(facet.nodes.map((local) => nodes[local])));
  const [triangles, quadrilaterals] = [3, 4].map((count) => faces.filter((face) => face.length === count));
  if (triangles.length === 0) return cell;
  // Faces look outward, and a cell's first three nodes look inward.
  const base = triangles[0].toReversed();
  const rest = distinct.filter((node) => !base.includes(node));
  if (triangles.length === 4 && rest.length === 1) return { type: "tet4", nodes: [...base, ...rest] };

  const isWedge =
    triangles.length === 2 && rest.length === 3 && rest.every((node) => triangles[1].includes(node));
  if (!isWedge) return cell;
  const above = (vertex: number): number[] =>
    rest.filter((node) => quadrilaterals.every((face) => face.includes(node) === face.includes(vertex)));
  const top = base.flatMap(above);
  return top.length === 3 ? { type: "wedge6", nodes: [...base, ...top] } : cell;
}
