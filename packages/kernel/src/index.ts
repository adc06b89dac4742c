export type { Amplitude } from "./amplitude.ts";
export { type Analysis, analyses, dimensionOf } from "./analysis.ts";
export { assemblyTask } from "./assembly/task.ts";
export { type CellTangent, cellTangentsAtRest } from "./cell-tangents.ts";
export { type SurfacePoint, surfacePoints } from "./cells/surface.ts";
export type { ObstacleShape } from "./contact/shape.ts";
export type { Fields, FieldValues } from "./fields.ts";
export type { Basis, Cell, Element, Field, FieldSpec, Formulation, Point, Setting } from "./formulation.ts";
export { misfitOf } from "./misfit.ts";
export type { PointQuantity, Probe } from "./probes.ts";
export {
  type Constraint,
  type Density,
  type Load,
  type Move,
  type Obstacle,
  type Part,
  type Problem,
  ProblemError,
  type Stage,
} from "./problem.ts";
export type { Resources } from "./resources.ts";
export type { Samples } from "./samples.ts";
export { Solution, type SolutionOptions } from "./solution.ts";
export type { ArcLengthOptions } from "./solver/arc-length.ts";
export type { PathEnd } from "./solver/landing.ts";
export type { CriticalPoint } from "./solver/stability.ts";
export type { Advance } from "./solver/stepper.ts";
