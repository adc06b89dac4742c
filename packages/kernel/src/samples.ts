import { type InternalVariable, internalVariables, type Memory } from "@isochor/materials";
import { isSurface } from "@isochor/mesh";
import { apply, cofactor, determinant, tensor2 } from "@isochor/tensor";
import type { Body } from "./body.ts";
import { interpolate } from "./cells/interpolate.ts";
import type { Region } from "./cells/region.ts";
import type { Point } from "./formulation.ts";
import { internalVariablesOf } from "./history.ts";
import { isSurfaceSetting } from "./misfit.ts";
import type { Problem } from "./problem.ts";

/** Where the six stresses sit in a tensor, and the other way round. */
export const STRESS_ENTRIES = [0, 4, 8, 1, 5, 2];
export const FULL_STRESS = [0, 3, 5, 3, 1, 4, 5, 4, 2];

/** Those that any of the body's laws has, and zero where a law has not. A back stress has a stress's six numbers. */
export type InternalValues = { readonly [Name in InternalVariable]?: Float64Array };

/** What an element and its law give at each point. */
export type Readings = Pick<Samples, "deformation" | "stress" | "thickness" | InternalVariable>;

/** The state at the quadrature points. Those of cell c run from `start[c]` to `start[c + 1]`. */
export interface Samples extends InternalValues {
  readonly start: Int32Array;
  /** The reference volume that each stands for. */
  readonly volume: Float64Array;
  /** Undeformed. */
  readonly coordinates: Float64Array;
  /** F, nine numbers a point. */
  readonly deformation: Float64Array;
  /** Cauchy stress, six numbers a point: xx, yy, zz, xy, yz, xz. In axisymmetry zz is the hoop stress. */
  readonly stress: Float64Array;
  /** The deformed thickness, in plane stress and on a surface. */
  readonly thickness?: Float64Array;
}

const cauchy = tensor2();

export function thins({ analysis, mesh }: Problem): boolean {
  return analysis === "plane-stress" || isSurface(mesh);
}

/** On a surface, the ratio of volumes over that of areas. */
function thicknessStretch({ setting }: Region, { F, normal }: Point): number {
  return isSurfaceSetting(setting) ? determinant(F) / Math.hypot(...apply(cofactor(F), normal)) : F[8];
}

/** Writes the stress and F at the points of a region's `index`th cell, from point `first` on. */
export function sampleCell(
  region: Region,
  index: number,
  state: Float64Array,
  out: Readings,
  first: number,
): void {
  const { points, element } = region;
  const variables = Object.entries(region.setting.material.history?.variables ?? {});
  region.deform(index, state);
  region.withTangent = false;
  for (let q = 0; q < points.length; q++) {
    element.stress(points[q], cauchy, region);
    for (let k = 0; k < 6; k++) out.stress[6 * (first + q) + k] = cauchy[STRESS_ENTRIES[k]];
    out.deformation.set(points[q].F, 9 * (first + q));
    if (out.thickness)
      out.thickness[first + q] = region.tables.thickness * thicknessStretch(region, points[q]);
    for (const [name, read] of variables) {
      const values = read((points[q].memory as Memory).committed);
      out[name as InternalVariable]?.set(values, values.length * (first + q));
    }
  }
}

export function emptyReadings(body: Body, count: number): Readings {
  const zeros = (width: number): Float64Array => new Float64Array(width * count);
  return {
    deformation: zeros(9),
    stress: zeros(6),
    ...(thins(body.problem) && { thickness: zeros(1) }),
    ...Object.fromEntries(internalVariablesOf(body).map((name) => [name, zeros(internalVariables[name])])),
  };
}

export function sample(body: Body, state: Float64Array): Samples {
  const { problem, regions } = body;
  const { cells, dimension } = problem.mesh;
  const start = new Int32Array(cells.length + 1);
  for (const region of regions) for (const cell of region.cells) start[cell + 1] = region.points.length;
  for (let cell = 0; cell < cells.length; cell++) start[cell + 1] += start[cell];
  const [volume, coordinates] = [1, dimension].map((width) => new Float64Array(width * start[cells.length]));
  const samples = { start, volume, coordinates, ...emptyReadings(body, volume.length) };
  for (const region of regions) {
    region.cells.forEach((cell, index) => {
      sampleCell(region, index, state, samples, start[cell]);
      region.points.forEach((point, q) => {
        volume[start[cell] + q] = point.volume;
        interpolate(point.shapeValues, region.coordinates, dimension, coordinates, start[cell] + q);
      });
    });
  }
  return samples;
}
