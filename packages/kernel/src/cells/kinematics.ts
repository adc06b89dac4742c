import type { Quadrature } from "@isochor/mesh";
import type { Tensor2 } from "@isochor/tensor";
import { dimensionOf } from "../analysis.ts";
import type { Setting } from "../formulation.ts";
import { isSurfaceSetting } from "../misfit.ts";
import { limits, routines, scratch } from "./scratch.ts";

/** The index of the constant 1 among the functions that a tensor can be projected against. */
export const CONSTANT = 0;
export const SHAPE_FUNCTIONS = 1;

let inUse: Kinematics | undefined;

/** The linear map from a cell's nodal displacements to F at some of its points, and its transpose. */
export class Kinematics {
  /** By point. */
  readonly shapeValues: readonly Float64Array[];
  /** The index of the first of the caller's own functions. */
  readonly ownFunctions: number;
  /** Points are worked on in pairs. An odd one out is paired with itself, at no weight. */
  readonly paddedCount: number;
  private readonly setting: Setting;
  private readonly thickness: number;
  private readonly table: Float64Array;

  /** `functions` gives the values of further functions at each point. */
  constructor(
    setting: Setting,
    thickness: number,
    { points, weights }: Quadrature,
    functions: readonly number[][] = [],
  ) {
    const { cell } = setting;
    const { dimension, nodes } = cell;
    this.setting = setting;
    this.thickness = thickness;
    this.shapeValues = points.map((xi) => cell.values(xi));
    this.ownFunctions = SHAPE_FUNCTIONS + nodes.length;
    this.paddedCount = points.length + (points.length % 2);

    const padded = Array.from({ length: this.paddedCount }, (_, q) => Math.min(q, points.length - 1));
    const gradients = points.map((xi) => cell.gradients(xi));
    const pairs = padded.filter((_, q) => q % 2 === 0).map((_, pair) => padded.slice(2 * pair, 2 * pair + 2));
    this.table = Float64Array.from([
      ...padded.map((_, q) => weights[q] ?? 0),
      ...nodes.flatMap((_, a) =>
        pairs.flatMap((pair) =>
          [0, 1, 2].flatMap((j) => pair.map((q) => (j < dimension ? gradients[q][a * dimension + j] : 0))),
        ),
      ),
      ...padded.map(() => 1),
      ...nodes.flatMap((_, a) => padded.map((q) => this.shapeValues[q][a])),
      ...functions.flatMap((values) => padded.map((q) => values[q])),
    ]);
    checkLimit("points", points.length, limits.points);
    checkLimit("values of functions", this.table.length, limits.tableEntries);
  }

  /** Finds the gradients and the volumes of the cell whose nodes are in `scratch.coordinates`. */
  place(): void {
    if (inUse !== this) {
      const { cell, analysis } = this.setting;
      routines.configure(
        dimensionOf(analysis),
        isSurfaceSetting(this.setting),
        analysis === "axisymmetric",
        cell.nodes.length,
        this.paddedCount / 2,
        this.thickness,
      );
      scratch.table.set(this.table);
      inUse = this;
    }
    routines.place();
  }

  /** Where `routines.deform` writes a point's F. */
  deformation(point: number): Tensor2 {
    return scratch.deformations.subarray(9 * point, 9 * point + 9);
  }

  /** Where in `scratch.tensors` a point's tensor of one slot starts. */
  tensorStart(slot: number, point: number): number {
    return 9 * (slot * this.paddedCount + point);
  }
}

export function checkLimit(what: string, count: number, limit: number): void {
  if (count > limit)
    throw new RangeError(`The formulation gives a cell ${count} ${what}, and the limit is ${limit}.`);
}
