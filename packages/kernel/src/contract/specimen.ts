import type { Material } from "@isochor/materials";
import { box, type CellType, type Mesh, type MeshSet, referenceCell } from "@isochor/mesh";
import type { Tensor2 } from "@isochor/tensor";
import { type Analysis, dimensionOf } from "../analysis.ts";
import type { Formulation } from "../formulation.ts";
import type { Constraint, Load, Problem } from "../problem.ts";
import { scatter } from "../scatter.ts";

/** One formulation in one setting that it fits. */
export interface Specimen {
  readonly formulation: Formulation;
  readonly cell: CellType;
  readonly analysis: Analysis;
  readonly material: Material;
}

/**
 * A unit box, off the axis, whose cells have straight edges and no two sides parallel. With more
 * than one cell a side, its own sides stay flat.
 */
export function distortedBox({ cell, analysis }: Specimen, divisions: number): Mesh {
  const dimension = dimensionOf(analysis);
  const ones = Array<number>(dimension).fill(1);
  const mesh = box({ size: ones, origin: ones, divisions: ones.map(() => divisions), cell });
  const vertices = mesh.coordinates.map((x, k) => {
    const onSide = Math.abs(Math.abs(x - 1.5) - 0.5) < 1e-9;
    return onSide && divisions > 1 ? x : x + (0.2 * scatter(k)) / divisions;
  });

  const reference = referenceCell(cell);
  const linear = referenceCell(reference.linear);
  const coordinates = new Float64Array(vertices.length);
  for (const { nodes } of mesh.cells) {
    nodes.forEach((node, a) => {
      const weights = linear.values(reference.nodes[a]);
      for (let i = 0; i < dimension; i++) {
        coordinates[node * dimension + i] = weights.reduce(
          (sum, w, b) => sum + w * vertices[nodes[b] * dimension + i],
          0,
        );
      }
    });
  }
  return { ...mesh, coordinates };
}

export function problemOn(
  mesh: Mesh,
  { formulation, analysis, material }: Specimen,
  constraints: readonly Constraint[] = [],
  loads: readonly Load[] = [],
): Problem {
  const parts = [{ material, cells: [...mesh.cells.keys()] }];
  return { mesh, analysis, thickness: 0.7, formulation, parts, constraints, loads };
}

export function side(mesh: Mesh, name: string): MeshSet {
  return mesh.sets.get(name) as MeshSet;
}

/** Prescribes every component of the nodes' displacements, from a field given node by node. */
export function hold(
  { dimension }: Mesh,
  nodes: readonly number[],
  displacement: Float64Array,
): Constraint[] {
  return nodes.flatMap((node) =>
    Array.from({ length: dimension }, (_, direction) => ({
      node,
      direction,
      displacement: displacement[node * dimension + direction],
    })),
  );
}

/** Applies a tensor to each of a list of 2D or 3D vectors. */
export function transform(T: Tensor2, vectors: Float64Array, dimension: number): Float64Array {
  return vectors.map((_, k) => {
    const i = k % dimension;
    let sum = 0;
    for (let j = 0; j < dimension; j++) sum += T[3 * i + j] * vectors[k - i + j];
    return sum;
  });
}

/** The largest difference, relative to the largest expected entry. */
export function mismatch(actual: ArrayLike<number>, expected: ArrayLike<number>): number {
  const largest = (values: number[]): number => values.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
  return largest(Array.from(expected, (x, k) => actual[k] - x)) / largest(Array.from(expected));
}
