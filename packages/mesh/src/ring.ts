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
  /** How far round it goes from the x axis: up to 360, which closes it. Default: 90. */
  readonly degrees?: number;
}

/**
 * A sector of a ring about z, with mid-nodes on the true arcs.
 * Facet sets: `bore`, `outside`, unless it is closed `bottom` (y = 0) and `left` (its other end), and in 3D `zmin`, `zmax`.
 */
export function ring({ inner, outer, divisions, cell, height = 1, degrees = 90 }: RingOptions): Mesh {
  checkGrid("ring", cell, divisions);
  for (const [argument, value] of Object.entries({ inner, outer, height, degrees }))
    checkLength("ring", argument, value);
  if (outer <= inner) throw new MeshError(`ring: outer must be greater than inner (${inner}), not ${outer}.`);
  const [radial, hoop, axial = 1] = divisions;
  if (degrees > 360 || degrees / hoop >= 180)
    throw new MeshError(`ring: degrees must be at most 360, and under 180 for each cell, not ${degrees}.`);
  const closed = degrees === 360;
  // Sines alone put both ends of a quarter exactly on the axes.
  const sine = (quarters: number): number => Math.sin((Math.PI / 2) * quarters);
  return grid({
    cell,
    divisions,
    place(i, j, k) {
      const radius = inner * (1 - i / radial) + outer * (i / radial);
      const turn = (degrees / 90) * (j / hoop);
      return [radius * sine(1 - turn), radius * sine(turn), height * (k / axial)];
    },
    closed,
    sides: ["bore", "outside", ...(closed ? [undefined, undefined] : ["bottom", "left"]), "zmin", "zmax"],
  });
}
