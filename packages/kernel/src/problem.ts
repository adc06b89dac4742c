import type { Material } from "@isochor/materials";
import type { Facet, Mesh } from "@isochor/mesh";
import type { Analysis } from "./analysis.ts";
import type { Formulation } from "./formulation.ts";

/** A boundary value problem at full load. Loads and prescribed displacements are ramped together. */
export interface Problem {
  /** With positive Jacobians, as `checkMesh` leaves it. */
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  /** Of plane analyses; default 1. */
  readonly thickness?: number;
  readonly formulation: Formulation;
  /** Every cell belongs to exactly one. */
  readonly parts: readonly Part[];
  readonly constraints: readonly Constraint[];
  readonly loads?: readonly Load[];
}

export interface Part {
  readonly material: Material;
  readonly cells: readonly number[];
}

export interface Constraint {
  readonly node: number;
  /** 0, 1 or 2 for x, y or z. */
  readonly direction: number;
  readonly displacement: number;
}

/** A vector, or one for each undeformed position. */
export type Density = readonly number[] | ((position: readonly number[]) => readonly number[]);

export type Load =
  /** Dead, per reference area. */
  | { readonly facets: readonly Facet[]; readonly traction: Density }
  /** Per deformed area; positive pushes on the body. */
  | { readonly facets: readonly Facet[]; readonly pressure: number }
  /** Dead, on each of the nodes. */
  | { readonly nodes: readonly number[]; readonly force: readonly number[] }
  /** Dead, per reference volume. */
  | { readonly cells: readonly number[]; readonly bodyForce: Density };

/** The problem has no unique solution, or cannot be set up. The message gives the cure. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  /** The part of the problem to change. */
  readonly key: "mesh" | "formulation" | "constraints";

  constructor(key: ProblemError["key"], message: string) {
    super(message);
    this.key = key;
  }
}
