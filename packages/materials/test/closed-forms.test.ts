import { cauchyFromPiola, diagonal, scale, tensor2 } from "@isochor/tensor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { material } from "../src/index.ts";
import {
  cauchy,
  check,
  deformations,
  distortion,
  expectClose,
  rotations,
  sheet,
  stretched,
  whole,
  within,
} from "./support.ts";

const incompressible = (spec) => material({ ...spec, bulk: "incompressible" });

/** Principal Cauchy stresses but for a pressure, from the derivatives by I1 and I2 (Rivlin 1948). */
const rivlin =
  (W1, W2 = 0) =>
  (stretches) => {
    const x = stretches.reduce((sum, l) => sum + l * l, -3);
    return stretches.map((l) => 2 * W1(x) * l * l - (2 * W2) / (l * l));
  };

describe.each([
  [{ model: "neo-hooke", mu: 3 }, rivlin(() => 1.5)],
  [{ model: "mooney-rivlin", c10: 80, c01: 20 }, rivlin(() => 80, 20)],
  [{ model: "yeoh", c10: 2 }, rivlin(() => 2)],
  [{ model: "yeoh", c10: 2, c20: -0.1, c30: 0.01 }, rivlin((x) => 2 - 0.2 * x + 0.03 * x * x)],
  [{ model: "gent", mu: 2, jm: 50 }, rivlin((x) => 50 / (50 - x))],
  [
    { model: "ogden", mu: [6, -0.1], alpha: [1.3, -2] },
    (stretches) => stretches.map((l) => 6 * l ** 1.3 - 0.1 / l ** 2),
  ],
])("%j", (spec, principal) => {
  test.each([
    ["uniaxial", (l) => [l, l ** -0.5, l ** -0.5]],
    ["equibiaxial", (l) => [l, l, l ** -2]],
    ["planar", (l) => [l, 1, 1 / l]],
  ])("%s", (_, path) => {
    const law = incompressible(spec);
    check(within(0.5, 4), (l) => {
      const [x, y, z] = principal(path(l));
      const { F, stress } = sheet(law, diagonal(...path(l)).with(8, 1));
      expectClose(cauchyFromPiola(stress, F), diagonal(x - z, y - z, 0));
    });
  });

  test("simple shear", () => {
    const law = material({ ...spec, bulk: 100 });
    check(within(0, 3), (gamma) => {
      const l = gamma / 2 + Math.sqrt(1 + gamma ** 2 / 4);
      const [x, y] = principal([l, 1 / l, 1]);
      const sigma = cauchy(law, tensor2([1, gamma, 0, 0, 1, 0, 0, 0, 1]));
      const shear = (x - y) / (l + 1 / l);
      expectClose([sigma[1], sigma[0] - sigma[4], sigma[0] + sigma[4] + sigma[8]], [shear, gamma * shear, 0]);
    });
  });
});

describe("volumetric laws", () => {
  const withVolumetric = (volumetric) => material({ model: "neo-hooke", mu: 1, bulk: 10, volumetric });

  test.each([
    [undefined, (J) => [5 * (J - 1) ** 2, 10 * (J - 1)]],
    ["log", (J) => [5 * Math.log(J) ** 2, (10 * Math.log(J)) / J]],
    ["simo-miehe", (J) => [2.5 * (J * J - 1 - 2 * Math.log(J)), 5 * (J - 1 / J)]],
    ["simo-taylor", (J) => [2.5 * ((J - 1) ** 2 + Math.log(J) ** 2), 5 * (J - 1 + Math.log(J) / J)]],
    ["j-log-j", (J) => [10 * (J * Math.log(J) - J + 1), 10 * Math.log(J)]],
    ["cube-root", (J) => [45 * (Math.cbrt(J) - 1) ** 2, 30 * (J ** (-1 / 3) - J ** (-2 / 3))]],
  ])("%s", (name, exact) => {
    const law = withVolumetric(name);
    check(within(0.2, 5), (J) => {
      const [energy, p] = exact(J);
      const l = Math.cbrt(J);
      expectClose(
        [law.volumetric(J).energy, ...cauchy(law, diagonal(l, l, l))],
        [energy, ...diagonal(p, p, p)],
      );
    });
  });

  test("dilatation reaches the ends of the convex branch and no further", () => {
    const ratio = (name, p) => withVolumetric(name).dilatation(p).volumeRatio;
    expectClose([ratio("quadratic", -9.999), ratio("quadratic", 1e7)], [1e-4, 1e6 + 1], 1e-15);
    for (const p of [-1e6, 1e6]) expectClose([Math.log(ratio("simo-miehe", p))], [Math.asinh(p / 10)]);
    expectClose([ratio("log", (10 * Math.log(2.7)) / 2.7)], [2.7]);
    expect([ratio("quadratic", -10.001), ratio("log", 10.001 / Math.E), ratio("log", NaN)]).toEqual([
      NaN,
      NaN,
      NaN,
    ]);
  });

  test("dilatation does not leap to another convex branch", () => {
    // U′ = sin(10(J − 1)) + 2(J − 1) first peaks at 1.334, and passes 2 on its next rise.
    const law = material({ model: "custom", energy: "I1 - cos(10*(J - 1))/10 + (J - 1)^2" });
    expect(law.dilatation(1.3).volumeRatio).toBeLessThan(1.18);
    for (const p of [1.4, 2, 7.5]) expect(law.dilatation(p)).toEqual({ volumeRatio: NaN, compliance: NaN });
  });

  test("dilatation and volumetric keep separate buffers", () => {
    const law = withVolumetric("quadratic");
    const held = law.volumetric(2);
    expect([law.dilatation(5).volumeRatio, law.dilatation(5).volumeRatio, held.slope]).toEqual([
      1.5, 1.5, 10,
    ]);
  });
});

test("the patch test of Bonet and Wood (1997), with their compressible neo-Hookean law", () => {
  const sigma = cauchy(material({ model: "coupled-neo-hooke", mu: 100, lambda: 100 }), diagonal(2, 0.75, 1));
  expect([sigma[0].toFixed(2), sigma[4].toFixed(3)]).toEqual(["227.03", "-2.136"]);
});

describe("one law written in two ways", () => {
  const expectSame = (first, second, states = deformations, tolerance = 1e-12) => {
    const laws = [first, second].map((spec) => material({ bulk: 1, ...spec }));
    check(states, (F) => {
      const [a, b] = laws.map((law) => distortion(law, F));
      expectClose([a.energy, ...a.stress, ...a.tangent], [b.energy, ...b.stress, ...b.tangent], tolerance);
    });
  };

  test("Ogden's convention and Abaqus's", () => {
    const alpha = [1.3, 5, -2];
    const mu = [0.63, 0.0012, -0.01];
    expectSame(
      { model: "ogden", mu, alpha },
      { model: "ogden", mu: mu.map((m, i) => (m * alpha[i]) / 2), alpha, convention: "abaqus" },
    );
  });

  test("in stretches and in invariants, at every gap between stretches", () => {
    const gaps = within(-16, -3).map((exponent) => 1 + 10 ** exponent);
    const states = fc
      .tuple(rotations, gaps, fc.oneof(gaps, within(0.5, 2)), rotations)
      .map(([Q, x, y, R]) => scale(stretched(Q, [x, y, 1], R), 1.1));
    const mooney = { model: "mooney-rivlin", c10: 0.4, c01: 0.1 };
    expectSame({ model: "ogden", mu: [0.8, -0.2], alpha: [2, -2] }, mooney, states, 1e-10);
  });

  test("with the bulk term inside the formula, however it is bracketed", () => {
    for (const energy of [
      "(I1 - 3 + 1e12*(J - 1)^2)/2",
      "0.5*(I1 - (3 - 1e12*log(J)^2))",
      "-(3 - I1 - 1e12*(J - 1)^2)*0.5",
    ]) {
      expectSame({ model: "custom", energy }, { model: "neo-hooke", mu: 1 }, deformations, 1e-14);
    }
  });
});

test.each([
  { model: "gent", mu: 1, jm: 5 },
  { model: "custom", energy: "-2.5*log(1 - (I1 - 3)/5)" },
  { model: "custom", energy: "-2.5*log(1 - (l1^2 + l2^2 + l3^2 - 3)/5)" },
])("%j has no stress beyond its limit", (spec) => {
  const law = material({ ...spec, bulk: 10 });
  const uniaxial = (l) => whole(law, diagonal(l, l ** -0.5, l ** -0.5), false).stress;
  expect(uniaxial(2.6).every(Number.isFinite)).toBe(true);
  expect(uniaxial(2.8).every(Number.isNaN)).toBe(true);
});
