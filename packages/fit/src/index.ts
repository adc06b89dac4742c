export { type ReadTestOptions, readTest } from "./csv/read-test.ts";
export { FitError } from "./error.ts";
export { type Fit, type FittedTest, fit } from "./fit.ts";
export type { Mode } from "./homogeneous.ts";
export type { FitOptions } from "./options.ts";
export { type RankOptions, rank } from "./rank.ts";
export type { Stability } from "./stability.ts";
export { type Curve, type TabulateOptions, type Tabulation, tabulate } from "./tabulate.ts";
export type { TestData } from "./test-data.ts";
