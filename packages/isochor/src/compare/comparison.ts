import type { Signs } from "@isochor/diagnostics";
import type { Analysis } from "@isochor/kernel";
import type { Mesh } from "@isochor/mesh";
import type { Model } from "../model/model.ts";

/** A problem whose answer is known. */
export interface Benchmark {
  readonly name: string;
  readonly title: string;
  /** The body, the material and the load, in a sentence. */
  readonly description: string;
  /** Its `formulation`, if it has one, only sets that formulation's options. */
  readonly model: Omit<Model, "mesh">;
  /** The same nodes, joined into different cells. Each formulation runs on all that it fits. */
  readonly meshes: readonly Model["mesh"][];
  /** Further ones, each for the formulations of these names alone. */
  readonly furtherMeshes?: readonly {
    readonly mesh: Model["mesh"];
    readonly formulations: readonly string[];
  }[];
  readonly quantity: Quantity;
  /** Whether an element that is too stiff gives less of the quantity, or more. */
  readonly stiffGives: "less" | "more";
  readonly reference: Reference;
}

/** `offset + scale ×` one component of a probe. */
export interface Quantity {
  readonly label: string;
  readonly probe: string;
  readonly component: number;
  /** Default 1. */
  readonly scale?: number;
  /** Default 0. */
  readonly offset?: number;
}

export interface CurvePoint {
  readonly loadFactor: number;
  /** If the model has several stages, an amplitude or a viscous material. */
  readonly time?: number;
  readonly value: number;
}

export interface Reference {
  /** The quantity at full load, or at the greatest of a history. */
  readonly value: number;
  /** The author and year, the closed form, or the run that it comes from. */
  readonly source: string;
  /** The quantity on the way there, wherever it is known. */
  readonly curve: readonly CurvePoint[];
}

export type Verdict = "ok" | "locks" | "checkerboards" | "hourglasses" | "failed";

export interface Run {
  readonly problem: string;
  readonly formulation: string;
  readonly family: string;
  readonly variant?: string;
  readonly cell: string;
  readonly dofs: number;
  readonly converged: boolean;
  readonly probes: Record<string, number[]>;
  /** The problem's quantity where the reference gives it; null if the run did not finish. */
  readonly value: number | null;
  /** |value − reference| / |reference|; null if either is missing. */
  readonly error: number | null;
  /** Its stiffness over the reference's, less 1: at the load where it locks, or else at the last that they share. */
  readonly stiffness: number | null;
  readonly verdict: Verdict;
  /** Set if it does not lock, and is still over 5% off. */
  readonly coarse?: true;
  /** The evidence in a sentence, unless the run is close to the reference. */
  readonly remark?: string;
  /** What its last state shows of itself. */
  readonly signs: Signs;
  readonly iterations: number;
  readonly seconds: number;
  /** The quantity at rest and at each converged step. */
  readonly curve: readonly CurvePoint[];
  /** At the last converged step, or the greatest load of a history. Left out only if the options say so. */
  readonly shape?: Shape;
}

export interface Shape {
  readonly mesh: Mesh;
  readonly displacement: Float64Array;
  /** Each cell's mean, unsmoothed; positive in compression. */
  readonly pressure: Float64Array;
}

export interface Skip {
  readonly problem: string;
  readonly formulation: string;
  readonly reason: string;
}

export interface ComparedProblem {
  readonly name: string;
  readonly title: string;
  readonly description: string;
  readonly analysis: Analysis;
  /** What `value` and `curve` hold. */
  readonly quantity: string;
  /** What `curve` holds instead, if that has another name. */
  readonly curveQuantity?: string;
  /** Null if no locking-free run of a user's model reached the full load. */
  readonly reference: Reference | null;
  readonly warnings: readonly string[];
}

/** Plain data. Runs are comparable only within one problem. */
export interface Comparison {
  readonly problems: readonly ComparedProblem[];
  readonly runs: readonly Run[];
  readonly skipped: readonly Skip[];
}
