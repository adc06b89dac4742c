import { diagonal, identity, isotropic4 } from "@isochor/tensor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { material, materialModels } from "../src/index.ts";
import { catalogue, check, expectClose, sheet, whole, within } from "./support.ts";

const spellings = (model, key) =>
  materialModels[model].constants.filter((c) => (c.insteadOf ?? c.name) === key).map((c) => c.name);

/** Every constant of one solid, from Lamé's two. */
function solid(mu, lambda) {
  const bulk = lambda + (2 * mu) / 3;
  const [E, nu] = [(mu * (3 * lambda + 2 * mu)) / (lambda + mu), lambda / (2 * (lambda + mu))];
  return { mu, lambda, bulk, E, nu, c10: mu / 2, d1: 2 / bulk };
}

/** λ/μ, from ν = −0.75 through 0 to 0.495. */
const ratios = fc.oneof(within(-0.6, 1), within(1, 100), fc.constant(0));

describe.each(catalogue.filter(({ spec }) => spec.model !== "custom"))("$name", ({ spec, shear }) => {
  const { model } = spec;
  const shearKeys = spellings(model, "mu").includes("E") ? spellings(model, "mu") : [];
  const entries = (values) =>
    spellings(model, "bulk").flatMap((key) => [
      { ...spec, [key]: values[key] },
      ...shearKeys.map((other) => ({ ...spec, mu: undefined, [other]: values[other], [key]: values[key] })),
    ]);

  test("has the same tangent at rest in every spelling", () => {
    fc.assert(
      fc.property(ratios, (ratio) => {
        for (const entry of entries(solid(shear, ratio * shear)))
          expectClose(whole(material(entry), identity()).tangent, isotropic4(ratio * shear, shear, shear));
      }),
      { numRuns: 6 },
    );
  });

  test("keeps its volume at a stretch of 4 in every spelling", () => {
    const values = { ...solid(shear, 0), E: 3 * shear, bulk: "incompressible", nu: 0.5, d1: 0 };
    for (const entry of entries(values).filter(({ lambda }) => lambda === undefined)) {
      const law = material(entry);
      expect(law.bulkModulus).toBe(Infinity);
      expectClose([law.shearModulus, sheet(law, diagonal(4, 0.5, 1)).F[8]], [shear, 0.5]);
    }
  });
});

test("st-venant-kirchhoff by E and nu has them at rest", () => {
  const { E, nu } = solid(2, -0.5);
  const law = material({ model: "st-venant-kirchhoff", E, nu });
  expectClose(whole(law, identity()).tangent, isotropic4(-0.5, 2, 2));
});

test("E with a huge lambda keeps its digits", () => {
  const { E, lambda } = solid(1, 1e12);
  expectClose([material({ model: "neo-hooke", E, lambda }).shearModulus], [1]);
});

test("d1 to d6 give Abaqus's series, without the terms whose divisor is 0", () => {
  const law = material({ model: "yeoh", c10: 1, d1: 0.1, d2: -4, d3: 0, d6: 0.5 });
  check(within(-0.8, 1), (x) => {
    const { energy, slope } = law.volumetric(1 + x);
    expectClose([energy, slope], [10 * x ** 2 - x ** 4 / 4 + 2 * x ** 12, 20 * x - x ** 3 + 24 * x ** 11]);
  });
});

test("d1 with simo-miehe is Abaqus's ((J² − 1)/2 − ln J)/D", () => {
  const law = material({ model: "arruda-boyce", mu: 1, lambdaM: 3, d1: 0.1, volumetric: "simo-miehe" });
  check(within(0.2, 3), (J) =>
    expectClose([law.volumetric(J).energy], [10 * ((J * J - 1) / 2 - Math.log(J))]),
  );
});

test("a volumetric law is named only if it is all that the energy has in J", () => {
  const nameOf = (spec) => material({ model: "neo-hooke", ...spec }).volumetricName;
  expect(nameOf({ E: 1, nu: 0.3 })).toBe("quadratic");
  expect(nameOf({ c10: 1, d1: 1, d2: 0 })).toBe("quadratic");
  expect(nameOf({ mu: 1, lambda: 1, volumetric: "log" })).toBe("log");
  expect(nameOf({ c10: 1, d1: 1, d2: 1 })).toBeUndefined();
  expect(nameOf({ model: "coupled-neo-hooke", mu: 1, bulk: 9, volumetric: "quadratic" })).toBeUndefined();
  expect(nameOf({ model: "custom", energy: "I1 + (J - 1)^4", bulk: 9 })).toBeUndefined();
});
