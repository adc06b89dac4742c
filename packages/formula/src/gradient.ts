import { build } from "./build.ts";
import { type Graph, isConstant, type Node, needed } from "./graph.ts";
import { type FunctionName, slopes } from "./operations.ts";

/** The derivatives of `root` by each variable, as new nodes, from one backward sweep of the chain rule. */
export function gradientOf(graph: Graph, root: Node, variables: readonly Node[]): Node[] {
  const zero = graph.constant(0);
  const adjoints = new Map([[root, graph.constant(1)]]);
  for (const node of needed([root]).reverse()) {
    const adjoint = adjoints.get(node) ?? zero;
    for (const [place, operand] of node.operands.entries()) {
      if (isConstant(operand)) continue;
      const term = graph.apply("*", adjoint, partial(graph, node, place));
      adjoints.set(operand, graph.apply("+", adjoints.get(operand) ?? zero, term));
    }
  }
  return variables.map((variable) => adjoints.get(variable) ?? zero);
}

/** The derivative of a node by its first (0) or second (1) operand. */
function partial(graph: Graph, node: Node, place: number): Node {
  const [a, b] = node.operands;
  switch (node.operation) {
    case "+":
      return graph.constant(1);
    case "-":
      return graph.constant(place === 0 ? 1 : -1);
    case "*":
      return place === 0 ? b : a;
    case "/":
      return place === 0 ? graph.reciprocal(b) : graph.scale(-1, graph.apply("*", node, graph.reciprocal(b)));
    case "^":
      // b·a^(b − 1), not b·node/a, which has no value at a = 0.
      return place === 0
        ? graph.apply("*", b, graph.apply("^", a, graph.apply("-", b, graph.constant(1))))
        : graph.apply("*", node, graph.apply("log", a));
    default:
      return build(graph, slopes[node.operation as FunctionName], new Map(Object.entries({ x: a, y: node })));
  }
}
