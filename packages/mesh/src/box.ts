import { MeshError, quote } from "./errors.ts";
import { checkGrid, checkLength, grid } from "./grid.ts";
import type { CellType, Mesh } from "./mesh.ts";

export interface BoxOptions {
  /** The length along each axis: two numbers or three, as the cell type needs. */
  readonly size: readonly number[];
  /** Blocks along each axis. A block is one cell, two triangles, two wedges along z or six tetrahedra. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
  /** The lowest corner. Default: zero. */
  readonly origin?: readonly number[];
}

/** A rectangle or a brick, with the facet sets `xmin`, `xmax`, `ymin`, `ymax` and in 3D `zmin`, `zmax`. */
export function box({ size, divisions, cell, origin }: BoxOptions): Mesh {
  const dimension = checkGrid("box", cell, divisions);
  const corner = origin ?? divisions.map(() => 0);
  for (const [argument, value] of Object.entries({ size, origin: corner })) {
    if (!Array.isArray(value) || value.length !== dimension || !value.every(Number.isFinite)) {
      throw new MeshError(
        `box: ${argument} must be ${dimension} numbers for ${cell} cells, not ${quote(value)}.`,
      );
    }
  }
  for (const [d, length] of size.entries()) checkLength("box", `size[${d}]`, length);
  return grid({
    cell,
    divisions,
    place: (...index) => size.map((length, d) => corner[d] + length * (index[d] / divisions[d])),
    sides: ["xmin", "xmax", "ymin", "ymax", "zmin", "zmax"],
  });
}
