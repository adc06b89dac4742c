import type { ElementType } from "../mesh-file.ts";

/** Node counts by Gmsh's type number, for complete and incomplete elements up to the fifth order. */
// biome-ignore format: a table
const shapes: [shape: string, dimension: number, vertexCount: number, nodeCounts: Record<number, number>][] = [
  ["point", 0, 1, { 15: 1 }],
  ["line", 1, 2, { 1: 2, 8: 3, 26: 4, 27: 5, 28: 6 }],
  ["tri", 2, 3, { 2: 3, 9: 6, 20: 9, 21: 10, 22: 12, 23: 15, 25: 21 }],
  // Of the fifth order with no inner nodes: it must not pass for the quartic tri15.
  ["hollow tri", 2, 3, { 24: 15 }],
  ["quad", 2, 4, { 3: 4, 16: 8, 10: 9, 39: 12, 36: 16, 40: 16, 37: 25, 41: 20, 38: 36 }],
  ["tet", 3, 4, { 4: 4, 11: 10, 137: 16, 29: 20, 32: 22, 30: 35, 33: 28, 31: 56 }],
  ["hex", 3, 8, { 5: 8, 17: 20, 12: 27, 99: 32, 92: 64, 100: 44, 93: 125, 101: 56, 94: 216 }],
  ["wedge", 3, 6, { 6: 6, 18: 15, 13: 18, 111: 24, 90: 40, 112: 33, 91: 75, 113: 42, 106: 126 }],
  ["pyramid", 3, 5, { 7: 5, 19: 13, 14: 14, 125: 21, 118: 30, 126: 29, 119: 55, 127: 37, 120: 91 }],
];

const hex20 = [0, 1, 2, 3, 4, 5, 6, 7, 8, 11, 13, 9, 16, 18, 19, 17, 10, 12, 14, 15];
const wedge15 = [0, 1, 2, 3, 4, 5, 6, 9, 7, 12, 14, 13, 8, 10, 11];
const vtkOrders: Record<string, readonly number[]> = {
  tet10: [0, 1, 2, 3, 4, 5, 6, 7, 9, 8],
  hex20,
  hex27: [...hex20, 22, 23, 21, 24, 20, 25, 26],
  wedge15,
  wedge18: [...wedge15, 15, 17, 16],
};

export const elementTypes: ReadonlyMap<number, ElementType> = new Map(
  shapes.flatMap(([shape, dimension, vertexCount, nodeCounts]) =>
    Object.entries(nodeCounts).map(([code, nodeCount]) => {
      const name = `${shape}${nodeCount}`;
      return [Number(code), { name, dimension, vertexCount, nodeCount, vtkOrder: vtkOrders[name] }] as const;
    }),
  ),
);
