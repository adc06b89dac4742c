import type { CellType } from "@isochor/mesh";
import type { ElementType } from "../mesh-file.ts";

export interface FlagshypType extends ElementType {
  readonly name: CellType;
  /** How many nodes its pressure elements have. */
  readonly faceNodes: number;
  /** Its Gauss points, in the order that they are printed. */
  readonly points: readonly (readonly number[])[];
}

const g = 1 / Math.sqrt(3);
const [third, sixth] = [1 / 3, 1 / 6];
// biome-ignore format: a table
const square = [[-g, -g], [g, -g], [g, g], [-g, g]];

/** A six-node triangle is numbered round its edge. */
// biome-ignore format: a table
export const TYPES: Record<string, FlagshypType> = {
  tria3: { name: "tri3", dimension: 2, vertexCount: 3, nodeCount: 3, faceNodes: 2, points: [[third, third]] },
  tria6: { name: "tri6", dimension: 2, vertexCount: 3, nodeCount: 6, faceNodes: 3, vtkOrder: [0, 2, 4, 1, 3, 5],
    points: [[0.5, 0], [0.5, 0.5], [0, 0.5]] },
  quad4: { name: "quad4", dimension: 2, vertexCount: 4, nodeCount: 4, faceNodes: 2, points: square },
  tetr4: { name: "tet4", dimension: 3, vertexCount: 4, nodeCount: 4, faceNodes: 3, points: [[0.25, 0.25, 0.25]] },
  tetr10: { name: "tet10", dimension: 3, vertexCount: 4, nodeCount: 10, faceNodes: 6,
    points: [[0.25, 0.25, 0.25], [sixth, sixth, sixth], [0.5, sixth, sixth], [sixth, 0.5, sixth], [sixth, sixth, 0.5]] },
  hexa8: { name: "hex8", dimension: 3, vertexCount: 8, nodeCount: 8, faceNodes: 4,
    points: [-g, g].flatMap((z) => square.map((point) => [...point, z])) },
};
