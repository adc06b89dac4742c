import { MeshError } from "./errors.ts";
import { checkGrid, checkLength, grid } from "./grid.ts";
import type { CellType, Mesh } from "./mesh.ts";

export interface RingOptions {
  /** The radius of the bore. */
  readonly inner: number;
  /** The radius of the outside. */
  readonly outer: number;
  /** Radial, hoop and, for 3D cells, axial. */
  readonly divisions: readonly number[];
  readonly cell: CellType;
  /** For 3D cells, the length along z. Default: 1. */
  readonly height?: number;
}

/**
 * The quarter of a ring in x, y ≥ 0, with mid-nodes on the true arcs.
 * Facet sets: `bore`, `outside`, `bottom` (y = 0), `left` (x = 0) and in 3D `zmin`, `zmax`.
 */
export function ring({ inner, outer, divisions, cell, height = 1 }: RingOptions): Mesh {
  checkGrid("ring", cell, divisions);
  for (const [argument, value] of Object.entries({ inner, outer, height }))
    checkLength("ring", argument, value);
  if (outer <= inner) throw new MeshError(`ring: outer must be greater than inner (${inner}), not ${outer}.`);
  const [radial, hoop, axial = 1] = divisions;
  // Sines alone put both ends exactly on the axes.
  const sine = (j: number): number => Math.sin((Math.PI / 2) * (j / hoop));
  return grid({
    cell,
    divisions,
    place(i, j, k) {
      const radius = inner * (1 - i / radial) + outer * (i / radial);
      return [radius * sine(hoop - j), radius * sine(j), height * (k / axial)];
    },
    sides: ["bore", "outside", "bottom", "left", "zmin", "zmax"],
  });
}
