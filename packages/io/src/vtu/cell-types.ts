import type { ElementType } from "../mesh-file.ts";

/** VTK's type numbers for each shape. A cell's order follows from its number of nodes. */
// biome-ignore format: a table
const shapes: [shape: string, dimension: number, vertexCount: number, codes: number[]][] = [
  ["point", 0, 1, [1, 2]],
  ["line", 1, 2, [3, 21, 35, 68]],
  ["tri", 2, 3, [5, 22, 34, 69]],
  ["quad", 2, 4, [8, 9, 23, 28, 70]],
  ["polygon", 2, 3, [7]],
  ["tet", 3, 4, [10, 24, 71]],
  ["hex", 3, 8, [11, 12, 25, 29, 72]],
  ["wedge", 3, 6, [13, 26, 32, 73]],
  ["pyramid", 3, 5, [14, 27]],
  ["polyhedron", 3, 4, [42]],
];

const [PIXEL, VOXEL, WEDGE, LAGRANGE_HEXAHEDRON] = [8, 11, 13, 72];

/**
 * To meshio, and to VTK before 9.7, a linear wedge is the mirror image of a quadratic one and of every other
 * program's. This takes either order to the other.
 */
export const MIRRORED_WEDGE: readonly number[] = [0, 2, 1, 3, 5, 4];

/** A pixel's or voxel's nodes run along the axes, not round its faces. */
const ROUND_THE_FACES = [0, 1, 3, 2, 4, 5, 7, 6];
/** Before file version 2.1, a Lagrange brick had its last two upright edges the other way round. */
const OLD_LAGRANGE_BRICK = Array.from({ length: 27 }, (_, k) => (k === 18 ? 19 : k === 19 ? 18 : k));

/** Nothing if the code is unknown, or the cell has too few nodes to be of it. */
export function cellType(code: number, nodeCount: number, fileVersion: number): ElementType | undefined {
  const [shape, dimension = 0, vertexCount = Infinity] = shapes.find((row) => row[3].includes(code)) ?? [];
  if (nodeCount < vertexCount) return undefined;
  const type = { name: `${shape}${nodeCount}`, dimension, vertexCount, nodeCount };
  if (code === PIXEL || code === VOXEL) {
    return nodeCount === vertexCount ? { ...type, vtkOrder: ROUND_THE_FACES.slice(0, nodeCount) } : undefined;
  }
  if (code === WEDGE && nodeCount === vertexCount) return { ...type, vtkOrder: MIRRORED_WEDGE };
  const isOldBrick = code === LAGRANGE_HEXAHEDRON && nodeCount === 27 && fileVersion < 2.1;
  return isOldBrick ? { ...type, vtkOrder: OLD_LAGRANGE_BRICK } : type;
}
