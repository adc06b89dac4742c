import type { Mesh } from "./mesh.ts";

export function nodeCount(mesh: Mesh): number {
  return mesh.coordinates.length / mesh.dimension;
}

/** The smallest box round the nodes. */
export function bounds({ dimension, coordinates }: Mesh): { min: number[]; max: number[] } {
  const min = new Array<number>(dimension).fill(Infinity);
  const max = new Array<number>(dimension).fill(-Infinity);
  for (let i = 0; i < coordinates.length; i += dimension) {
    for (let d = 0; d < dimension; d++) {
      min[d] = Math.min(min[d], coordinates[i + d]);
      max[d] = Math.max(max[d], coordinates[i + d]);
    }
  }
  return { min, max };
}

/** The lengths that tolerances scale with: the longest side of the bounds, and the largest coordinate. */
export function scales(mesh: Mesh): { size: number; reach: number } {
  const { min, max } = bounds(mesh);
  return {
    size: Math.max(...max.map((x, d) => x - min[d])),
    reach: Math.max(...[...min, ...max].map(Math.abs)),
  };
}

export function position({ dimension, coordinates }: Mesh, node: number): number[] {
  return Array.from(coordinates.subarray(dimension * node, dimension * (node + 1)));
}

export function nodeDistance({ dimension, coordinates }: Mesh, a: number, b: number): number {
  let sum = 0;
  for (let d = 0; d < dimension; d++) {
    sum += (coordinates[a * dimension + d] - coordinates[b * dimension + d]) ** 2;
  }
  return Math.sqrt(sum);
}
