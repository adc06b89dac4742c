import { checkSize } from "./errors.ts";
import { nodeCount } from "./geometry.ts";
import { memoise } from "./memoise.ts";
import type { Cell, CellType, Mesh } from "./mesh.ts";
import { mean, oriented, type Point } from "./points.ts";
import { referenceCell } from "./reference-cell.ts";
import { outlines } from "./shapes.ts";
import { type Pattern, pattern, subdivide } from "./subdivide.ts";
import { cellDimension } from "./surface.ts";

/** Each joins the middle of the edge (a, b) of a tetrahedron to that of the opposite edge (c, d). */
const diagonals = [
  [0, 1, 2, 3],
  [0, 2, 1, 3],
  [0, 3, 1, 2],
];

/** The ways to halve a cell: one, or for a tetrahedron one for each diagonal of the octahedron at its centre. */
const halvings = memoise((type: CellType): Pattern[] => {
  const { shape } = referenceCell(type);
  const { vertices, edges } = outlines[shape];
  const middle = (a: number, b: number): Point => mean([vertices[a], vertices[b]]);
  const corners = vertices.map((_, corner) => vertices.map((_, vertex) => middle(corner, vertex)));
  if (shape === "triangle") return [pattern(type, type, [...corners, edges.map(([a, b]) => middle(a, b))])];
  if (shape === "wedge") {
    const core = [-1, 0, 1].map((z) => edges.slice(0, 3).map(([a, b]) => middle(a, b).with(2, z)));
    return [pattern(type, type, [...corners, [...core[0], ...core[1]], [...core[1], ...core[2]]])];
  }
  if (shape !== "tetrahedron") return [pattern(type, type, corners)];
  return diagonals.map(([a, b, c, d]) => {
    const equator = [middle(a, c), middle(c, b), middle(b, d), middle(d, a)];
    const inner = equator.map((point, i) =>
      oriented([middle(a, b), middle(c, d), point, equator[(i + 1) % 4]]),
    );
    return pattern(type, type, [...corners, ...inner]);
  });
});

/** Cutting along the shortest diagonal keeps tetrahedra from flattening as refinement is repeated. */
function shortestDiagonal({ coordinates }: Mesh, { nodes }: Cell): number {
  const lengths = diagonals.map(([a, b, c, d]) => {
    let sum = 0;
    for (let axis = 0; axis < 3; axis++) {
      const x = (vertex: number): number => coordinates[3 * nodes[vertex] + axis];
      sum += (x(a) + x(b) - x(c) - x(d)) ** 2;
    }
    return sum;
  });
  // Round-off must not break ties, or a change of units would change the mesh.
  const shortest = Math.min(...lengths) * (1 + 1e-9);
  return lengths.findIndex((length) => !(length > shortest));
}

/**
 * Halves every edge, following the geometry of curved cells.
 * Nodes keep their indices, sets carry over, and children take their parent's label.
 */
export function refine(mesh: Mesh): Mesh {
  const growth = 2 ** cellDimension(mesh);
  const size = { nodes: growth * nodeCount(mesh), cells: growth * mesh.cells.length };
  checkSize("Refining this mesh", size, "Refine fewer times, or start from a coarser mesh.");
  return subdivide(mesh, (cell) => {
    const choices = halvings(cell.type);
    return choices[choices.length > 1 ? shortestDiagonal(mesh, cell) : 0];
  });
}
