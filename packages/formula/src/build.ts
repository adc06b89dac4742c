import { errorAt, FormulaError } from "./errors.ts";
import { type Expression, limits } from "./expression.ts";
import type { Graph, Node } from "./graph.ts";
import { type Operation, slopes } from "./operations.ts";
import { parse, tooDeep } from "./parse.ts";
import { suggest } from "./suggest.ts";

const functions = new Map<string, Operation>([
  ...Object.keys(slopes).map((name): [string, Operation] => [name, name as Operation]),
  ["ln", "log"],
  ["pow", "^"],
]);
const operators: readonly Operation[] = ["+", "-", "*", "/", "^"];
/** So that a formula at the limit can still be made a part of another. */
const HEADROOM = 50;

/** Turns a formula into a node of the graph, given the node or the formula that each name stands for. */
export function build(
  graph: Graph,
  formula: string | Expression,
  bound: ReadonlyMap<string, Node>,
  definitions: ReadonlyMap<string, string | Expression> = new Map(),
): Node {
  const known = new Map(bound);
  const open: string[] = [];
  // Substitution shares parts, and a walk of every path to them can be exponential.
  const visited = new Map<Expression, Node>();

  function visit(expression: Expression, depth: number): Node {
    if (depth > limits.depth + HEADROOM) throw tooDeep();
    const node = visited.get(expression) ?? nodeOf(expression, depth);
    visited.set(expression, node);
    return node;
  }

  function nodeOf(expression: Expression, depth: number): Node {
    if (expression.kind === "number") return graph.constant(expression.value);
    const { name, index } = expression;
    if (expression.kind === "name") return known.get(name) ?? define(name, index, depth);
    const operation = functions.get(name) ?? operators.find((operator) => operator === name);
    if (!operation) {
      const isValue = known.has(name) || definitions.has(name);
      const cure = isValue ? `For a product, write ${name}*(…).` : suggest(name, [...functions.keys()]);
      throw errorAt(index, `Unknown function "${name}"`, cure);
    }
    const { operands } = expression;
    const arity = operators.includes(operation) ? 2 : 1;
    if (operands.length !== arity) {
      const cure = arity === 1 ? `Write ${name}(x), with a point for decimals.` : `Write ${name}(x, y).`;
      throw errorAt(index, `Wrong number of arguments (${operands.length}) for "${name}"`, cure);
    }
    return graph.apply(
      operation,
      visit(operands[0], depth + 1),
      operands[1] && visit(operands[1], depth + 1),
    );
  }

  function define(name: string, index: number | undefined, depth: number): Node {
    const definition = definitions.get(name);
    if (definition === undefined) {
      if (name === "pi") return graph.constant(Math.PI);
      const names = new Set([...known.keys(), ...definitions.keys(), "pi"]);
      const cure = functions.has(name) ? `It is a function: write ${name}(…).` : suggest(name, [...names]);
      throw errorAt(index, `Unknown name "${name}"`, cure);
    }
    if (open.includes(name)) {
      const circle = [...open.slice(open.indexOf(name)), name].join(" → ");
      throw new FormulaError(
        `The definitions form a circle: ${circle}. Define one of them without the others.`,
      );
    }
    open.push(name);
    const node = visit(read(definition), depth + 1);
    open.pop();
    known.set(name, node);
    return node;
  }

  try {
    return visit(read(formula), 0);
  } catch (error) {
    if (!(error instanceof FormulaError) || open.length === 0) throw error;
    throw new FormulaError(`In the definition of "${open.at(-1)}": ${error.message}`, error.index);
  }
}

function read(formula: string | Expression): Expression {
  return typeof formula === "string" ? parse(formula) : formula;
}
