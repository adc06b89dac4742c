export type { Outcome, Status } from "./outcome.ts";
export { type Axis, type Label, type Quantity, type Run, readQuantity, type Sweep } from "./results.ts";
export type { Cases, Changes, Range, Study } from "./study.ts";
export { curvesCsv, runsCsv, sweepJson } from "./tables.ts";
