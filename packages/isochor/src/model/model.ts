import type { DilatationOptions } from "@isochor/hu-washizu";
import type { HybridStressOptions } from "@isochor/hybrid-stress";
import type { Analysis, Formulation, PointQuantity } from "@isochor/kernel";
import type { MaterialSpec } from "@isochor/materials";
import type {
  BoxOptions,
  CylinderOptions,
  DogboneOptions,
  Mesh,
  QuadrilateralOptions,
  Ranges,
  RingOptions,
  SphereOptions,
  TorusOptions,
} from "@isochor/mesh";
import type { AugmentedLagrangianOptions, SimoTaylorOptions } from "@isochor/penalty";
import type { ShellOptions } from "@isochor/shell";

/** What a model file holds. No units are assumed: use any consistent set. */
export interface Model {
  /** Shown in tables and reports. */
  readonly title?: string;
  readonly mesh: MeshSpec | Mesh;
  /** Default for a 3D mesh: `3d`. A 2D mesh must say, unless the formulation is for surfaces. */
  readonly analysis?: Analysis;
  /** Of plane analyses, membranes and shells; default 1. */
  readonly thickness?: number;
  /** Default: one that does not lock on the mesh's cells. */
  readonly formulation?: FormulationChoice;
  /** One entry may leave out `on`, and takes the cells that no other has. */
  readonly materials: readonly MaterialEntry[];
  readonly constraints?: readonly ConstraintSpec[];
  readonly loads?: readonly LoadSpec[];
  /** Rigid shapes that the body may touch, by name. */
  readonly obstacles?: Readonly<Record<string, ObstacleSpec>>;
  /** What changes from each stage to the next. The constraints and loads above begin with the first. */
  readonly stages?: readonly StageSpec[];
  readonly amplitudes?: Readonly<Record<string, AmplitudeSpec>>;
  /** Equal output steps in each stage, default 10. The solver cuts them further as it needs. */
  readonly steps?: number;
  /** Follows the last stage's path through limit points, wherever its load factor goes. */
  readonly arcLength?: boolean | ArcLengthSpec;
  /** Whether to count the unstable modes at each step, and to locate the critical points. Default: with arc length. */
  readonly stability?: boolean;
  /** The residual at which Newton's method stops, relative to the loads and reactions. Default 1e-8. */
  readonly tolerance?: number;
  /** Whether to average a checkerboard out of the cells' pressures and stresses. Default: false. */
  readonly smoothPressure?: boolean;
  readonly probes?: Readonly<Record<string, ProbeSpec>>;
}

/** A law, and where it is. Its fibres may vary over its cells. */
export type MaterialEntry<Spec = MaterialSpec> = Spec extends unknown
  ? { readonly [Key in keyof Spec]: Key extends "fibres" ? readonly FibreSpec[] : Spec[Key] } & MaterialPlace
  : never;

/** A family's direction, whose components may be formulas in x, y and z; or one for each of the material's cells. */
export type FibreSpec = readonly (number | string)[] | { readonly cells: readonly (readonly number[])[] };

export interface MaterialPlace {
  readonly on?: Selection;
  /** In place of the model's. */
  readonly thickness?: number;
}

/** What a stage does not name stays as the last one left it. */
export interface StageSpec {
  /** Default: its number, from 1. */
  readonly name?: string;
  /** Default 1. */
  readonly duration?: number;
  /** If true, the materials have no time to creep or relax in it. */
  readonly instantaneous?: boolean;
  /** In place of the model's. */
  readonly steps?: number;
  /** Each takes the place of earlier ones on its nodes, in its directions. */
  readonly constraints?: readonly ConstraintSpec[];
  /** Each takes the place of earlier ones of its kind with the same `on`. */
  readonly loads?: readonly LoadSpec[];
  /** Where the model's obstacles move to next. */
  readonly obstacles?: Readonly<Record<string, MoveSpec>>;
}

export interface ArcLengthSpec {
  /** Whether to take the buckled branch, at the first bifurcation where the body loses its stability. */
  readonly buckle?: boolean;
  /** Where the path ends: at a load factor, at a probe's value, or at the first of both. Default: the full load. */
  readonly until?: {
    readonly load?: number;
    readonly probe?: string;
    /** Such as "x" or "xy". Default: a vector's length. */
    readonly component?: string;
    readonly value?: number;
  };
  /** It gives up after this many. Default 500. */
  readonly mostSteps?: number;
}

export interface AxisSpec {
  /** Its direction. Default: z, or in axisymmetry y. */
  readonly axis?: readonly number[];
  /** A point on it. Default: the origin. */
  readonly through?: readonly number[];
}

/** One of `plane`, `sphere` and `cylinder`. */
export interface ObstacleSpec extends MoveSpec {
  /** Its normal points to the body's side. */
  readonly plane?: { readonly through: readonly number[]; readonly normal: readonly number[] };
  /** The body is outside these, unless they are hollow. */
  readonly sphere?: {
    readonly centre: readonly number[];
    readonly radius: number;
    readonly hollow?: boolean;
  };
  readonly cylinder?: AxisSpec & { readonly radius: number; readonly hollow?: boolean };
  /** The part of the surface that may touch it. Default: all. */
  readonly on?: Selection;
  /** Coulomb's coefficient. Default 0. */
  readonly friction?: number;
}

export interface MoveSpec {
  /** Its displacement from where it is defined. */
  readonly move?: readonly number[];
  /** One of the model's. Default: a ramp over the stage. */
  readonly amplitude?: string;
}

/** A factor against time. It keeps its first value before the points, and its last after them. */
export interface AmplitudeSpec {
  readonly points: readonly (readonly [time: number, factor: number])[];
  /** Whether it eases from point to point, by s³(10 − 15 s + 6 s²). Default: it is linear between them. */
  readonly smooth?: boolean;
  /** By default time starts afresh in the stage that names the amplitude, and stops at its end. */
  readonly time?: "stage" | "total";
}

export type MeshSpec = (
  | { readonly file: string }
  | { readonly box: BoxOptions }
  | { readonly ring: RingOptions }
  | { readonly dogbone: DogboneOptions }
  | { readonly quadrilateral: QuadrilateralOptions }
  | { readonly sphere: SphereOptions }
  | { readonly cylinder: CylinderOptions }
  | { readonly torus: TorusOptions }
) & {
  /** How many times to halve every edge. */
  readonly refine?: number;
  /** The order to raise the cells to: 3 and 4 are for triangles only. It never lowers. */
  readonly order?: 2 | 3 | 4;
  /** The share of a cell by which to move the inner vertices at random, after any refinement. */
  readonly distort?: number;
};

/** A name, a name with its options, or a formulation of your own. */
export type FormulationChoice =
  | string
  | { readonly name: string }
  | ({ readonly name: "hybrid-stress" } & HybridStressOptions)
  | ({ readonly name: "augmented-lagrangian" } & AugmentedLagrangianOptions)
  | ({ readonly name: "simo-taylor" } & SimoTaylorOptions)
  | ({ readonly name: "dilatation" } & DilatationOptions)
  | ({ readonly name: "shell" } & ShellOptions)
  | Formulation;

/** A set's name, or ranges of coordinates that take what lies wholly inside them. */
export type Selection = string | Ranges;

/** Prescribed displacements. */
export interface ConstraintSpec extends AxisSpec {
  readonly on: Selection;
  readonly x?: Prescribed;
  readonly y?: Prescribed;
  readonly z?: Prescribed;
  /** The directions that x and y stand for here. In 2D the first is enough. */
  readonly basis?: readonly (readonly number[])[];
  /** Along the directions that each node has about the axis, in the undeformed body. */
  readonly radial?: Prescribed;
  readonly hoop?: Prescribed;
  readonly axial?: Prescribed;
  /** Turns the nodes rigidly about the axis, by an angle in radians. They are free along it. */
  readonly rotation?: number | "stay" | "free";
  /** Holds a shell's slope, and at zero each displacement that is not given. False lets go of the slope alone. */
  readonly clamped?: boolean;
  /** The normal of a plane of symmetry. It holds the displacement along that, and a shell's slope across it. */
  readonly symmetry?: "x" | "y" | "z" | "hoop" | readonly number[];
  /** One of the model's. Default: a ramp over the stage. */
  readonly amplitude?: string;
}

/** For all the nodes, or for each in the mesh's order. `stay` holds them where the stage finds them; `free` lets go. */
export type Prescribed = number | readonly number[] | "stay" | "free";

export type LoadSpec = {
  /** One of the model's. Default: a ramp over the stage. */
  readonly amplitude?: string;
} /** Dead, per reference area. On a surface in space `on` may be left out, for all its cells. */ & (
  | { readonly on?: Selection; readonly traction: readonly number[] }
  /** Follows the surface, per deformed area; positive pushes on the body, or a surface's cells outward. */
  | { readonly on?: Selection; readonly pressure: number }
  /** On a shell's edge, per reference length, about an axis that keeps its direction. */
  | { readonly on: Selection; readonly moment: readonly number[] }
  /** As `pressure`, but per deformed length of an edge in a plane analysis. */
  | { readonly on: Selection; readonly linePressure: number }
  /** Dead, on each node of the set: one vector for all, or one for each in the mesh's order. */
  | { readonly on: Selection; readonly force: readonly number[] | readonly (readonly number[])[] }
  /** Dead, per reference volume; on the whole body if `on` is left out. */
  | { readonly on?: Selection; readonly bodyForce: readonly number[] }
  /** The speed is in radians per unit of time. Its square is what is ramped. */
  | {
      readonly on?: Selection;
      readonly centrifugal: AxisSpec & { readonly density: number; readonly speed: number };
    }
);

/** A quantity at a point of the undeformed body, or the reaction summed over a set's nodes. */
export type ProbeSpec =
  | { [Quantity in PointQuantity]: Readonly<Record<Quantity, readonly number[]>> }[PointQuantity]
  | { readonly reaction: Selection }
  /** Of the reactions, about a point; by default the origin. */
  | { readonly moment: Selection; readonly about?: readonly number[] }
  /** What the obstacle of this name exerts on the body. */
  | { readonly contactForce: string };
