import { cellLabel } from "./describe.ts";
import { checkSize, MeshError, quote } from "./errors.ts";
import { nodeCount } from "./geometry.ts";
import { memoise } from "./memoise.ts";
import type { Cell, CellType, Mesh } from "./mesh.ts";
import { referenceCell } from "./reference-cell.ts";
import { type Order, outlines, type Shape } from "./shapes.ts";
import { type Pattern, pattern, subdivide } from "./subdivide.ts";
import { cellDimension } from "./surface.ts";
import { dropUnusedNodes } from "./unused-nodes.ts";

const typesOfOrder: Record<Exclude<Order, 1>, Partial<Record<Shape, CellType>>> = {
  2: {
    triangle: "tri6",
    quadrilateral: "quad9",
    tetrahedron: "tet10",
    hexahedron: "hex27",
    wedge: "wedge18",
  },
  3: { triangle: "tri10" },
  4: { triangle: "tri15" },
};

const elevation = memoise((from: CellType) =>
  memoise((to: CellType): Pattern => pattern(from, to, [outlines[referenceCell(from).shape].vertices])),
);

/**
 * Raises cells to `order` and keeps their geometry; a mesh of that order or more is returned as it is.
 * Only triangles go above 2. Cells keep their indices and sets carry over. Nodes keep their indices too,
 * except from order 2 to 3 and from 3 to 4, where the old mid-nodes have no place and are dropped.
 */
export function elevate(mesh: Mesh, order: Exclude<Order, 1> = 2): Mesh {
  if (!Object.hasOwn(typesOfOrder, order))
    throw new MeshError(`order must be 2, 3 or 4, not ${quote(order)}.`);
  const present = mesh.cells.reduce<number>(
    (low, { type }) => Math.min(low, referenceCell(type).order),
    order,
  );
  if (present === order) return mesh;

  const raised = (cell: Cell): CellType => {
    const reference = referenceCell(cell.type);
    const type = reference.order < order ? typesOfOrder[order][reference.shape] : cell.type;
    if (type) return type;
    const label = cellLabel(mesh, mesh.cells.indexOf(cell));
    throw new MeshError(
      `Only triangles can have order ${order}, and cell ${label} is a ${cell.type}. Use order 2, or mesh with triangles.`,
    );
  };
  const nodes = Math.round((order / present) ** cellDimension(mesh) * nodeCount(mesh));
  const size = { nodes, cells: mesh.cells.length };
  checkSize("Raising this mesh's order", size, "Keep the order lower, or start from a coarser mesh.");
  const result = subdivide(mesh, (cell) => elevation(cell.type)(raised(cell)));
  return order % present === 0 ? result : dropUnusedNodes(result);
}
