import type { Material, Site } from "@isochor/materials";
import {
  box,
  type CellType,
  elevate,
  lift,
  type Mesh,
  type MeshSet,
  referenceCell,
  select,
} from "@isochor/mesh";
import type { Tensor2 } from "@isochor/tensor";
import type { Analysis } from "../analysis.ts";
import type { Formulation } from "../formulation.ts";
import { isSurfaceSetting } from "../misfit.ts";
import type { Constraint, Load, Problem } from "../problem.ts";
import { scatter } from "../scatter.ts";
import { largestMagnitude } from "../vectors.ts";

/** One formulation in one setting that it fits. */
export interface Specimen {
  readonly formulation: Formulation;
  readonly cell: CellType;
  /** Triangles or wedges, which take the place of one column of the cells. */
  readonly filler?: CellType;
  readonly analysis: Analysis;
  readonly material: Material;
}

function unitBox(cell: CellType, divisions: number): Mesh {
  const ones = Array<number>(referenceCell(cell).dimension).fill(1);
  return box({ size: ones, origin: ones, divisions: ones.map(() => divisions), cell });
}

function mixedBox(cell: CellType, filler: CellType, divisions: number): Mesh {
  // Linear boxes number their nodes alike, whatever their cells.
  const [whole, split] = [cell, filler].map((type) => unitBox(referenceCell(type).linear, divisions));
  const column = [1, 1 + 1 / divisions] as const;
  const [replaced, fillers] = [whole, split].map((mesh) => select(mesh, { x: column, y: column }).cells);
  const cells = [
    ...fillers.map((k) => split.cells[k]),
    ...whole.cells.filter((_, k) => !replaced.includes(k)),
  ];
  const sets = new Map<string, MeshSet>();
  const mesh = { ...whole, cells, sets };
  for (const name of whole.sets.keys())
    sets.set(name, select(mesh, { [name[0]]: name.endsWith("min") ? 1 : 2 }));
  return referenceCell(cell).order > 1 ? elevate(mesh) : mesh;
}

/**
 * A unit box, off the axis, whose cells have straight edges and no two sides parallel. With more
 * than one cell a side, its own sides stay flat. A surface in space is curved.
 */
export function distortedBox(specimen: Specimen, divisions: number): Mesh {
  const mesh = flatBox(specimen, divisions);
  return isSheet(specimen) ? curved(mesh) : mesh;
}

export function isSheet({ cell, analysis }: Specimen): boolean {
  return isSurfaceSetting({ cell: referenceCell(cell), analysis });
}

/** Into a saddle, so that every cell is warped. */
function curved(flat: Mesh): Mesh {
  const mesh = lift(flat);
  const { coordinates } = mesh;
  for (let k = 0; k < coordinates.length; k += 3) {
    const [x, y] = [coordinates[k] - 1.5, coordinates[k + 1] - 1.5];
    coordinates[k + 2] = 0.1 * x * x + 0.15 * x * y;
  }
  return mesh;
}

/** The same, with a surface's cells still in their plane. */
export function flatBox({ cell, filler }: Specimen, divisions: number): Mesh {
  const mesh = filler ? mixedBox(cell, filler, divisions) : unitBox(cell, divisions);
  const { dimension } = mesh;
  const vertices = mesh.coordinates.map((x, k) => {
    const onSide = Math.abs(Math.abs(x - 1.5) - 0.5) < 1e-9;
    return onSide && divisions > 1 ? x : x + (0.2 * scatter(k)) / divisions;
  });

  const coordinates = new Float64Array(vertices.length);
  for (const { type, nodes } of mesh.cells) {
    const reference = referenceCell(type);
    const linear = referenceCell(reference.linear);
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

/** Not the material's own fibres, so that a formulation that does not hand its points on is found out. */
export function siteOf({ analysis, material }: Pick<Specimen, "analysis" | "material">): Site {
  const direction =
    analysis === "3d" ? [0.48, 0.8, 0.36] : analysis === "axisymmetric" ? [0, 1, 0] : [0.6, 0.8, 0];
  return material.fibres.length > 0 ? { fibres: Float64Array.from(direction) } : {};
}

export function problemOn(
  mesh: Mesh,
  { formulation, analysis, material }: Specimen,
  constraints: readonly Constraint[] = [],
  loads: readonly Load[] = [],
): Problem {
  const { fibres } = siteOf({ analysis, material });
  const parts = [
    {
      material,
      cells: [...mesh.cells.keys()],
      fibres: fibres && Float64Array.from(mesh.cells.flatMap(() => [...fibres])),
    },
  ];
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
  return largestMagnitude(Array.from(expected, (x, k) => actual[k] - x)) / largestMagnitude(expected);
}
