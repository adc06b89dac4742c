import type { Material } from "@isochor/materials";
import type { Facet, Mesh } from "@isochor/mesh";
import type { Amplitude } from "./amplitude.ts";
import type { Analysis } from "./analysis.ts";
import type { Formulation } from "./formulation.ts";

/** Loads and prescribed displacements, which one unit of the load factor takes to their full values. */
export interface Stage {
  /** Of two on one node in one direction, the later counts. */
  readonly constraints: readonly Constraint[];
  readonly loads?: readonly Load[];
}

/** A boundary value problem. Its own stage runs from load factor 0 to 1, the next from 1 to 2, and so on. */
export interface Problem extends Stage {
  /** With positive Jacobians, as `checkMesh` leaves it. */
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  /** Of plane analyses; default 1. */
  readonly thickness?: number;
  readonly formulation: Formulation;
  /** Every cell belongs to exactly one. */
  readonly parts: readonly Part[];
  /** Each lists all that acts in it. */
  readonly laterStages?: readonly Stage[];
}

export interface Part {
  readonly material: Material;
  /** In place of the problem's. */
  readonly thickness?: number;
  /** In place of the material's: for each of `cells`, the unit direction of each family. */
  readonly fibres?: Float64Array;
  readonly cells: readonly number[];
}

export interface Constraint {
  readonly node: number;
  /** 0, 1 or 2 for x, y or z. */
  readonly direction: number;
  /** Left out, the node stays where the stage finds it. */
  readonly displacement?: number;
  /** Default: a ramp from where the stage finds the node. */
  readonly amplitude?: Amplitude;
}

/** A vector, or one for each undeformed position. */
export type Density = readonly number[] | ((position: readonly number[]) => readonly number[]);

/** Without an amplitude, it is ramped from zero. */
export type Load = { readonly amplitude?: Amplitude } /** Dead, per reference area. */ & (
  | { readonly facets: readonly Facet[]; readonly traction: Density }
  /** Per deformed area; positive pushes on the body. */
  | { readonly facets: readonly Facet[]; readonly pressure: number }
  /** The same, per deformed length of an edge in a plane analysis. */
  | { readonly facets: readonly Facet[]; readonly linePressure: number }
  /** Dead, on each of the nodes. */
  | { readonly nodes: readonly number[]; readonly force: readonly number[] }
  /** Dead, per reference volume. */
  | { readonly cells: readonly number[]; readonly bodyForce: Density }
);

/** The problem has no unique solution, or cannot be set up. The message gives the cure. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";
  /** The part of the problem to change. */
  readonly key: "mesh" | "formulation" | "constraints";
  /** From 0. */
  readonly stage: number;

  constructor(key: ProblemError["key"], message: string, stage = 0) {
    super(message);
    this.key = key;
    this.stage = stage;
  }
}
