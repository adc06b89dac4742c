// For Isochor's other packages. It is promised to nobody, and may change in any release.
export { fault, type Path } from "./model/errors.ts";
export { componentLabel, readComponent } from "./model/quantities.ts";
export { readDocument } from "./model/source.ts";
export { expecting } from "./model/values.ts";
export { describeMoment, peakOf } from "./moments.ts";
export { DEFAULT_THREADS, MOST_THREADS } from "./threads.ts";
