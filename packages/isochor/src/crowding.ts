// Linear triangles, wedges and tetrahedra that fill in among quad4 and hex8 cells lock unless they are few and apart.
import { type CellType, nodeCount } from "@isochor/mesh";
import type { CheckedModel } from "./model/checked.ts";
import { list } from "./model/errors.ts";
import { cellsOfParts } from "./model/pose.ts";

/** Scattered at this share, triangles move the answer of q1p0 by under 0.5% on the cylinder and the block. */
const LARGEST_SHARE = 0.2;

/** How the cells of these types are too many or too close in some material; nothing if they are not. */
export function describeCrowding(model: CheckedModel, fillers: readonly CellType[]): string | undefined {
  const { mesh } = model;
  const isFiller = (cell: number): boolean => fillers.includes(mesh.cells[cell].type);
  const parts = cellsOfParts(model);
  for (const [part, cells] of parts.entries()) {
    const own = cells.filter(isFiller);
    const types = list([...new Set(own.map((cell) => mesh.cells[cell].type))], "disjunction");
    const where = parts.length > 1 ? ` of materials[${part}]` : "";
    if (own.length > LARGEST_SHARE * cells.length) {
      return `${Math.ceil((100 * own.length) / cells.length)}% of the cells${where} are ${types}`;
    }
    const onProduct = new Uint8Array(nodeCount(mesh));
    for (const cell of cells)
      if (!isFiller(cell)) for (const node of mesh.cells[cell].nodes) onProduct[node] = 1;
    const buried = own.find((cell) => !mesh.cells[cell].nodes.some((node) => onProduct[node]));
    if (buried !== undefined) {
      return `The ${types} cells${where} form a cluster round cell ${mesh.cellLabels?.[buried] ?? buried + 1}`;
    }
  }
  return undefined;
}
