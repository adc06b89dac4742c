import jsep from "jsep";
import { errorAt, FormulaError } from "./errors.ts";
import { type Expression, limits } from "./expression.ts";

/** Reads a formula. Only its syntax is checked here; its names are checked by `differentiate`. */
export function parse(formula: string): Expression {
  if (formula.length > limits.length) {
    throw new FormulaError(
      `The formula has ${formula.length} characters. Shorten it to ${limits.length} or fewer.`,
    );
  }
  // Text pasted from a paper has typographic signs. Each is replaced by one character, so that places hold.
  const text = formula.replace(/[−–]/g, "-").replace(/[×·⋅]/g, "*").replace(/\s/g, " ");
  const stray = /[^\p{L}\p{M}\w .,()+\-*/^]/u.exec(text);
  if (stray) {
    throw errorAt(
      stray.index,
      `Unexpected "${stray[0]}"`,
      "Use only numbers, names, round brackets and + - * / ^.",
    );
  }
  if (text.trim() === "") throw new FormulaError("The formula is empty. Write one, such as 2*x^2.");
  return convert(new Parser(text).gobbleWhole(), 0);
}

const PRODUCT = "Write a product with *.";

/** jsep exports its parser's class but declares only the part that hooks see. */
declare class Jsep {
  constructor(text: string);
  index: number;
  readonly expr: string;
  readonly char: string;
  gobbleSpaces(): void;
  gobbleExpression(): jsep.Expression | false;
  gobbleToken(): jsep.Expression | false;
  gobbleGroup(): jsep.Expression | false;
  throwError(message: string): never;
}

/**
 * jsep reads JavaScript, where ^ is not a power and a sign binds tighter than one. Its operator table and its
 * hooks are shared by the whole program, so the grammar of mathematics goes in a subclass.
 */
class Parser extends (jsep as unknown as { Jsep: typeof Jsep }).Jsep {
  private nesting = 0;

  gobbleWhole(): jsep.Expression {
    const node = this.gobbleExpression();
    if (this.char === ",") throw this.strayComma();
    if (!node || this.char !== "") this.throwError(`Unexpected "${this.char}"`);
    return node;
  }

  override gobbleExpression(): jsep.Expression | false {
    const node = super.gobbleExpression();
    if (node && !["", ")", ","].includes(this.char)) {
      throw errorAt(this.index, `Missing operator before "${this.char}"`, PRODUCT);
    }
    return node;
  }

  override gobbleGroup(): jsep.Expression {
    const open = this.index++;
    const node = this.gobbleExpression();
    if (this.char === ",") throw this.strayComma();
    if (this.char === "") throw errorAt(open, 'Unclosed "("', 'Add its ")".');
    if (!node || this.char !== ")") this.throwError(`Unexpected "${this.char}"`);
    this.index++;
    return node;
  }

  /** A whole factor: its signs, its base and its exponent. */
  override gobbleToken(): jsep.Expression | false {
    this.gobbleSpaces();
    if (this.nesting++ > limits.nesting) {
      throw errorAt(this.index, `Nested more than ${limits.nesting} deep`, "Write the formula more flatly.");
    }
    const node = this.char === "-" || this.char === "+" ? this.gobbleSigned() : this.gobblePower();
    this.nesting--;
    return node;
  }

  override throwError(message: string): never {
    const isProduct = message.startsWith("Variable names");
    throw errorAt(this.index, message, isProduct ? PRODUCT : "Check the operators and brackets there.");
  }

  private gobbleSigned(): jsep.Expression {
    const sign = this.char;
    this.index++;
    const right = this.gobbleOperand(sign);
    const left = { type: "Literal", value: -1 };
    return sign === "+" ? right : { type: "BinaryExpression", operator: "*", left, right };
  }

  private gobblePower(): jsep.Expression | false {
    const index = this.index;
    const token = super.gobbleToken();
    if (!token) return false;
    const left = { index, ...token };
    this.gobbleSpaces();
    const operator = ["^", "**"].find((symbol) => this.expr.startsWith(symbol, this.index));
    if (!operator) return left;
    this.index += operator.length;
    return { type: "BinaryExpression", operator: "^", left, right: this.gobbleOperand(operator) };
  }

  private gobbleOperand(operator: string): jsep.Expression {
    return this.gobbleToken() || this.throwError(`Expected expression after ${operator}`);
  }

  private strayComma(): FormulaError {
    return errorAt(this.index, 'Unexpected ","', "Write decimals with a point.");
  }
}

function convert(syntax: jsep.Expression, depth: number): Expression {
  const node = syntax as jsep.CoreExpression;
  const index = node.index as number | undefined;
  if (depth > limits.depth) throw tooDeep();
  const call = (name: string, operands: jsep.Expression[]): Expression => {
    return { kind: "call", name, operands: operands.map((operand) => convert(operand, depth + 1)), index };
  };
  switch (node.type) {
    case "Identifier":
      return { kind: "name", name: node.name, index };
    // JavaScript's keywords are ordinary names here.
    case "ThisExpression":
      return { kind: "name", name: "this", index };
    case "Literal":
      if (typeof node.value !== "number") return { kind: "name", name: node.raw, index };
      if (!Number.isFinite(node.value)) throw errorAt(index, `${node.raw} is too large`, "Keep below 1e308.");
      return { kind: "number", value: node.value };
    case "BinaryExpression":
      return call(node.operator, [node.left, node.right]);
    case "CallExpression": {
      const callee = convert(node.callee, depth + 1);
      if (callee.kind === "name") return call(callee.name, node.arguments);
      throw errorAt(index, "Missing operator between brackets in the factor", PRODUCT);
    }
    default:
      throw errorAt(index, 'Unexpected "." in the factor', "A point belongs only in a number.");
  }
}

export function tooDeep(): FormulaError {
  return new FormulaError(
    `The formula chains more than ${limits.depth} operations. Group its terms in brackets.`,
  );
}
