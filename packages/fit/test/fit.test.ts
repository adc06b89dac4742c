import { materialModels } from "@isochor/materials";
import { describe, expect, test } from "vitest";
import { FitError, fit, rank } from "../src/index.ts";
import { near, SHAPING, testsOf, treloar } from "./support.ts";

const [uniaxial] = treloar;
const scaled = (tests, factor, unit) =>
  tests.map((one) => ({ ...one, unit, stress: one.stress.map((value) => value * factor) }));
const rubber = (material) => ({ ...material, bulk: "incompressible" });

const SPLIT = [
  { model: "neo-hooke", mu: 0.8 },
  { model: "mooney-rivlin", c10: 0.4, c01: 0.1 },
  { model: "yeoh", c10: 0.5, c20: -0.01, c30: 0.001 },
  { model: "polynomial", c10: 0.5, c01: 0.1, c20: 0.01, c11: -0.001, c02: 0.0005 },
  { model: "reduced-polynomial", c10: 0.5, c20: 0.02, c30: 0.001 },
  { model: "mooney-rivlin-3", c10: 0.4, c01: 0.1, c11: 0.001 },
  { model: "signorini", c10: 0.4, c01: 0.1, c20: 0.01 },
  { model: "second-order-invariant", c10: 0.4, c01: 0.1, c11: 0.001, c20: 0.01 },
  { model: "james-green-simpson", c10: 0.4, c01: 0.1, c11: 0.001, c20: -0.01, c30: 0.001 },
  { model: "klosner-segal", c10: 0.4, c01: 0.1, c02: -0.0005, c03: 0.00001 },
  { model: "gent", mu: 0.6, jm: 25 },
  { model: "arruda-boyce", mu: 0.6, lambdaM: 2.8 },
  { model: "ogden", mu: [-0.01, 0.63, 0.0012], alpha: [-2, 1.3, 5] },
  { model: "seki-atluri-1", c1: 0.5, k0: 1.2, n: 0.7 },
  { model: "seki-atluri-2", c1: 0.5, c2: 0.1, c3: 0.01 },
  { model: "hencky", mu: 0.8 },
  { model: "coupled-neo-hooke", mu: 0.8 },
  { model: "blatz-neo-hooke", mu: 0.8 },
  { model: "custom", energy: "a*(I1 - 3) + b*((I2/3)^n - 1)", parameters: { a: 0.2, b: 0.9, n: 0.6 } },
];
const COMPRESSIBLE = [
  [{ model: "st-venant-kirchhoff", mu: 0.8, bulk: 1.5 }, { stretch: [0.8, 1.3] }],
  [{ model: "ogden-foam", mu: [-0.02, 0.05], alpha: [-2, 6], nu: [0.25, 0.1] }, { stretch: [0.4, 1.6] }],
  [
    { model: "custom", energy: "mu/2*(I2/J^(2/3) + 2*J - 5)", parameters: { mu: 0.3 } },
    { stretch: [0.7, 1.5] },
  ],
];

describe("exact data give back the constants", () => {
  const recovers = (material, options) => {
    const result = fit({ model: material.model, energy: material.energy, tests: testsOf(material, options) });
    expect(result.material).toEqual(near(material, 1e-5));
    expect(result.determinacy.determined).toBe(true);
  };
  test.for(SPLIT)("of an incompressible $model", (law) => recovers(rubber(law)));
  test.for(SPLIT)("of $model with a volumetric test", (law) => recovers({ ...law, bulk: 150 }));
  test.for(COMPRESSIBLE)("of the compressible %j", ([law, options]) => recovers(law, options));

  test("of every isotropic law", () => {
    const tried = [...SPLIT, ...COMPRESSIBLE.map(([law]) => law)].map(({ model }) => model);
    const isotropic = Object.entries(materialModels).filter(
      ([, { constants, hyperelastic }]) =>
        hyperelastic && constants.every(({ kind, required }) => kind !== "directions" || !required),
    );
    expect(new Set(tried)).toEqual(new Set(isotropic.map(([name]) => name)));
  });

  test.for([{ nu: 0.4 }, { bulk: 3, volumetric: "log" }, { d1: 0.5, d2: 0.1 }, { lambda: 2 }, { bulk: 1e7 }])(
    "with %j fixed",
    (fixed) => {
      const material = { model: "mooney-rivlin", c10: 0.4, c01: 0.1, ...fixed };
      const tests = testsOf(material, { modes: SHAPING, stretch: [0.8, 1.6] });
      expect(fit({ model: "mooney-rivlin", tests, fixed })).toMatchObject({
        material: near(material, 1e-6),
        volume: "fixed",
      });
    },
  );

  test("of a foam, from one test with its lateral stretch", () => {
    const material = { model: "ogden-foam", mu: [0.05], alpha: [6], nu: [0.15] };
    const tests = testsOf(material, { modes: ["uniaxial"], stretch: [0.3, 1], lateral: true });
    expect(fit({ model: "ogden-foam", terms: 1, tests }).material).toEqual(near(material, 1e-6));
    expect(fit({ model: "neo-hooke", tests }).warnings.join()).toMatch(/change of volume of over 5%/);
  });

  test("of a long test, and in Abaqus's convention", () => {
    const material = rubber({ model: "ogden", mu: [0.02, 0.7], alpha: [-2, 2.5], convention: "abaqus" });
    const tests = testsOf(material, { points: 3000 });
    expect(fit({ model: "ogden", terms: 2, fixed: { convention: "abaqus" }, tests }).material).toEqual(
      near(material, 1e-6),
    );
  });
});

describe("on Treloar's data", () => {
  test.for([1, 2, 99])("three Ogden terms reach SciPy's 0.0612 MPa from seed %i, with no warning", (seed) => {
    const { rms, warnings } = fit({ model: "ogden", tests: treloar, seed });
    expect(rms).toBeCloseTo(0.0612, 4);
    expect(warnings).toEqual([]);
  });

  test("one curve leaves three Ogden terms open, but not Gent's two constants", () => {
    expect(fit({ model: "ogden", tests: [uniaxial] }).warnings[0]).toMatch(/do not determine.*equibiaxial/);
    expect(fit({ model: "gent", tests: [uniaxial] }).warnings).toEqual([]);
  });

  test.for(["gent", "ogden", "james-green-simpson"])("%s is the same in Pa", (model) => {
    const [mega, plain] = [treloar, scaled(treloar, 1e6, "Pa")].map((tests) => fit({ model, tests }));
    expect(plain.tests.map(({ fitted }) => fitted.at(-1))).toEqual(
      near(
        mega.tests.map(({ fitted }) => 1e6 * fitted.at(-1)),
        1e-6,
      ),
    );
    expect(plain.shearModulus).toEqual(near(1e6 * mega.shearModulus, 1e-6));
  });

  // The neo-Hooke stress is μ g, so least squares has a closed form.
  const g = uniaxial.stretch.map((stretch) => stretch - stretch ** -2);
  const sum = (term) => g.reduce((total, value, k) => total + (value && term(value, uniaxial.stress[k])), 0);
  const absolute = sum((a, b) => a * b) / sum((a) => a * a);
  const relative = sum((a, b) => a / b) / sum((a, b) => (a / b) ** 2);

  test.for([
    ["absolute", absolute],
    ["relative", relative],
  ])("%s residuals give the closed form, and an absolute rms", ([residuals, mu]) => {
    const rms = Math.sqrt(sum((a, b) => (mu * a - b) ** 2) / g.length);
    expect(fit({ model: "neo-hooke", tests: [uniaxial], residuals })).toMatchObject(
      near({ material: { mu }, rms }, 1e-7),
    );
  });

  test("a bound that binds, or a fixed constant, leaves the neo-Hooke fit", () => {
    const expected = { c10: near(absolute / 2, 1e-7), c01: expect.closeTo(0, 12) };
    for (const options of [{ bounds: { c01: [0, Infinity] } }, { fixed: { c01: 0 } }])
      expect(fit({ model: "mooney-rivlin", tests: [uniaxial], ...options }).material).toMatchObject(expected);
    const { mu } = fit({ model: "ogden", tests: [uniaxial], fixed: { alpha: [2] } }).material;
    expect(mu).toEqual(near([absolute], 1e-7));
  });

  test("a fit whose best shear modulus is negative stays a solid, and says so", () => {
    const { shearModulus, warnings } = fit({ model: "mooney-rivlin", tests: [uniaxial] });
    expect(shearModulus).toBeGreaterThan(0);
    expect(warnings.join()).toMatch(/not Drucker-stable.*no positive shear modulus/);
  });

  test("tests in different units are converted, or refused if they do not say", () => {
    const [planar] = scaled([treloar[1]], 1000, "kPa");
    const mixed = fit({ model: "yeoh", tests: [uniaxial, planar] });
    expect(mixed.material).toEqual(near(fit({ model: "yeoh", tests: treloar.slice(0, 2) }).material, 1e-6));
    expect(mixed.warnings[0]).toMatch(/in kPa, and was converted to MPa/);
    expect(() => fit({ model: "yeoh", tests: [uniaxial, { ...planar, unit: undefined }] })).toThrow(
      /units may differ/,
    );
  });
});

test("a test that the fit misses, or that has no unit beside one that has, is named", () => {
  const weak = { ...scaled([treloar[1]], 0.2)[0], name: "weak.csv" };
  const { warnings } = fit({ model: "gent", tests: [uniaxial, weak], unit: "MPa" });
  expect(warnings.join()).toMatch(/weak.csv states no unit.*misses weak.csv/);
});

test("pure shear sees only c10 + c01", () => {
  const tests = testsOf(rubber(SPLIT[1]), { modes: ["planar"] });
  const { determinacy, shearModulus } = fit({ model: "mooney-rivlin", tests });
  expect(determinacy).toMatchObject({ determined: false, loose: ["c10", "c01"] });
  expect(shearModulus).toBeCloseTo(1, 8);
});

test.for([0, 0.01])(
  "the ranking picks the law behind data with a scatter of %d, not one that contains it",
  (scatter) => {
    const tests = testsOf(rubber(SPLIT[1])).map((one, t) => ({
      ...one,
      stress: one.stress.map((value, k) => value + scatter * Math.sin(1000 * (k + 20 * t) ** 2)),
    }));
    const ranking = rank({ tests });
    expect(ranking[0].label).toBe("mooney-rivlin");
    if (scatter) expect(ranking.some(({ rms }) => rms < ranking[0].rms)).toBe(true);
  },
);

test.for([
  [{ model: "ogdn" }, /Did you mean "ogden"/],
  [{ model: "constructor" }, /is no law/],
  [{ model: "gent", terms: 2 }, /set number of terms/],
  [{ model: "ogden", terms: 7 }, /from 1 to 6/],
  [{ model: "ogden", starts: 1e6 }, /from 1 to 1000/],
  [{ model: "ogden", terms: 3, fixed: { alpha: [1, 2] } }, /has 2 values/],
  [{ model: "gent", fixed: { Jm: 3 } }, /Did you mean "jm"/],
  [{ model: "gent", fixed: { jm: 3 } }, /no stress at some row/],
  [{ model: "gent", fixed: { nu: 0.7 } }, /nu is 0.7/],
  [{ model: "gent", fixed: { nu: 0.4, bulk: 3 } }, /only one of/],
  [{ model: "gent", bounds: { mu: [-2, -1] } }, /no room/],
  [{ model: "custom" }, /formula go together/],
  [{ model: "custom", energy: "a*(I1 - 3" }, /in the energy/],
  [{ model: "custom", energy: "a*foo(I1)" }, /foo/],
  [{ model: "custom", energy: "a*(l1 - 1)^2" }, /symmetric/],
  [{ model: "yeoh", tests: [{ mode: "planar", stretch: [1, 2], stress: [0, 1] }] }, /only 1 strained/],
  [{ model: "yeoh", tests: scaled([uniaxial], -1) }, /does not rise/],
  [{ model: "yeoh", tests: [] }, /no test/],
])("the bad options of case %# are refused", ([options, message]) => {
  const attempt = () => fit({ tests: [uniaxial], ...options });
  expect(attempt).toThrow(message);
  expect(attempt).toThrow(FitError);
});
