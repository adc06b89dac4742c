export { SweepError } from "../errors.ts";
export { type SweepOptions, type SweepProgress, sweep } from "./sweep.ts";
export { type WorkOptions, work } from "./work.ts";
