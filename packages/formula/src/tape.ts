import { isConstant, type Node, needed } from "./graph.ts";
import { type Operation, operations, run } from "./operations.ts";

/** A compiled formula. Each evaluation overwrites `gradient` and `hessian`, and allocates nothing. */
export interface Derivatives {
  /**
   * The value at `x`, which holds the variables in order. With `order` 1 the Hessian is left as it was.
   * Where the value is NaN so are the derivatives, even those that would be finite, as for log(−1).
   */
  evaluate(x: ArrayLike<number>, order?: 1 | 2): number;
  readonly gradient: Float64Array;
  /** The full n × n matrix. */
  readonly hessian: Float64Array;
}

/** Straight-line code for a value and its derivatives. The value and gradient come first, to run alone. */
export class Tape implements Derivatives {
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  private readonly variableCount: number;
  private readonly code: Int32Array;
  private readonly firstOrderCount: number;
  private readonly secondOrderCount: number;
  /** The result of each instruction, then the variables, then the constants. */
  private readonly registers: Float64Array;
  /** The registers that hold the value, the gradient and the Hessian. */
  private readonly outputs: Int32Array;

  /** `outputs` are the value, the gradient and the full Hessian, in that order, by the first `n` variables. */
  constructor(variables: readonly Node[], n: number, outputs: readonly Node[]) {
    this.variableCount = variables.length;
    const isInstruction = (node: Node): boolean => node.operands.length > 0;
    const all = needed(outputs);
    const firstOrder = needed(outputs.slice(0, 1 + n)).filter(isInstruction);
    const instructions = [...new Set([...firstOrder, ...all.filter(isInstruction)])];
    const layout = [...instructions, ...variables, ...all.filter(isConstant)];
    const places = new Map(layout.map((node, place) => [node, place]));
    const register = (node: Node): number => places.get(node) as number;

    this.gradient = new Float64Array(n);
    this.hessian = new Float64Array(n * n);
    this.code = Int32Array.from(
      instructions.flatMap(({ operation, operands: [a, b = a] }) => [
        operations.indexOf(operation as Operation),
        register(a),
        register(b),
      ]),
    );
    this.firstOrderCount = firstOrder.length;
    this.secondOrderCount = instructions.length;
    this.registers = Float64Array.from(layout, (node) => node.value);
    this.outputs = Int32Array.from(outputs, register);
  }

  evaluate(x: ArrayLike<number>, order: 1 | 2 = 2): number {
    const { registers, outputs, gradient, hessian, secondOrderCount } = this;
    const n = gradient.length;
    for (let i = 0; i < this.variableCount; i++) registers[secondOrderCount + i] = x[i];
    run(this.code, order === 1 ? this.firstOrderCount : secondOrderCount, registers);
    const value = registers[outputs[0]];
    const failed = Number.isNaN(value);
    for (let i = 0; i < n; i++) gradient[i] = failed ? NaN : registers[outputs[1 + i]];
    if (order === 2)
      for (let i = 0; i < n * n; i++) hessian[i] = failed ? NaN : registers[outputs[1 + n + i]];
    return value;
  }
}
