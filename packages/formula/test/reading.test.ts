import fc from "fast-check";
import jsep from "jsep";
import { describe, expect, test } from "vitest";
import { differentiate, FormulaError, limits, namesIn, parse, substitute } from "../src/index.ts";

const compile = (formula, options = {}) => differentiate(formula, { variables: ["x"], ...options });
const atThree = (formula, options?) => compile(formula, options).evaluate([3]);

describe("grammar", () => {
  test.each([
    ["-x^2", -9],
    ["-x**2", -9],
    ["(-x)^2", 9],
    ["(-x^2)", -9],
    ["2*-x^2", -18],
    ["1 - -x^2", 10],
    ["2^-x", 1 / 8],
    ["2^-x^2", 1 / 512],
    ["2^-x*4", 1 / 2],
    ["2^x^2", 512],
    ["2 ** x ^ 2", 512],
    ["(2^x)^2", 64],
    ["1 + 2*x^2", 19],
    ["36/x/2", 6],
    ["x - 2 - 1", 0],
    ["+x", 3],
    ["-abs(x)^2", -9],
    ["pow(-x, 2)", 9],
    ["1.5e1 + .5 + 2E-1*10 + 1.", 18.5],
    ["ln(x)", Math.log(3)],
    ["cos(pi)", -1],
    [" x\r\n\t+ 1\n", 4],
    ["2\u00a0×\u00a0x − 1·x", 3],
  ])("%j", (formula, value) => {
    expect(atThree(formula)).toBe(value);
  });

  test("other users of jsep still get JavaScript", () => {
    parse("-x^2");
    expect(jsep("a ^ b + c")).toMatchObject({ operator: "^", right: { operator: "+" } });
  });
});

describe("names", () => {
  test.each(["constructor", "__proto__", "toString", "hasOwnProperty", "this", "true", "null", "μ", "c_10"])(
    "%s is just a name",
    (name) => {
      expect(() => compile(name)).toThrow(`Unknown name "${name}"`);
      expect(() => compile(`${name}(x)`)).toThrow(FormulaError);
      expect(atThree(`${name}*x`, { parameters: { [name]: 2 } })).toBe(6);
      expect(atThree(name, { definitions: { [name]: "2*x" } })).toBe(6);
      expect(atThree(name, { variables: [name] })).toBe(3);
      expect(substitute(parse(name), {})).toEqual(parse(name));
    },
  );

  test("a parameter may take the name of pi or of a function", () => {
    expect(atThree("pi + exp*exp(0)", { parameters: { pi: 1, exp: 2 } })).toBe(3);
  });

  test("substitution is simultaneous", () => {
    const swapped = substitute(parse("a - sin(b)*c"), { a: parse("x"), x: 100, b: 0 });
    expect(namesIn(swapped)).toEqual(new Set(["x", "c"]));
    expect(atThree(swapped, { parameters: { c: 1 } })).toBe(3);
  });
});

describe("errors", () => {
  test.each([
    ["", /empty/],
    ["x +", /after \+ at character 4/],
    ["x^", /after \^ at character 3/],
    ["2*(x + 1", /Unclosed "\(" at character 3/],
    ["log(x", /Expected \) at character 6/],
    ["x + 1)", /Unexpected "\)" at character 6/],
    ["()", /Unexpected "\)" at character 2/],
    ["2x", /character 2\. Write a product with \*/],
    ["2 x", /character 3\. Write a product with \*/],
    ["2(x)", /character 2\. Write a product with \*/],
    ["pow(2 x)", /character 7\. Write a product with \*/],
    ["(x + 1)(x - 1)", /Write a product with \*/],
    ["mu(x - 3)", /write mu\*/],
    ["0,5*x", /character 2\. Write decimals with a point/],
    ["(0,5)*x", /character 3\. Write decimals with a point/],
    ["x,", /Unexpected ","/],
    ["W = x", /"=" at character 3/],
    ["x²", /"²" at character 2/],
    ["x % 2", /"%"/],
    ["x ? 1 : 2", /"\?"/],
    ["[x]", /round brackets/],
    ["x.length", /"\."/],
    ["Math.log(x)", /"\."/],
    ["1e999", /too large/],
    ["1 + Mu", /"Mu" at character 5\. Did you mean "mu"/],
    ["stiffness", /Use one of: x, mu, pi/],
    ["2*sqr(x)", /"sqr" at character 3\. Did you mean "sqrt"/],
    ["2*log", /write log\(/],
    ["log(x, 2)", /arguments \(2\) for "log"/],
    ["pow(x)", /Write pow\(x, y\)/],
    ["sin()", /arguments \(0\)/],
  ])("%j", (formula, message) => {
    const attempt = () => compile(formula, { parameters: { mu: 1 } });
    expect(attempt).toThrow(FormulaError);
    expect(attempt).toThrow(message);
  });

  test("in the options", () => {
    expect(() => compile("x", { parameters: { x: 1 } })).toThrow(/"x" names more than one/);
    expect(() => compile("x", { parameters: { a: NaN } })).toThrow(/"a" is NaN/);
    expect(() => compile("a", { definitions: { a: "b", b: "1 + a" } })).toThrow(/a → b → a/);
    expect(() => compile("a", { definitions: { a: "b", b: "1 + q" } })).toThrow(
      /definition of "b".*"q" at character 5/,
    );
  });

  const tokens = fc.constantFrom(..."x 2 .5 e ( ) ( ) + - * / ^ ** , . log pow this".split(" "), " ");
  const sound = "-2.5e-1*log(x^2 + 1)/pow(x, -(1/3))";
  const typed = fc.oneof(tokens, fc.string({ unit: "binary", maxLength: 2 }));

  test.each([
    ["jumble of tokens", fc.array(tokens, { maxLength: 9 }).map((parts) => parts.join("")), 5000],
    [
      "slip in a sound formula",
      fc
        .tuple(fc.nat(sound.length), fc.nat(2), typed)
        .map(([at, cut, text]) => sound.slice(0, at) + text + sound.slice(at + cut)),
      2000,
    ],
    [
      "long repetition",
      fc.array(tokens, { minLength: 1, maxLength: 3 }).map((parts) => `x${parts.join("").repeat(2400)}`),
      200,
    ],
  ])("any %s is read or refused with a FormulaError", (_, formulas, numRuns) => {
    fc.assert(
      fc.property(formulas, (formula) => {
        let outcome: unknown;
        try {
          outcome = atThree(formula);
        } catch (error) {
          outcome = error;
        }
        expect(typeof outcome === "number" || outcome instanceof FormulaError).toBe(true);
      }),
      { numRuns },
    );
  });
});

describe("limits", () => {
  const nested = (depth) => `${"(".repeat(depth)}x${")".repeat(depth)}`;
  const sum = (count) => `x${"+x".repeat(count)}`;

  test("a formula at each limit is read", () => {
    expect(atThree("x".padEnd(limits.length))).toBe(3);
    expect(atThree(nested(limits.nesting))).toBe(3);
    expect(atThree(sum(limits.depth))).toBe(3 * (limits.depth + 1));
  });

  test("a formula at the limit can be made a part of another", () => {
    expect(atThree(substitute(parse("2*(a + 1)"), { a: parse(sum(limits.depth)) }))).toBe(
      6 * limits.depth + 8,
    );
  });

  test("a part reached by 2^60 paths is read once", () => {
    let doubled = parse("y");
    for (let k = 0; k < 60; k++) doubled = substitute(parse("a + a"), { a: doubled });
    expect(atThree(substitute(doubled, { y: parse("x") }))).toBe(3 * 2 ** 60);
  });

  test("the derivatives of the deepest nest of products stay within the limit", () => {
    const f = compile(`${"x*abs(".repeat(limits.nesting)}x${")".repeat(limits.nesting)}`);
    const n = limits.nesting + 1;
    expect([f.evaluate([1]), ...f.gradient, ...f.hessian]).toEqual([1, n, n * (n - 1)]);
  });

  test("one past it is refused", () => {
    expect(() => parse("x".padEnd(limits.length + 1))).toThrow(/10001 characters/);
    for (const formula of [nested(limits.nesting + 1), `${"-".repeat(9000)}x`, `${"x^".repeat(4000)}x`]) {
      expect(() => parse(formula)).toThrow(/Nested more than 100/);
    }
    expect(() => parse(sum(limits.depth + 1))).toThrow(/more than 1000 operations/);
    const chain = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`d${i}`, `d${i + 1}`]));
    expect(() => compile("d0", { definitions: chain })).toThrow(/more than 1000 operations/);
    const variables = Array.from({ length: 500 }, (_, i) => `v${i}`);
    expect(() => compile(variables.join("*"), { variables })).toThrow(/more than 200000 operations/);
  });
});

test("inputs are read at each evaluation, and not differentiated by", () => {
  const f = differentiate("a * x^2", { variables: ["x"], inputs: ["a"] });
  expect([f.evaluate([3, 2]), ...f.gradient, ...f.hessian]).toEqual([18, 12, 4]);
  expect([f.evaluate([3, 5]), ...f.gradient, ...f.hessian]).toEqual([45, 30, 10]);
});
