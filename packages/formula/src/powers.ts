import { type Graph, type Node, needed } from "./graph.ts";
import type { Operation } from "./operations.ts";

const LARGEST_EXPANDED = 32;

/**
 * Rewrites constant powers as products and roots, which are quicker and which a power shares with its
 * derivatives. This must follow differentiation: x^2.5 has derivatives at 0, but the √x in x·x·√x has none.
 */
export function expandPowers(graph: Graph, roots: readonly Node[]): Node[] {
  const rewritten = new Map<Node, Node>();
  const current = (node: Node): Node => rewritten.get(node) ?? node;
  for (const node of needed(roots)) {
    const [a, b] = node.operands.map(current);
    if (!a) continue;
    const expands = node.operation === "^" && Math.abs(b.value) <= LARGEST_EXPANDED;
    rewritten.set(node, expands ? power(graph, a, b.value) : graph.apply(node.operation as Operation, a, b));
  }
  return roots.map(current);
}

function power(graph: Graph, base: Node, exponent: number): Node {
  if (Number.isInteger(exponent)) {
    return wholePower(graph, exponent < 0 ? graph.reciprocal(base) : base, Math.abs(exponent));
  }
  if (exponent < 0) return graph.reciprocal(power(graph, base, -exponent));
  const whole = Math.floor(exponent);
  const near = (fraction: number): boolean =>
    Math.abs(exponent - whole - fraction) <= 2 * Number.EPSILON * (whole + 1);
  let root: Node;
  if (near(1 / 2)) root = graph.apply("sqrt", base);
  else if (near(1 / 3)) root = graph.apply("^1/3", base);
  else if (near(2 / 3)) root = wholePower(graph, graph.apply("^1/3", base), 2);
  else root = graph.apply("^", base, graph.constant(exponent - whole));
  return graph.apply("*", wholePower(graph, base, whole), root);
}

function wholePower(graph: Graph, base: Node, exponent: number): Node {
  if (exponent === 0) return graph.constant(1);
  const half = wholePower(graph, base, exponent >> 1);
  const square = graph.apply("*", half, half);
  return exponent % 2 === 0 ? square : graph.apply("*", square, base);
}
