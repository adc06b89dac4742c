export { type DifferentiateOptions, differentiate } from "./differentiate.ts";
export { FormulaError, suggest } from "./errors.ts";
export { type Expression, limits, namesIn, substitute } from "./expression.ts";
export { parse } from "./parse.ts";
export type { Derivatives } from "./tape.ts";
