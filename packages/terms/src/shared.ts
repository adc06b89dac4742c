import type { Basis, Element, Field, FieldSpec } from "@isochor/kernel";
import { type Material, response } from "@isochor/materials";
import type { ReferenceCell } from "@isochor/mesh";
import { cauchyFromPiola } from "@isochor/tensor";

export type Declare = (field: FieldSpec) => Field;

export function isProduct({ shape }: ReferenceCell): boolean {
  return shape === "quadrilateral" || shape === "hexahedron";
}

/** Adds to whatever caveat the element has already. */
export function withCaveat(element: Element, caveat: string | undefined): Element {
  return caveat
    ? { ...element, caveat: element.caveat ? `${element.caveat}; and it ${caveat}` : caveat }
    : element;
}

/** The reason that a formulation gives for a cell of another type. */
export function needsCells(types: readonly string[]): string {
  return `needs ${types.join(", ").replace(/, (?=\w+$)/, " or ")} cells`;
}

/** The polynomials of one order below the displacement's. */
export function discontinuousSpace({ order }: ReferenceCell): "constant" | "linear" {
  return order === 1 ? "constant" : "linear";
}

/** The products of any of the reference coordinates but those of the given axes, starting with 1. */
export function multilinear(...without: number[]): Basis {
  return (xi) => {
    const terms = [1];
    for (const [axis, x] of xi.entries())
      if (!without.includes(axis)) terms.push(...terms.map((term) => term * x));
    return terms;
  };
}

/** The stress of an element whose field `p` is the mean stress that U(J) would give. */
export function lawStress(material: Material, p: Field): Element["stress"] {
  const law = response();
  return (point, out) => {
    material.distortional(point.F, law, point.value(p), 0, false, point);
    cauchyFromPiola(law.stress, point.F, out);
  };
}
