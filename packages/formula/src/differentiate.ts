import { build } from "./build.ts";
import { FormulaError } from "./errors.ts";
import type { Expression } from "./expression.ts";
import { gradientOf } from "./gradient.ts";
import { Graph, type Node } from "./graph.ts";
import { expandPowers } from "./powers.ts";
import { type Derivatives, Tape } from "./tape.ts";

export interface DifferentiateOptions {
  /** The names to differentiate by, in the order that `evaluate` takes them. */
  readonly variables: readonly string[];
  /** Names that `evaluate` takes after the variables, and that are not differentiated by. */
  readonly inputs?: readonly string[];
  /** Named constants. */
  readonly parameters?: Readonly<Record<string, number>>;
  /** Named formulas, which may use the variables, the parameters and one another. Those unused are not read. */
  readonly definitions?: Readonly<Record<string, string | Expression>>;
}

/** Compiles a formula with its exact gradient and Hessian. Throws a `FormulaError` if it cannot be read. */
export function differentiate(formula: string | Expression, options: DifferentiateOptions): Derivatives {
  const { inputs = [], parameters = {}, definitions = {} } = options;
  const names = [...options.variables, ...inputs];
  checkDistinct([...names, ...Object.keys(parameters), ...Object.keys(definitions)]);
  const graph = new Graph();
  const given = names.map((_, index) => graph.variable(index));
  const variables = given.slice(0, options.variables.length);
  const bound = new Map<string, Node>(names.map((name, index) => [name, given[index]]));
  for (const [name, value] of Object.entries(parameters)) {
    if (!Number.isFinite(value)) {
      const shown = typeof value === "string" ? `the text "${value}"` : value;
      throw new FormulaError(`The parameter "${name}" is ${shown}. Give it a finite number.`);
    }
    bound.set(name, graph.constant(value));
  }

  const value = build(graph, formula, bound, new Map(Object.entries(definitions)));
  const gradient = gradientOf(graph, value, variables);
  const rows = gradient.map((slope) => gradientOf(graph, slope, variables));
  // One triangle serves for both, which halves the work and makes the symmetry exact.
  const hessian = rows.flatMap((row, i) => row.map((entry, j) => (j >= i ? entry : rows[j][i])));
  return new Tape(given, variables.length, expandPowers(graph, [value, ...gradient, ...hessian]));
}

function checkDistinct(names: readonly string[]): void {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) {
      throw new FormulaError(`"${name}" names more than one variable, parameter or definition. Rename one.`);
    }
    seen.add(name);
  }
}
