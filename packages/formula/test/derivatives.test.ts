import fc from "fast-check";
import { expect, test } from "vitest";
import { differentiate } from "../src/index.ts";

const variables = ["x", "y", "z"];

/** The value, slope and curvature of a formula in x. */
function jet(formula, x) {
  const f = differentiate(formula, { variables: ["x"] });
  return [f.evaluate([x]), f.gradient[0], f.hessian[0]].map((value) => value + 0);
}

function expectNear(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance * (1 + Math.abs(expected)),
  );
}

/** Checks the gradient and Hessian against differences of fourth order. */
function expectDerivatives(f, point) {
  const n = point.length;
  f.evaluate(point);
  const [gradient, hessian] = [f.gradient.slice(), f.hessian.slice()];
  const h = 2e-4;
  for (let j = 0; j < n; j++) {
    const [a, b, c, d] = [-2, -1, 1, 2].map((k) => [
      f.evaluate(point.with(j, point[j] + k * h), 1),
      ...f.gradient,
    ]);
    const slope = (i) => (a[i] - 8 * b[i] + 8 * c[i] - d[i]) / (12 * h);
    expectNear(gradient[j], slope(0), 1e-8);
    for (let i = 0; i < n; i++) expectNear(hessian[n * i + j], slope(1 + i), 1e-8);
  }
}

// Random smooth formulas, each with its meaning in JavaScript. Few leaves make the simplifier's cases frequent.
const { formula: formulas } = fc.letrec((tie) => {
  const unary = (text, f) =>
    tie("formula").map((a) => ({ text: text.replaceAll("#", `(${a.text})`), at: (p) => f(a.at(p)) }));
  const binary = (text, f) =>
    fc.tuple(tie("formula"), tie("formula")).map(([a, b]) => ({
      text: text.replace("#", `(${a.text})`).replace("@", `(${b.text})`),
      at: (p) => f(a.at(p), b.at(p)),
    }));
  const leaves = fc.constantFrom(
    ...variables.map((text, i) => ({ text, at: (p) => p[i] })),
    ...[0, 1, -1, 2, 0.5].map((value) => ({ text: `${value}`, at: () => value })),
  );
  return {
    formula: fc.oneof(
      { maxDepth: 4, depthSize: "xlarge" },
      leaves,
      binary("# + @", (a, b) => a + b),
      binary("# - @", (a, b) => a - b),
      binary("# * @", (a, b) => a * b),
      binary("# / (2 + @^2)", (a, b) => a / (2 + b * b)),
      binary("(2 + sin#)^cos@", (a, b) => (2 + Math.sin(a)) ** Math.cos(b)),
      unary("-#", (a) => -a),
      unary("# + #", (a) => 2 * a),
      unary("#/4", (a) => a / 4),
      unary("(1 + #^2)^(-2/3)", (a) => (1 + a * a) ** (-2 / 3)),
    ),
  };
});
const points = fc.array(
  fc.integer({ min: -100, max: 100 }).map((n) => n / 100),
  { minLength: 3, maxLength: 3 },
);

test("random formulas keep their value through simplification, and their derivatives match differences", () => {
  fc.assert(
    fc.property(formulas, points, ({ text, at }, point) => {
      const f = differentiate(text, { variables });
      expectNear(f.evaluate(point), at(point), 1e-13);
      expectDerivatives(f, point);
    }),
    { numRuns: 1500 },
  );
});

test("adding the constant -1 subtracts one", () => {
  expect(jet("x + -1", 5)).toEqual([4, 1, 0]);
  expect(jet("-1 + x", 5)).toEqual([4, 1, 0]);
  expect(jet("x^2 - x", 5)).toEqual([20, 9, 2]);
});

const functions =
  "sqrt cbrt exp log sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh expm1 log1p log10 abs sign";

test.each(functions.split(" "))("%s", (name) => {
  const f = differentiate(`${name}(x*y)`, { variables: ["x", "y"] });
  const inside = [0.3, 0.6, -0.6, 1.3].filter((x) => Number.isFinite(Math[name](x)));
  expect(inside).not.toEqual([]);
  for (const x of inside) {
    expect(f.evaluate([x, 1])).toBe(Math[name](x));
    expect(jet(`${name}(${x})`, 0)).toEqual([Math[name](x), 0, 0]);
    expectDerivatives(f, [x, 1]);
  }
});

test.each([
  2,
  3,
  7,
  32,
  33,
  -1,
  -2,
  -5,
  0.5,
  -0.5,
  2.5,
  1 / 3,
  2 / 3,
  -2 / 3,
  -4 / 3,
  7 / 3,
  1.3,
  -2.2,
  0.333333,
  40.5,
])("the power %d", (n) => {
  for (const x of [0.4, 1, 1.7]) {
    const exact = [x ** n, n * x ** (n - 1), n * (n - 1) * x ** (n - 2)];
    for (const [i, value] of jet(`x^${n}`, x).entries()) expectNear(value / exact[i], 1, 1e-14);
  }
  expect(Number.isNaN(jet(`x^${n}`, -2)[0])).toBe(!Number.isInteger(n));
});

test.each([
  ["(x - 3)^0", [1, 0, 0]],
  ["(x - 3)^1", [0, 1, 0]],
  ["(x - 3)^2", [0, 0, 2]],
  ["pow(x - 3, 4/2)", [0, 0, 2]],
  ["(x - 3)^3", [0, 0, 0]],
  ["(x - 3)^2.5", [0, 0, 0]],
  ["(x - 3)^(7/3)", [0, 0, 0]],
  ["(x - 3)^2.2", [0, 0, 0]],
  ["abs(x - 3)^2", [0, 0, 2]],
  ["(x - 3)^1.5", [0, 0, Infinity]],
])("%s where its base is zero", (formula, expected) => {
  expect(jet(formula, 3)).toEqual(expected);
});

test("where there is no value there are no derivatives, and the next evaluation recovers", () => {
  const f = differentiate("log(x) + y^2", { variables: ["x", "y"] });
  expect([f.evaluate([-1, 1]), ...f.gradient, ...f.hessian].every(Number.isNaN)).toBe(true);
  expect([f.evaluate([1, 1]), ...f.gradient, ...f.hessian]).toEqual([1, 1, 2, -1, 0, 0, 2]);
});

test("order 1 gives the gradient and leaves the Hessian", () => {
  const f = differentiate("x^3", { variables: ["x"] });
  f.evaluate([1]);
  expect([f.evaluate([2], 1), f.gradient[0], f.hessian[0]]).toEqual([8, 12, 6]);
});

test("definitions use variables, parameters and one another, in any order", () => {
  const f = differentiate("area + r", {
    variables: ["x", "y"],
    parameters: { k: 2 },
    definitions: { area: "k*r^2", r: "sqrt(x^2 + y^2)" },
  });
  expect(f.evaluate([3, 4])).toBe(55);
  expectDerivatives(f, [3, 4]);
});

test("a definition is shared, not copied: this one has 2^60 leaves", () => {
  const definitions = { d0: "x" };
  for (let i = 1; i <= 60; i++) definitions[`d${i}`] = `sin(d${i - 1})*cos(d${i - 1})`;
  expectDerivatives(differentiate("d60", { variables: ["x"], definitions }), [0.3]);
});

test("eighteen variables", () => {
  const names = Array.from({ length: 18 }, (_, i) => `v${i}`);
  const sum = names
    .map((name, i) => `${name}*sin(${names[(i + 5) % 18]})*cos(${names[(i + 7) % 18]})`)
    .join(" + ");
  expectDerivatives(
    differentiate(`(${sum})^2/9`, { variables: names }),
    names.map((_, i) => Math.cos(i)),
  );
});
