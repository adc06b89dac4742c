import { expect, test } from "vitest";
import { MaterialError, material, materialModels } from "../src/index.ts";

const shear = { model: "neo-hooke", mu: 1 };
const neo = { ...shear, bulk: 10 };
const ogden = { model: "ogden", mu: [1, 1], alpha: [2, 3], bulk: 10 };
const foam = { model: "ogden-foam", mu: [1, 1], alpha: [2, 3] };
const custom = (energy, rest = {}) => ({ model: "custom", energy, bulk: 10, ...rest });

test.each([
  [{ ...neo, model: "neohooke" }, "model", /"neohooke" is unknown. Did you mean "neo-hooke"/],
  [{ ...neo, model: "constructor" }, "model", /Use one of: neo-hooke, /],
  [{ mu: 1 }, "model", /model is missing/],
  [{ ...neo, Mu: 1 }, "Mu", /Did you mean "mu"/],
  [{ model: "neo-hooke", bulk: 1 }, "mu", /needs mu, the shear modulus/],
  [{ model: "neo-hooke", mu: 1 }, "bulk", /needs bulk.*"incompressible"/],
  [{ ...neo, mu: "1" }, "mu", /mu is "1".*finite number/],
  [{ ...neo, mu: NaN }, "mu", /mu is NaN/],
  [{ ...neo, mu: null }, "mu", /mu is null/],
  [{ ...neo, mu: -2 }, "mu", /mu is -2. It is the shear modulus: make it more than 0/],
  [{ ...neo, mu: 0 }, "mu", /mu is 0/],
  [{ ...neo, bulk: 0 }, "bulk", /bulk is 0.*positive/],
  [{ ...neo, bulk: -1 }, "bulk", /bulk is -1/],
  [{ ...neo, bulk: Infinity }, "bulk", /Infinity.*"incompressible"/],
  [{ ...neo, volumetric: "simo" }, "volumetric", /"simo" is unknown/],
  [{ model: "mooney-rivlin", c10: 1, c01: -2, bulk: 1 }, "c10", /is -2 for c10 = 1, c01 = -2/],
  [{ model: "mooney-rivlin", c10: 0.1 + 0.2, c01: -0.3, bulk: 1 }, "c10", /shear modulus is 0 /],
  [{ model: "gent", mu: 1, jm: 0, bulk: 1 }, "jm", /jm is 0/],
  [{ model: "gent", mu: 1, jm: -5, bulk: 1 }, "jm", /jm is -5/],
  [{ ...ogden, alpha: [2] }, "alpha", /alpha is \[2\] but mu is \[1, 1\]/],
  [{ ...ogden, alpha: [2, 0] }, "alpha", /alpha is \[2, 0\]/],
  [{ ...ogden, alpha: [1.3, -1.3] }, "mu", /shear modulus is 0 /],
  [{ ...ogden, mu: [] }, "mu", /one or more/],
  [{ ...ogden, mu: 1 }, "mu", /a list/],
  [{ ...ogden, mu: [1, Infinity] }, "mu", /\[1, Infinity\]/],
  [{ ...ogden, convention: "Abaqus" }, "convention", /Did you mean "abaqus"/],
  [{ ...ogden, mu: Array(21).fill(1), alpha: Array(21).fill(2) }, "mu", /21 terms. Give 20 or fewer/],
  [{ ...neo, E: 3 }, "E", /mu is 1 and E is 3, but each sets the shear modulus. Give only one of mu, E, c10/],
  [{ ...neo, c10: 0.5 }, "c10", /only one of/],
  [{ ...neo, nu: 0.3 }, "nu", /bulk is 10 and nu is 0.3.*only one of bulk, nu, lambda, d1/],
  [{ ...shear, lambda: 0, d1: 0 }, "d1", /only one of/],
  [{ model: "hencky", E: 3 }, "bulk", /in its place give nu or lambda or d1/],
  [{ model: "hencky", nu: 0.3 }, "mu", /in its place give E/],
  [{ model: "hencky", E: 0, nu: 0.3 }, "E", /more than 0/],
  [{ model: "hencky", E: 9, bulk: 1 }, "bulk", /more than E\/9/],
  [{ model: "hencky", E: 10, d1: 2 }, "d1", /bulk modulus of 1,/],
  [{ model: "hencky", mu: 3, lambda: -2 }, "lambda", /more than -2/],
  [{ model: "hencky", mu: 3, bulk: 9, volumetric: "quadratic" }, "volumetric", /no constant "volumetric"/],
  [{ model: "st-venant-kirchhoff", E: 3, nu: 0.5 }, "nu", /cannot be incompressible.*hencky/],
  [{ model: "st-venant-kirchhoff", E: 3, bulk: "incompressible" }, "bulk", /cannot be incompressible/],
  [{ model: "arruda-boyce", E: 3, lambdaM: 3, nu: 0.4 }, "E", /no constant "E"/],
  [{ model: "arruda-boyce", mu: 3, lambdaM: 0, nu: 0.4 }, "lambdaM", /more than 0/],
  [{ model: "polynomial", d1: 0 }, "c10", /shear modulus is 0 for no coefficients/],
  [{ model: "polynomial", c20: 1, d1: 0 }, "c20", /shear modulus is 0 for c20 = 1\./],
  [{ model: "polynomial", c10: 1, c43: 1, d1: 0 }, "c43", /no constant "c43"/],
  [{ ...shear, nu: 0.51 }, "nu", /more than -1 and at most 0.5/],
  [{ ...shear, nu: -1 }, "nu", /nu is -1/],
  [{ ...shear, lambda: -0.7 }, "lambda", /more than -0.666667/],
  [{ ...shear, d1: -1 }, "d1", /at least 0/],
  [{ ...shear, D1: 1 }, "D1", /Did you mean "d1"/],
  [{ ...shear, d1: 0, d2: 1 }, "d2", /d1 is 0, which is incompressible/],
  [{ ...neo, d3: 1 }, "d3", /Give d1/],
  [{ ...shear, d1: 1, d2: 1, volumetric: "log" }, "d2", /not "log"/],
  [custom("I1 + (J - 1)^2", { bulk: undefined, nu: 0.3 }), "nu", /terms in J of its own/],
  [foam, "beta", /in its place give nu/],
  [{ ...foam, beta: [0, 0], nu: [0, 0] }, "nu", /only one of beta, nu/],
  [{ ...foam, nu: [0.3] }, "nu", /Give one nu for each mu/],
  [{ ...foam, nu: 0.3 }, "nu", /as a list/],
  [{ ...foam, nu: [0.3, 0.5] }, "nu", /less than 0.5/],
  [{ ...foam, beta: [-1, -1] }, "beta", /bulk modulus is -3.33333 .* Choose beta/],
  [{ ...foam, beta: [0, 0], bulk: 1 }, "bulk", /no constant "bulk"/],
  [{ model: "seki-atluri-1", c1: 1, k0: 0.1, n: 0, d1: 0 }, "n", /more than 0/],
  [{ model: "seki-atluri-2", c1: 1, c2: -1, c3: 0, d1: 0 }, "c2", /at least 0/],
  [custom("(J - 1)^2".padEnd(9000)), "energy", /^The shear modulus is 0 .{0,300}$/],
  [custom("i1 - 3"), "energy", /"i1" at character 1. Did you mean "I1"/],
  [custom("c1*(I1 - 3)", { parameters: { C1: 1 } }), "energy", /Did you mean "C1"/],
  [custom("I1 + s1"), "energy", /Unknown name "s1"/],
  [custom("I1 + K*(J - 1)^2"), "energy", /Unknown name "K"/],
  [custom("(I1 - 3"), "energy", /Unclosed/],
  [custom(3), "energy", /as text/],
  [custom("I1", { parameters: { J: 1 } }), "parameters", /"J" hides the variable/],
  [custom("a*I1", { parameters: { a: NaN } }), "parameters", /\{a: NaN\}/],
  [custom("I1 - 3", { bulk: undefined }), "bulk", /bulk modulus is 0 /],
  [custom("I1 - 6*(J - 1)^2"), "bulk", /bulk modulus is -2 /],
  [custom("(J - 1)^2"), "energy", /shear modulus is 0 /],
  [custom("(I1 - 3)/2 - log(J)"), "energy", /mean stress of -1 at rest.*I1\*J\^\(2\/3\)/],
  [custom("(I1 - 3)/2 - log(J)", { bulk: 1e9 }), "energy", /mean stress of -1 at rest/],
  [custom("I1 + abs(l1 - l2) + abs(l2 - l3) + abs(l1 - l3)"), "energy", /shear stress .* at rest/],
  [custom("sqrt(I1 - 3)"), "energy", /not finite at rest/],
  [custom("I1 + (I1 - 3)^1.5"), "energy", /not finite at rest/],
  [custom("I1 + log(J - 1)"), "energy", /not finite at rest/],
  [custom("I1 + log(J - 1)", { bulk: "incompressible" }), "energy", /not finite at rest/],
  [custom("I1/a", { parameters: { a: 0 } }), "energy", /not finite at rest/],
  [custom("l1^2 + l2^2 - 2"), "energy", /symmetric in l1, l2 and l3/],
  [custom("I1 + (l1 - 1)^4"), "energy", /symmetric/],
  [custom("l1^2*l2 + l2^2*l3 + l3^2*l1"), "energy", /symmetric/],
])("%j", (spec, key, message) => {
  const attempt = () => material(spec);
  expect(attempt).toThrow(MaterialError);
  expect(attempt).toThrow(expect.objectContaining({ key, message: expect.stringMatching(message) }));
});

test.each([1e-12, 1, 1e12])("sound laws are accepted in units where the modulus is %d", (unit) => {
  for (const energy of [
    "K/2*(l1^2 + l2^2 + 1/(l1*l2)^2 - 3) + 1e8*K*(J - 1)^2",
    "K/2*(I1*J^(2/3) - 3) - K*log(J) + 1e8*K*(J*log(J) - J + 1)",
  ]) {
    expect(material({ model: "custom", energy, parameters: { K: unit } }).shearModulus / unit).toBeCloseTo(
      1,
      12,
    );
  }
});

test("the table of models tells a law's own constants from other spellings and from those of volume", () => {
  const own = (model) =>
    materialModels[model].constants
      .filter((c) => !c.insteadOf && !c.ofVolume)
      .map((c) => `${c.name}: ${c.kind}, ${c.required ? "required" : c.default}`);
  expect(own("yeoh")).toEqual(["c10: scalar, required", "c20: scalar, 0", "c30: scalar, 0"]);
  expect(own("gent")).toEqual(["mu: scalar, required", "jm: scalar, required"]);
  expect(own("polynomial").length).toBe(2 + 3 + 4 + 5 + 6 + 7);
  expect(materialModels.custom.constants.filter((c) => c.required).map((c) => c.name)).toEqual(["energy"]);
});
