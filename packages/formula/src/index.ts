export { type DifferentiateOptions, differentiate } from "./differentiate.ts";
export { FormulaError } from "./errors.ts";
export { type Expression, limits, namesIn, substitute } from "./expression.ts";
export { parse } from "./parse.ts";
export { suggest } from "./suggest.ts";
export type { Derivatives } from "./tape.ts";
