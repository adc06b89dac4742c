import { describe, expect, test } from "vitest";
import { tabulate } from "../src/index.ts";
import { near } from "./support.ts";

const stabilityOf = (material) =>
  Object.fromEntries(tabulate({ material }).stability.map(({ mode, ...range }) => [mode, range]));

describe("Drucker stability", () => {
  // In logarithmic strains Mooney-Rivlin's Hessian is diagonal, with ha ∝ c10 λa² + c01/λa². At constant volume it
  // is positive until h1 h2 + h2 h3 + h3 h1 = 0. With r = −c01/c10 that gives the polynomials below.
  const r = 0.16;
  const law = { model: "mooney-rivlin", c10: 1, c01: -r };

  test("of Mooney-Rivlin with a negative c01 ends where the closed form says", () => {
    const { uniaxial, planar, equibiaxial } = stabilityOf({ ...law, bulk: "incompressible" });
    expect(uniaxial.to).toBeCloseTo(r ** -0.5, 8);
    const l = uniaxial.from;
    expect(2 * l ** 4 - r * l ** 3 + l - 2 * r).toBeCloseTo(0, 8);
    // Equibiaxial stretch is uniaxial compression of the thickness.
    expect(equibiaxial).toEqual(near({ from: r ** 0.25, to: l ** -0.5 }, 1e-8));
    // With s = λ² + λ⁻²: (1 − r)² s + (1 + r)² − r s² = 0.
    const s = ((1 - r) ** 2 + Math.sqrt((1 - r) ** 4 + 4 * r * (1 + r) ** 2)) / (2 * r);
    const limit = Math.sqrt((s + Math.sqrt(s * s - 4)) / 2);
    expect(planar).toEqual(near({ from: 1 / limit, to: limit }, 1e-8));
  });

  test("tends to that as the bulk modulus grows", () => {
    expect(stabilityOf({ ...law, bulk: 1e7 })).toMatchObject(
      near(stabilityOf({ ...law, bulk: "incompressible" }), 1e-5),
    );
  });

  test("never ends for Hencky's law, which is quadratic in logarithmic strain", () => {
    for (const range of Object.values(stabilityOf({ model: "hencky", mu: 1, nu: 0.3 })))
      expect(range).toEqual({ from: null, to: null });
  });

  test("ends at J = 1/2 for the quadratic U, where J (J − 1) turns", () => {
    expect(stabilityOf({ model: "neo-hooke", mu: 1, bulk: 100 }).volumetric.from ** 3).toBeCloseTo(0.5, 8);
  });

  test("ends at 1/√2 for St Venant-Kirchhoff with ν = 0, where λ² (λ² − 1) turns", () => {
    expect(stabilityOf({ model: "st-venant-kirchhoff", E: 1, nu: 0 }).uniaxial).toEqual({
      from: near(Math.SQRT1_2, 1e-8),
      to: null,
    });
  });
});

test("a foam's lateral stretch is λ^−ν", () => {
  const { curves } = tabulate({
    material: { model: "ogden-foam", mu: [1], alpha: [8], nu: [0.2] },
    stretch: [0.1, 4],
  });
  for (const { stretch, lateralStretch } of curves[0].points)
    expect(lateralStretch).toBeCloseTo(stretch ** -0.2, 10);
});

test("Mooney-Rivlin in simple shear has Rivlin's stresses", () => {
  const { simpleShear } = tabulate({ material: { model: "mooney-rivlin", c10: 3, c01: 1, nu: 0.5 } });
  expect(simpleShear.at(-1)).toEqual(near({ shear: 2, xy: 16, xx: 24, yy: -8, zz: 0 }, 1e-12));
});

test("past Gent's limit there is no stress", () => {
  const { curves, stability } = tabulate({
    material: { model: "gent", mu: 1, jm: 2.25, bulk: "incompressible" },
    stretch: [1.5, 3],
    points: 2,
  });
  const [within, beyond] = curves[1].points;
  expect(within.stress).toEqual(near((1.5 - 1.5 ** -3) / (1 - (1.5 - 1 / 1.5) ** 2 / 2.25), 1e-12));
  expect(beyond.stress).toBeNaN();
  expect(stability[1]).toMatchObject(near({ from: 0.5, to: 2 }, 1e-6));
});

test("a compressible Gent solid dilates to stay within its limit, however few the rows", () => {
  const [mu, jm, bulk] = [0.3, 20, 500];
  const { curves } = tabulate({ material: { model: "gent", mu, jm, bulk }, stretch: [2, 6], points: 2 });
  for (const { points } of curves.slice(0, 3)) {
    const { stretch, lateralStretch, volumeRatio: J, trueStress } = points[1];
    const b = [stretch, J / (stretch * lateralStretch), lateralStretch].map((l) => l * l * J ** (-2 / 3));
    const I1 = b[0] + b[1] + b[2];
    const cauchy = (a) => ((mu / (1 - (I1 - 3) / jm)) * (b[a] - I1 / 3)) / J + bulk * (J - 1);
    expect(I1 - 3).toBeLessThan(jm);
    expect(cauchy(0)).toEqual(near(trueStress, 1e-7));
    expect(cauchy(2) / trueStress).toBeCloseTo(0, 7);
  }
});
