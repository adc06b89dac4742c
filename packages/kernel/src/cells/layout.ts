import { type Quadrature, quadrature, type ReferenceCell, referenceCell } from "@isochor/mesh";
import { dimensionOf } from "../analysis.ts";
import type { FieldSpec, Setting } from "../formulation.ts";

/** The order of a cell's unknowns: displacements, then the other global fields, then the condensed. */
export interface Layout {
  readonly displacements: number;
  /** Those and the director's, which come next. */
  readonly vectors: number;
  /** How many reach the global system. */
  readonly kept: number;
  readonly size: number;
  /** In the order of their handles. */
  readonly fields: readonly PlacedField[];
}

export interface PlacedField extends FieldSpec {
  readonly start: number;
  readonly count: number;
}

/** The basis functions that are not zero at a point, and the first unknown that they multiply. */
export interface BasisAtPoint {
  readonly start: number;
  readonly values: Float64Array;
}

export function standardQuadrature({ shape, order }: ReferenceCell): Quadrature {
  return quadrature(shape, 2 * order);
}

export function layOut(
  { cell, analysis }: Setting,
  specs: readonly FieldSpec[],
  { points }: Quadrature,
): Layout {
  const displacements = cell.nodes.length * dimensionOf(analysis);
  const fields: PlacedField[] = [];
  let size = displacements;
  const place = (condensed: boolean): number => {
    specs.forEach((spec, handle) => {
      if ((spec.role === "condensed") !== condensed) return;
      if (condensed && spec.space === "continuous") {
        throw new Error(`The field "${spec.name}" is continuous, so it cannot be condensed in a cell.`);
      }
      if (spec.space === "director" && (handle > 0 || spec.role !== "global"))
        throw new Error(`The field "${spec.name}" is a director, so it must be global, and declared first.`);
      const count = spec.space === "pointwise" ? points.length : basis(cell, spec, points[0]).length;
      fields[handle] = { ...spec, start: size, count };
      size += count;
    });
    return size;
  };
  const vectors = specs[0]?.space === "director" ? 2 * displacements : displacements;
  return { displacements, vectors, kept: place(false), size: place(true), fields };
}

export function basisAt(
  cell: ReferenceCell,
  field: PlacedField,
  xi: readonly number[],
  point: number,
): BasisAtPoint {
  return {
    start: field.start + (field.space === "pointwise" ? point : 0),
    values: Float64Array.from(basis(cell, field, xi)),
  };
}

/** The coefficient that gives a field its value at rest. */
export function restCoefficient({ space, atRest = 0 }: FieldSpec, index: number): number {
  return index === 0 || space === "continuous" || space === "pointwise" ? atRest : 0;
}

function basis(cell: ReferenceCell, { space }: FieldSpec, xi: readonly number[]): ArrayLike<number> {
  switch (space) {
    case "constant":
    case "pointwise":
      return [1];
    case "linear":
      return [1, ...xi];
    case "continuous":
      return referenceCell(cell.linear).values(xi);
    case "director":
      return new Float64Array(3 * cell.nodes.length);
    default:
      return space(xi);
  }
}
