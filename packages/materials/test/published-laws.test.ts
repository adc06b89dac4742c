// Each law against its source's own statement of it, in plain stretches, or against another program.
import { diagonal, tensor2 } from "@isochor/tensor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { material, variablesOf } from "../src/index.ts";
import { cauchy, check, expectClose, sheet, whole, within } from "./support.ts";

const { log } = Math;
const sum = (values, term) => values.reduce((total, value, k) => total + term(value, k), 0);
const triples = fc.tuple(within(0.4, 2.5), within(0.4, 2.5), within(0.4, 2.5));
const sheared = (k) => tensor2([1, k, 0, 0, 1, 0, 0, 0, 1]);

function expectEnergy(spec, energy) {
  const law = material(spec);
  check(triples, (l) => expectClose([whole(law, diagonal(...l)).energy], [energy(l, l[0] * l[1] * l[2])]));
}

// Printed by CalculiX 2.20 for one C3D8 cell with every node moved by F = diag(1.5, 0.8, 0.95).
test.each([
  [
    { model: "arruda-boyce", mu: 1.2, lambdaM: 2, d1: 0.1, volumetric: "simo-miehe" },
    [3.807058, 1.88161, 2.195542],
  ],
  [
    { model: "polynomial", c10: 0.4, c01: 0.1, c20: 0.05, c11: -0.02, c02: 0.03, d1: 0.1, d2: 0.01 },
    [4.724347, 3.34169, 3.626763],
  ],
  [
    { model: "reduced-polynomial", c10: 0.5, c20: -0.05, c30: 0.02, d1: 0.1, d2: 0.01, d3: 0.001 },
    [4.958882, 3.752668, 3.949333],
  ],
  [
    { model: "ogden", convention: "abaqus", mu: [0.8, 0.1], alpha: [1.3, -2], d1: 0.1, d2: 0.01 },
    [4.533946, 3.462152, 3.696702],
  ],
  [
    { model: "ogden-foam", convention: "abaqus", mu: [0.8, 0.1], alpha: [4, -2], nu: [0.1, 0.3] },
    [1.515474, -0.2151979, -0.03326005],
  ],
  [{ model: "st-venant-kirchhoff", E: 3, nu: 0.3 }, [4.200247, 0.1518219, 0.4538762]],
])("%j has the stress that CalculiX gives", (spec, expected) => {
  const sigma = cauchy(material(spec), diagonal(1.5, 0.8, 0.95));
  expect([0, 4, 8].map((k) => Number(sigma[k].toPrecision(7)))).toEqual(expected);
});

describe("Rivlin's series", () => {
  const upTo6 = [0, 1, 2, 3, 4, 5, 6];

  test.each([
    ["polynomial", upTo6.flatMap((i) => upTo6.slice(i ? 0 : 1, 7 - i).map((j) => `${i}${j}`)).join(" ")],
    ["reduced-polynomial", "10 20 30 40 50 60"],
    ["mooney-rivlin-3", "10 01 11"],
    ["signorini", "10 01 20"],
    ["second-order-invariant", "10 01 11 20"],
    ["james-green-simpson", "10 01 11 20 30"],
    ["klosner-segal", "10 01 02 03"],
  ])("%s has the terms %s", (model, names) => {
    const terms = names.split(" ");
    const constants = Object.fromEntries(terms.map((ij, k) => [`c${ij}`, 1 / (k + 1)]));
    expectEnergy({ model, ...constants, bulk: 2 }, (l, J) => {
      const [x, y] = [2, -2].map((power) => sum(l, (s) => (s / Math.cbrt(J)) ** power) - 3);
      return sum(terms, ([i, j], k) => (x ** i * y ** j) / (k + 1)) + (J - 1) ** 2;
    });
  });

  test("does not use an invariant that has no coefficient", () => {
    expect(variablesOf(material({ model: "polynomial", c10: 1, c01: 0, d1: 0 }))).toEqual(["I1"]);
  });
});

describe("coupled laws", () => {
  const [mu, lambda] = [2, 3];
  const shape = (l, J) => (mu / 2) * (sum(l, (s) => s * s) - 3 - 2 * log(J));

  test.each([
    ["Bonet and Wood (1997)", {}, (J) => (lambda / 2) * log(J) ** 2],
    ["Ahmadi et al. (2025)", { volumetric: "quadratic" }, (J) => (lambda / 2) * (J - 1) ** 2],
  ])("the neo-Hooke law of %s", (_, form, U) => {
    expectEnergy({ model: "coupled-neo-hooke", mu, lambda, ...form }, (l, J) => shape(l, J) + U(J));
  });

  test("the neo-Hooke law of Simo and Taylor (1981), whose penalty is half of Lamé's λ", () => {
    const law = material({ model: "coupled-neo-hooke", mu: 50, lambda: 2e4, volumetric: "simo-taylor" });
    check(within(0.5, 2), (l) => {
      const q = 1e4 * (log(l * l) + l * l * (l * l - 1));
      expectClose([whole(law, diagonal(l, l, 1)).stress[0]], [(q + 50 * (l * l - 1)) / l], 1e-11);
    });
  });

  test.each([-0.5, 0, 0.3])("equation 47 of Shariff and Parker (2000), at ν = %d", (nu) => {
    const [G, chi] = [1 / (2 + 2 * nu), 1 / (3 - 6 * nu)];
    const k = (3 * chi) / (2 + 2 * nu);
    expectEnergy(
      { model: "blatz-neo-hooke", E: 1, nu },
      (l, J) => (G / 2) * (sum(l, (s) => s * s) - 3) - G * (J - 1) + k * (J - 1 - log(J)),
    );
  });

  test("St Venant-Kirchhoff in tension has the force E l (l² − 1)/2", () => {
    const law = material({ model: "st-venant-kirchhoff", E: 1e5, nu: 0.3 });
    check(within(0.3, 2), (l) => {
      const width = Math.sqrt(1 - 0.3 * (l * l - 1));
      const { F, stress } = sheet(law, diagonal(l, width, 1));
      expectClose([F[8], ...stress.map((P) => P / 1e5)], [width, ...diagonal((l * (l * l - 1)) / 2, 0, 0)]);
    });
  });

  test("a Hencky rod has σ = E ln(l)/J, with J = l^(1 − 2ν)", () => {
    const law = material({ model: "hencky", E: 5, nu: 0.3 });
    check(within(0.3, 4), (l) =>
      expectClose(cauchy(law, diagonal(l, l ** -0.3, l ** -0.3)), diagonal((5 * log(l)) / l ** 0.4, 0, 0)),
    );
  });
});

describe("Ogden's foam", () => {
  const [mu, alpha] = [
    [0.4, -0.1],
    [4, -2],
  ];

  test("a term (μ/b)(1 − J^b) has β = −b/α", () => {
    const b = [-1.5, 0.7];
    expectEnergy({ model: "ogden-foam", mu, alpha, beta: b.map((x, k) => -x / alpha[k]) }, (l, J) =>
      sum(mu, (m, k) => (m / alpha[k]) * (sum(l, (s) => s ** alpha[k]) - 3) + (m / b[k]) * (1 - J ** b[k])),
    );
  });

  test.each([-0.5, 0, 1e-14, 0.3])("with one ν of %d, its width in tension is l^−ν", (nu) => {
    const law = material({ model: "ogden-foam", mu, alpha, nu: [nu, nu] });
    check(within(0.3, 3), (l) => {
      const force = sum(mu, (m, k) => (m * (l ** alpha[k] - l ** (-nu * alpha[k]))) / l);
      expectClose(whole(law, diagonal(l, l ** -nu, l ** -nu)).stress, diagonal(force, 0, 0));
    });
  });
});

describe("the softening laws of Seki and Atluri (1994), in simple shear", () => {
  const first = material({ model: "seki-atluri-1", c1: 1, k0: 0.1, n: 0.25, bulk: 10 });
  const second = material({ model: "seki-atluri-2", c1: 1, c2: 10, c3: 0.05, bulk: 10 });

  test("type I peaks at k0, where its energy is continuous", () => {
    check(fc.oneof(within(0, 0.1), within(0.1, 5), fc.constant(0.1)), (k) => {
      const { energy, stress } = whole(first, sheared(k));
      const beyond = [0.04 * Math.sqrt(k / 0.1) - 0.03, 0.2 / Math.sqrt(k / 0.1)];
      expectClose([energy, stress[1]], k <= 0.1 ? [k * k, 2 * k] : beyond);
    });
  });

  test("type II", () => {
    check(within(0, 3), (k) =>
      expectClose([cauchy(second, sheared(k))[1]], [2 * k * ((1 + 10 * k * k) ** -2 + 0.1 * k * k)]),
    );
  });
});
