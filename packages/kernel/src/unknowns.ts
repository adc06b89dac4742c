import { type Mesh, nodeCount } from "@isochor/mesh";
import { dimensionOf } from "./analysis.ts";
import { restCoefficient } from "./cells/layout.ts";
import type { Region } from "./cells/region.ts";
import type { Setting } from "./formulation.ts";
import type { Constraint } from "./problem.ts";
import { type Supports, supportsOf } from "./supports.ts";

/** Every unknown of a body. The nodes' displacements come first, in the mesh's order. */
export interface Unknowns extends Supports {
  readonly count: number;
  readonly displacements: number;
  /** Those and the changes of any directors, which come next in the same order. */
  readonly vectors: number;
  /** Those that are not condensed in a cell, prescribed ones included. */
  readonly global: number;
  readonly atRest: Float64Array;
  /** The size of a change that strains a cell by about one. */
  readonly scale: Float64Array;
  /** Turns each residual into a force, so that all fields can share one norm. */
  readonly weight: Float64Array;
  /** For a multiplier, its cells' volume over their shear modulus: its diagonal if K were μ. Else 0. */
  readonly compliance: Float64Array;
  /** Each unknown's row in the global system; -1 if it is prescribed or condensed. */
  readonly equation: Int32Array;
  readonly equations: number;
}

/** Numbers the unknowns, and fills each region's `unknowns` with its cells' numbers. */
export function numberUnknowns(
  mesh: Mesh,
  regions: readonly Region[],
  constraints: readonly Constraint[],
): Unknowns {
  const displacements = nodeCount(mesh) * mesh.dimension;
  for (const region of regions) numberVectors(mesh, region);
  const vectors = displacements + (regions[0].tables.directors?.length ?? 0);
  const global = numberFields(mesh, regions, vectors, false);
  const count = numberFields(mesh, regions, global, true);

  const supports = supportsOf(constraints, mesh.dimension);
  const held = new Set(supports.prescribed);
  const equation = new Int32Array(count).fill(-1);
  let equations = 0;
  // In the order of the cells, so that the rows that one cell touches are close in memory.
  for (const { unknowns } of regions) {
    for (const unknown of unknowns) {
      if (unknown < global && equation[unknown] < 0 && !held.has(unknown)) equation[unknown] = equations++;
    }
  }
  return {
    count,
    displacements,
    vectors,
    global,
    ...scaleUnknowns(regions, count),
    ...supports,
    equation,
    equations,
  };
}

function numberVectors({ cells, dimension, coordinates }: Mesh, region: Region): void {
  const { unknowns, layout } = region;
  region.cells.forEach((cell, index) => {
    let at = index * layout.size;
    for (const node of cells[cell].nodes) {
      for (let i = 0; i < dimension; i++) unknowns[at++] = node * dimension + i;
    }
    for (; at < index * layout.size + layout.vectors; at++)
      unknowns[at] = unknowns[at - layout.displacements] + coordinates.length;
  });
}

function numberFields(mesh: Mesh, regions: readonly Region[], first: number, condensed: boolean): number {
  let next = first;
  const numbersAtNodes = new Map<string, Int32Array>();
  for (const { layout, cells, unknowns, part } of regions) {
    for (const { name, role, space, start, count } of layout.fields) {
      if ((role === "condensed") !== condensed || space === "director") continue;
      const key = `${part} ${name}`;
      if (space === "continuous" && !numbersAtNodes.has(key)) {
        numbersAtNodes.set(key, new Int32Array(nodeCount(mesh)).fill(-1));
      }
      const atNodes = space === "continuous" ? numbersAtNodes.get(key) : undefined;
      cells.forEach((cell, index) => {
        const { nodes } = mesh.cells[cell];
        for (let k = 0; k < count; k++) {
          if (atNodes && atNodes[nodes[k]] < 0) atNodes[nodes[k]] = next++;
          unknowns[index * layout.size + start + k] = atNodes ? atNodes[nodes[k]] : next++;
        }
      });
    }
  }
  return next;
}

function scaleUnknowns(
  regions: readonly Region[],
  count: number,
): Pick<Unknowns, "atRest" | "scale" | "weight" | "compliance"> {
  const [atRest, scale, weight, compliance] = Array.from({ length: 4 }, () => new Float64Array(count));
  for (const region of regions) {
    const { layout, unknowns, setting } = region;
    const { shearModulus } = setting.material;
    for (let index = 0; index < region.cells.length; index++) {
      region.moveTo(index);
      const length = extent(region.coordinates, setting);
      const volume = region.points.reduce((sum, point) => sum + point.volume, 0);
      const at = index * layout.size;
      for (let k = 0; k < layout.displacements; k++) {
        scale[unknowns[at + k]] = length;
        weight[unknowns[at + k]] = 1;
      }
      for (const field of layout.fields) {
        for (let k = 0; k < field.count; k++) {
          const unknown = unknowns[at + field.start + k];
          atRest[unknown] = restCoefficient(field, k);
          scale[unknown] = field.unit === "stress" ? shearModulus : field.unit === "length" ? length : 1;
          weight[unknown] = scale[unknown] / length;
          if (field.role === "multiplier") compliance[unknown] += volume / shearModulus;
        }
      }
    }
  }
  return { atRest, scale, weight, compliance };
}

/** The geometric mean of the sides of a cell's bounding box; on a surface, of the two longest. */
export function extent(coordinates: Float64Array, { cell, analysis }: Setting): number {
  const dimension = dimensionOf(analysis);
  const sides: number[] = [];
  for (let axis = 0; axis < dimension; axis++) {
    let low = Number.POSITIVE_INFINITY;
    let high = Number.NEGATIVE_INFINITY;
    for (let k = axis; k < coordinates.length; k += dimension) {
      low = Math.min(low, coordinates[k]);
      high = Math.max(high, coordinates[k]);
    }
    sides.push(high - low);
  }
  if (cell.dimension < dimension) sides.sort((a, b) => b - a).pop();
  return sides.reduce((product, side) => product * side) ** (1 / cell.dimension);
}

/** Picks, for each row of the global system, its unknown's value. */
export function byEquation({ equation, equations }: Unknowns, values: Float64Array): Float64Array {
  const picked = new Float64Array(equations);
  for (let unknown = 0; unknown < equation.length; unknown++) {
    if (equation[unknown] >= 0) picked[equation[unknown]] = values[unknown];
  }
  return picked;
}
