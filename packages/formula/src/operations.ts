/** The functions of one argument, each with its derivative in terms of its argument x and its value y. */
export const slopes = {
  sqrt: "0.5/y",
  cbrt: "y^-2/3",
  exp: "y",
  log: "1/x",
  sin: "cos(x)",
  cos: "-sin(x)",
  tan: "1 + y^2",
  asin: "(1 - x^2)^-0.5",
  acos: "-(1 - x^2)^-0.5",
  atan: "1/(1 + x^2)",
  sinh: "cosh(x)",
  cosh: "sinh(x)",
  tanh: "1 - y^2",
  asinh: "(1 + x^2)^-0.5",
  acosh: "(x^2 - 1)^-0.5",
  atanh: "1/(1 - x^2)",
  expm1: "exp(x)",
  log1p: "1/(1 + x)",
  log10: "1/(x*log(10))",
  abs: "sign(x)",
  sign: "0",
} as const;

export type FunctionName = keyof typeof slopes;

/** `^1/3` is that power: unlike `cbrt`, it has no value for a negative base. */
export type Operation = "*" | "+" | "-" | "/" | "^" | "^1/3" | FunctionName;

/** An operation's code is its place here, which is its case in `run`. */
export const operations = ["*", "+", "-", "/", "^", "^1/3", ...Object.keys(slopes)] as readonly Operation[];

/**
 * Runs the first `count` instructions of `code`, each an operation's code and its operands' registers.
 * Instruction i writes register i. The cases are literal numbers so that the engine makes a jump table.
 */
// biome-ignore format: a table
export function run(code: Int32Array, count: number, r: Float64Array): void {
  for (let i = 0, at = 0; i < count; i++, at += 3) {
    const x = r[code[at + 1]];
    const y = r[code[at + 2]];
    switch (code[at]) {
      case 0: r[i] = x * y; break;
      case 1: r[i] = x + y; break;
      case 2: r[i] = x - y; break;
      case 3: r[i] = x / y; break;
      case 4: r[i] = x ** y; break;
      case 5: r[i] = x < 0 ? NaN : Math.cbrt(x); break;
      case 6: r[i] = Math.sqrt(x); break;
      case 7: r[i] = Math.cbrt(x); break;
      case 8: r[i] = Math.exp(x); break;
      case 9: r[i] = Math.log(x); break;
      case 10: r[i] = Math.sin(x); break;
      case 11: r[i] = Math.cos(x); break;
      case 12: r[i] = Math.tan(x); break;
      case 13: r[i] = Math.asin(x); break;
      case 14: r[i] = Math.acos(x); break;
      case 15: r[i] = Math.atan(x); break;
      case 16: r[i] = Math.sinh(x); break;
      case 17: r[i] = Math.cosh(x); break;
      case 18: r[i] = Math.tanh(x); break;
      case 19: r[i] = Math.asinh(x); break;
      case 20: r[i] = Math.acosh(x); break;
      case 21: r[i] = Math.atanh(x); break;
      case 22: r[i] = Math.expm1(x); break;
      case 23: r[i] = Math.log1p(x); break;
      case 24: r[i] = Math.log10(x); break;
      case 25: r[i] = Math.abs(x); break;
      // Taking sign(0) as 1 gives one-sided derivatives at a kink, which are right for abs(x)^2.
      case 26: r[i] = x === 0 ? 1 : Math.sign(x); break;
    }
  }
}

/** One operation on constants. */
export function compute(operation: Operation, x: number, y: number): number {
  const registers = Float64Array.of(0, x, y);
  run(Int32Array.of(operations.indexOf(operation), 1, 2), 1, registers);
  return registers[0];
}
