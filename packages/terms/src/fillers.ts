// A mesher fills the gaps among quad4 and hex8 cells with triangles, wedges and tetrahedra. One pressure in each is too
// many for a mesh of them alone, but a few can lean on their neighbours.
import type { Element } from "@isochor/kernel";
import type { ReferenceCell } from "@isochor/mesh";
import { isProduct, withCaveat } from "./shared.ts";

/** Whether a cell is a quad4 or a hex8, or fills in among them. */
export function isAmongLinearProducts(cell: ReferenceCell, mix: readonly ReferenceCell[] = []): boolean {
  return cell.order === 1 && [cell, ...mix].some(isProduct);
}

/** Has an element with one pressure in each linear cell own up to it, where that is no cure. */
export function noteFiller(element: Element, cell: ReferenceCell): Element {
  if (cell.order > 1 || isProduct(cell)) return element;
  return withCaveat(
    element,
    `has one pressure in each ${cell.type} cell, which is no cure: such cells lock where they cluster, and the pressure around them is rough`,
  );
}
