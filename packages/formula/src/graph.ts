import { FormulaError } from "./errors.ts";
import { limits } from "./expression.ts";
import { compute, type Operation } from "./operations.ts";

/** One value in a graph. Its operands are older than it, so `id` is an order of evaluation. */
export interface Node {
  readonly id: number;
  readonly operation: Operation | "constant" | "variable";
  readonly operands: readonly Node[];
  /** A constant's value, and NaN for any other node. */
  readonly value: number;
}

export function isConstant(node: Node): boolean {
  return node.operation === "constant";
}

/** Builds expressions, simplifying as it goes. Equal expressions are one node, and so are computed once. */
export class Graph {
  private readonly nodes = new Map<string, Node>();

  constant(value: number): Node {
    return this.intern(`${value}`, "constant", [], value);
  }

  variable(index: number): Node {
    return this.intern(`x${index}`, "variable", [], NaN);
  }

  /** Any operation; a function of one argument takes no `b`. */
  apply(operation: Operation, a: Node, b?: Node): Node {
    if (isConstant(a) && isConstant(b ?? a))
      return this.constant(compute(operation, a.value, (b ?? a).value));
    if (!b) return this.node(operation, a);
    switch (operation) {
      case "*":
        return this.product(a, b);
      case "+":
        if (a.value === 0 || b.value === 0) return a.value === 0 ? b : a;
        if (a === b) return this.scale(2, a);
        if (isNegation(b)) return this.apply("-", a, bare(b));
        if (isNegation(a)) return this.apply("-", b, bare(a));
        return this.commuting("+", a, b);
      case "-":
        if (a.value === 0 || b.value === 0) return a.value === 0 ? this.scale(-1, b) : a;
        return a === b ? this.constant(0) : this.node("-", a, b);
      case "/":
        return isConstant(b) ? this.scale(1 / b.value, a) : this.node("/", a, b);
      default:
        if (b.value === 0) return this.constant(1);
        return b.value === 1 ? a : this.node("^", a, b);
    }
  }

  scale(factor: number, a: Node): Node {
    return this.apply("*", this.constant(factor), a);
  }

  reciprocal(a: Node): Node {
    return this.apply("/", this.constant(1), a);
  }

  /** Constant factors move to the front, where they merge and leave the rest free to be shared. */
  private product(a: Node, b: Node): Node {
    const factor = coefficient(a) * coefficient(b);
    if (factor === 0) return this.constant(0);
    const rest = isConstant(a) ? bare(b) : isConstant(b) ? bare(a) : this.commuting("*", bare(a), bare(b));
    return factor === 1 ? rest : this.node("*", this.constant(factor), rest);
  }

  private commuting(operation: Operation, a: Node, b: Node): Node {
    return a.id < b.id ? this.node(operation, a, b) : this.node(operation, b, a);
  }

  private node(operation: Operation, ...operands: Node[]): Node {
    return this.intern(`${operation}(${operands[0].id},${operands[1]?.id})`, operation, operands, NaN);
  }

  private intern(key: string, operation: Node["operation"], operands: Node[], value: number): Node {
    let node = this.nodes.get(key);
    if (node) return node;
    if (this.nodes.size >= limits.operations) {
      throw new FormulaError(
        `The formula and its derivatives need more than ${limits.operations} operations. Use a shorter formula or fewer variables.`,
      );
    }
    node = { id: this.nodes.size, operation, operands, value };
    this.nodes.set(key, node);
    return node;
  }
}

function isMultiple(node: Node): boolean {
  return node.operation === "*" && isConstant(node.operands[0]);
}

function isNegation(node: Node): boolean {
  return isMultiple(node) && coefficient(node) === -1;
}

/** The c of c·x. */
function coefficient(node: Node): number {
  return isConstant(node) ? node.value : isMultiple(node) ? node.operands[0].value : 1;
}

/** The x of c·x. */
function bare(node: Node): Node {
  return isMultiple(node) ? node.operands[1] : node;
}

/** The roots and all that they need, in an order of evaluation. */
export function needed(roots: readonly Node[]): Node[] {
  const found = new Set(roots);
  for (const node of found) for (const operand of node.operands) found.add(operand);
  return [...found].sort((a, b) => a.id - b.id);
}
