import type { Material } from "@isochor/materials";
import type { Facet, Mesh } from "@isochor/mesh";
import type { Amplitude } from "./amplitude.ts";
import type { Analysis } from "./analysis.ts";
import type { ObstacleShape } from "./contact/shape.ts";
import type { Formulation } from "./formulation.ts";

/** Loads and prescribed displacements, which one unit of the load factor takes to their full values. */
export interface Stage {
  /** One that later ones on its node already decide is dropped. */
  readonly constraints: readonly Constraint[];
  readonly loads?: readonly Load[];
  /** An obstacle is displaced by the sum of its own. */
  readonly moves?: readonly Move[];
  /** The time that the materials feel it to take; default 1. It must be 0 for arc length. */
  readonly duration?: number;
}

/** A boundary value problem. Its own stage runs from load factor 0 to 1, the next from 1 to 2, and so on. */
export interface Problem extends Stage {
  /** With positive Jacobians, as `checkMesh` leaves it. */
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  /** Of plane analyses and surfaces; default 1. */
  readonly thickness?: number;
  readonly formulation: Formulation;
  /** Every cell belongs to exactly one. */
  readonly parts: readonly Part[];
  readonly obstacles?: readonly Obstacle[];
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
  /** 0, 1 or 2 for x, y or z; or a vector. */
  readonly direction: number | readonly number[];
  /**
   * In full, or as a function of the amplitude's factor and, for a director, of where that points at rest. Left out,
   * the node stays where the stage finds it.
   */
  readonly displacement?: number | ((factor: number, director?: readonly number[]) => number);
  /** Set if it holds the node's director, should there be one, and not its position. A mirror's normal is `direction`. */
  readonly director?: "clamped" | "mirrored";
  /** Default: a ramp from where the stage finds the node. */
  readonly amplitude?: Amplitude;
}

/** A rigid shape that a part of the surface may not enter. */
export interface Obstacle {
  readonly shape: ObstacleShape;
  readonly facets: readonly Facet[];
  /** Coulomb's coefficient; default 0. */
  readonly friction?: number;
}

export interface Move {
  /** Index into the problem's obstacles. */
  readonly obstacle: number;
  readonly displacement: readonly number[];
  readonly amplitude?: Amplitude;
}

/** A vector, or one for each undeformed position. */
export type Density = readonly number[] | ((position: readonly number[]) => readonly number[]);

/** Without an amplitude, it is ramped from zero. */
export type Load = { readonly amplitude?: Amplitude } /** Dead, per reference area. */ & (
  | { readonly facets: readonly Facet[]; readonly traction: Density }
  /** Per deformed area; positive pushes on the body, or on a surface's `FACE` along its normal. */
  | { readonly facets: readonly Facet[]; readonly pressure: number }
  /** The same, per deformed length of an edge in a plane analysis. */
  | { readonly facets: readonly Facet[]; readonly linePressure: number }
  /** On directors, per reference length of a surface's edge, about an axis that keeps its direction. */
  | { readonly facets: readonly Facet[]; readonly moment: readonly number[] }
  /** Dead, on each of the nodes. */
  | { readonly nodes: readonly number[]; readonly force: readonly number[] }
  /** Dead, per reference volume. */
  | { readonly cells: readonly number[]; readonly bodyForce: Density }
  /** ρω², with the density of the undeformed body, about an axis through a point. Both have three components. */
  | {
      readonly cells: readonly number[];
      readonly centrifugal: number;
      readonly axis: readonly number[];
      readonly through: readonly number[];
    }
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
