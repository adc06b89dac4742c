import { box, type CellType, lift, type Mesh } from "@isochor/mesh";

/** A slice of a tube about z, one cell wide. Its straight edges are `xmin` and `xmax`, and its ends `ymin` and `ymax`. */
export function sector(radius: number, height: number, degrees: number, cells: number, cell: CellType): Mesh {
  const flat = lift(box({ size: [(degrees * Math.PI) / 180, height], divisions: [1, cells], cell }));
  const coordinates = flat.coordinates.map((_, k) => {
    const [angle, z] = flat.coordinates.subarray(k - (k % 3));
    return [radius * Math.cos(angle), radius * Math.sin(angle), z][k % 3];
  });
  return { ...flat, coordinates };
}

export const SECTOR_SIDES = [
  { on: "xmin", symmetry: "hoop" },
  { on: "xmax", symmetry: "hoop" },
] as const;
