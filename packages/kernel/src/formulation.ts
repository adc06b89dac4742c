import type { Material, Response, Site } from "@isochor/materials";
import type { Quadrature, ReferenceCell } from "@isochor/mesh";
import type { Tensor2 } from "@isochor/tensor";
import type { Analysis } from "./analysis.ts";

/**
 * All that the kernel knows of a formulation. It declares its fields and gives the gradient and
 * Hessian of its functional at each point; the kernel numbers, condenses, assembles and solves.
 */
export interface Formulation {
  readonly name: string;
  readonly family: string;
  /** One line for lists and reports. */
  readonly summary: string;
  /** Set if it is for surfaces in space: triangles or quadrilaterals in the analysis `3d`. No other is offered them. */
  readonly forSurfaces?: boolean;
  /**
   * Why it cannot be used here, to follow its name ("needs quadrilaterals"); nothing if it can.
   * `mix` has every type of cell in the body, for a formulation that takes some only beside others.
   */
  misfit(setting: Setting, mix?: readonly ReferenceCell[]): string | undefined;
  /** The law that it solves with, if that is its own extension of the material to compressible states. */
  lawOf?(material: Material): Material;
  /** Called once for each cell type and material of a body. */
  element(setting: Setting, declare: (field: FieldSpec) => Field): Element;
}

export interface Setting {
  readonly cell: ReferenceCell;
  readonly analysis: Analysis;
  readonly material: Material;
}

/** A scalar unknown field beside the displacement. */
export interface FieldSpec {
  readonly name: string;
  /**
   * - `constant`, `linear`: a polynomial in the cell's reference coordinates, discontinuous.
   * - `continuous`: interpolated from the vertices; it may jump between materials.
   * - `pointwise`: one unknown at each point of `Cell.points`.
   * - `director`: on a surface, the change of `Cell.directors`, three numbers a node, to be read from `Cell.values`.
   *   It is global, and declared first. Materials share it, constraints may hold it, and moments act on it.
   * - A function: the values of a discontinuous basis, of order one in size, at reference coordinates.
   */
  readonly space: "constant" | "linear" | "continuous" | "pointwise" | "director" | Basis;
  /** Sets the field's scale, so that a solve takes the same course in any units. */
  readonly unit: "stress" | "length" | "one";
  /**
   * - `condensed`: eliminated in each cell; the block of all such fields must be invertible.
   * - `multiplier`: in the global system, where its diagonal is negative or zero.
   * - `global`: in the global system.
   */
  readonly role: "condensed" | "multiplier" | "global";
  /** Its value at rest; default 0. A basis function of your own must start with the constant 1. */
  readonly atRest?: number;
  /** For a constant, condensed field that is the amplitude of a displacement inside the cell, such as a bubble. */
  readonly displaces?: { readonly direction: number; shape(xi: readonly number[]): number };
}

export type Basis = (xi: readonly number[]) => readonly number[];

/** The handle of a declared field. */
export type Field = number & { readonly brand: "Field" };

export interface Element {
  /** Which member of the family this is, where the setting decides. */
  readonly variant?: string;
  /** What it is known to get wrong in this setting, as a warning to its user, to follow its name. */
  readonly caveat?: string;
  /** The values at rest of what each point remembers from one step to the next, besides what its law does. */
  readonly history?: readonly number[];
  /** Set if its equations come from no functional. Its tangent is then added up whole, and factored as LU, as an unsymmetric law's is. */
  readonly unsymmetric?: boolean;
  /** Set if it may have no stiffness until it is stressed. Newton's first updates are then searched for their length. */
  readonly slack?: boolean;
  /** The rule of `Cell.points`, in place of the standard one. */
  readonly quadrature?: Quadrature;
  /** The rule of `Cell.extraPoints`. */
  readonly extraQuadrature?: Quadrature;
  /** Adds the cell's residual and, if `cell.withTangent`, its tangent. A NaN rejects the state. */
  evaluate(cell: Cell): void;
  /** Writes the Cauchy stress at one of `cell.points`. It may put the F that its law sees in `point.F`, and in
   * plane stress or on a surface must give it the stretch through the thickness. */
  stress(point: Point, out: Tensor2, cell: Cell): void;
}

/** The cell in hand. The kernel reuses this object and its points for the next one. */
export interface Cell {
  /** As standard, k + 1 Gauss points a direction for order k, or on a simplex or a wedge a rule of degree 2k. */
  readonly points: readonly Point[];
  readonly extraPoints: readonly Point[];
  /** Undeformed positions, node by node. */
  readonly coordinates: Float64Array;
  /** Undeformed, in a plane analysis or on a surface. */
  readonly thickness: number;
  /** If a field is a director's: the surface's undeformed unit normal at each node, which neighbours share. */
  readonly directors: Float64Array;
  readonly withTangent: boolean;
  /**
   * For a functional that is no sum over points of F and the fields. `values` has the nodes' displacements, then each
   * field's coefficients as declared, the condensed fields last. Add the first derivatives by them to `residual`, and
   * the second to `tangent`, row by row; its lower triangle will do if it is symmetric.
   */
  readonly values: Float64Array;
  readonly residual: Float64Array;
  readonly tangent: Float64Array;
}

/**
 * A quadrature point. Hand it to the material as its site: in `Cell.points`, a law with history keeps what its last
 * call leaves. The `add` methods take densities, and weight them by the point's volume.
 */
export interface Point extends Site {
  readonly xi: readonly number[];
  /** The reference volume it stands for, thickness or circumference included. */
  readonly volume: number;
  /**
   * The deformation gradient. In 2D, F[8] is the hoop stretch in axisymmetry and otherwise 1. On a surface it takes
   * `normal` to the deformed unit normal, and derivatives by it count only along the surface.
   */
  readonly F: Tensor2;
  /** On a surface, the undeformed unit normal. */
  readonly normal: Float64Array;
  /** det F, as the kernel handed it over. */
  readonly J: number;
  /** The history at the last converged step. */
  readonly committed: Float64Array;
  /** The history at this trial state: kept if the step converges, dropped if it is cut. */
  readonly history: Float64Array;
  value(field: Field): number;
  /** The first and second derivatives by F. */
  addStress(response: Response): void;
  /** The derivative by a field. */
  addResidual(field: Field, derivative: number): void;
  /**
   * The second derivative by a field and by F. In an unsymmetric element it is that of the field's residual by F,
   * and `transposed` that of the stress by the field.
   */
  addCoupling(field: Field, derivative: Tensor2, transposed?: Tensor2): void;
  /**
   * The second derivative by two fields; give each pair once. In an unsymmetric element it is that of the first's
   * residual by the second, and `transposed` the reverse.
   */
  addTangent(first: Field, second: Field, derivative: number, transposed?: number): void;
}
