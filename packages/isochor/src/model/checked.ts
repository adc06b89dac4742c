import type { Analysis, Constraint, ObstacleShape, PointQuantity } from "@isochor/kernel";
import type { MaterialSpec } from "@isochor/materials";
import type { Mesh } from "@isochor/mesh";
import type { AmplitudeSpec, FibreSpec, Model } from "./model.ts";
import type { Selections } from "./selections.ts";

/** A model that makes sense on its mesh, as plain data. Each `set` names one of `mesh.sets`. */
export interface CheckedModel {
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  /** Of a surface in space: what it is taken for. */
  readonly structure?: Structure;
  readonly tolerance?: number;
  readonly smoothPressure?: boolean;
  readonly materials: readonly {
    readonly set: string;
    readonly spec: MaterialSpec;
    readonly thickness: number;
    /** A list goes with the set's cells, before any refinement. The spec has the first cell's directions. */
    readonly fibres?: readonly FibreSpec[];
  }[];
  readonly obstacles: readonly CheckedObstacle[];
  readonly arcLength?: CheckedArcLength;
  readonly stability: boolean;
  /** One at least. */
  readonly stages: readonly CheckedStage[];
  /** Whether it has stages, amplitudes or viscosity, so that a share of the load would not say where it is. */
  readonly timed: boolean;
  readonly probes: readonly CheckedProbe[];
  readonly warnings: readonly string[];
}

/** One bends and the other does not, so neither can stand in for the other. */
export type Structure = "membrane" | "shell";

/** What changes in a stage. */
export interface CheckedStage {
  readonly name: string;
  /** The time at which it begins. */
  readonly start: number;
  readonly duration: number;
  readonly instantaneous: boolean;
  readonly steps: number;
  readonly constraints: readonly CheckedConstraint[];
  readonly loads: readonly CheckedLoad[];
  readonly moves: readonly CheckedMove[];
}

/** A unit vector and a point, each of three components. */
export interface Axis {
  readonly axis: readonly number[];
  readonly through: readonly number[];
}

/** 0, 1 or 2 for x, y or z; another direction; or one that each node has by its place about an axis. */
export type Bearing =
  | number
  | { readonly along: readonly number[] }
  | (Axis & { readonly component: "radial" | "hoop" | "rotation" });

export interface CheckedObstacle {
  readonly name: string;
  readonly set: string;
  readonly shape: ObstacleShape;
  readonly friction?: number;
}

export interface CheckedMove {
  readonly key: string;
  readonly obstacle: number;
  readonly displacement: readonly number[];
  readonly amplitude?: AmplitudeSpec;
}

export interface CheckedArcLength {
  readonly buckle?: boolean;
  readonly mostSteps: number;
  readonly load?: number;
  readonly until?: { readonly probe: string; readonly component?: number; readonly value: number };
}

export interface CheckedConstraint {
  readonly set: string;
  readonly direction: Bearing;
  readonly director?: Constraint["director"];
  /** A list goes with the set's nodes. */
  readonly displacement: number | readonly number[] | "free" | "stay";
  readonly amplitude?: AmplitudeSpec;
}

export type CheckedLoad = {
  readonly set: string;
  /** A later stage's load with the same key takes its place. */
  readonly key: string;
  readonly amplitude?: AmplitudeSpec;
} & (
  | { readonly traction: readonly number[] }
  | { readonly pressure: number }
  | { readonly linePressure: number }
  | { readonly moment: readonly number[] }
  | { readonly bodyForce: readonly number[] }
  | (Axis & { readonly centrifugal: number })
  | NodalForces
);

/** Its load's `set` is the surface that the nodes cover, over which a finer mesh spreads them. */
export interface NodalForces {
  readonly nodes: readonly number[];
  readonly forces: readonly (readonly number[])[];
}

export type CheckedProbe = { readonly name: string } & (
  | { readonly quantity: PointQuantity; readonly point: readonly number[] }
  | { readonly quantity: "reaction"; readonly set: string }
  | { readonly quantity: "moment"; readonly set: string; readonly about: readonly number[] }
  | { readonly quantity: "contactForce"; readonly obstacle: number }
);

/** What the check of each part of a model works with. */
export interface Context {
  readonly model: Model;
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  readonly structure?: Structure;
  readonly selections: Selections;
  readonly warnings: string[];
}
