import type { Signs } from "@isochor/diagnostics";
import type { Analysis, Fields } from "@isochor/kernel";
import type { Mesh } from "@isochor/mesh";

/** The body in equilibrium at one load factor. */
export interface State {
  /** The mesh that was solved on. It has no sets. */
  readonly mesh: Mesh;
  /** Node by node. */
  readonly displacement: Float64Array;
  /** Internal minus external force, node by node. */
  readonly reaction: Float64Array;
  /** The applied forces, node by node: those that keep their direction, and pressures. */
  readonly loads: { readonly dead: Float64Array; readonly follower: Float64Array };
  readonly fields: Fields;
  /** If there are obstacles, node by node: their force on the body, and its normal part per deformed area. */
  readonly contact?: { readonly force: Float64Array; readonly pressure: Float64Array };
  /** At a critical point. */
  readonly modes?: CriticalPoint["modes"];
}

/** A place on the load path. */
export interface Moment {
  /** The share of the full load, from 0 to 1. A second stage takes it from 1 to 2, and so on. */
  readonly loadFactor: number;
  /** This and the stage's name are given if the model has several stages, an amplitude or a viscous material. */
  readonly time?: number;
  readonly stage?: string;
}

export interface Step extends Moment {
  readonly probes: Record<string, number[]>;
  /** The loads times their displacements, and the prescribed displacements times their reactions. */
  readonly work: { readonly loads: number; readonly constraints: number };
  /**
   * If the model watches its stability: how many eigenvalues of the constrained tangent are negative. An unsymmetric
   * tangent only tells whether that number is odd, as 1 or 0.
   */
  readonly unstableModes?: number;
  /** Set if the step ends at a critical point. */
  readonly critical?: CriticalPoint["kind"];
  /** Newton iterations, those of increments that were cut included. */
  readonly iterations: number;
  /** Of the tangent: fewer than the iterations where an old factor was kept as a preconditioner. */
  readonly factorisations: number;
  /** Of GMRES. */
  readonly linearIterations: number;
  /** How often the increment was halved. */
  readonly cuts: number;
  /** The relative residuals of its last increment. */
  readonly residuals: readonly number[];
}

/** A state at which the tangent is singular. */
export interface CriticalPoint extends Moment {
  /** At a limit point the load factor turns back. At a bifurcation another path crosses this one. */
  readonly kind: "limit" | "bifurcation";
  readonly probes: Record<string, number[]>;
  /** How many modes it has, up to six. */
  readonly multiplicity: number;
  /** Displacements, node by node, whose largest is 1. Left out only if the options leave out the state. */
  readonly modes?: readonly Float64Array[];
}

/** Something wrong that a result shows of itself. */
export interface Finding {
  readonly kind: "locking" | "softness" | "checkerboard" | "hourglassing";
  /** For locking, the stiffness over the cure's, less 1; for softness, 1 less that. For the others, the sign that gave it away. */
  readonly measure: number;
  /** The formulation to use. */
  readonly instead: string;
  /** The evidence and the cure. */
  readonly message: string;
}

/** Plain data. If the solve stopped short, everything in it is of the load that it reached. */
export interface Result extends Moment {
  readonly converged: boolean;
  /** At what load the solve stopped, and why. */
  readonly failure?: string;
  readonly analysis: Analysis;
  readonly formulation: string;
  /** Which member of its family, where the formulation chooses. */
  readonly variant?: string;
  /** The cell type; several are joined by "+". */
  readonly cell: string;
  /** The unknowns that are not condensed in a cell, prescribed ones included. */
  readonly dofs: number;
  readonly iterations: number;
  readonly seconds: number;
  readonly probes: Record<string, number[]>;
  readonly steps: readonly Step[];
  /** In the order of the path, if the model watches its stability. */
  readonly criticalPoints?: readonly CriticalPoint[];
  readonly signs: Signs;
  readonly findings: readonly Finding[];
  /** With the findings' messages. */
  readonly warnings: readonly string[];
  /** Left out only if the options say so. */
  readonly state?: State;
}
