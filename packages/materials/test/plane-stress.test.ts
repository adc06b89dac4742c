import { cauchyFromPiola, determinant, diagonal, identity, tensor2, transpose4 } from "@isochor/tensor";
import { describe, expect, test } from "vitest";
import { material, planeStress } from "../src/index.ts";
import {
  catalogue,
  check,
  differences,
  dirty,
  expectClose,
  expectConsistent,
  planeDeformations,
  sheet,
  volumetricsOf,
  whole,
  within,
} from "./support.ts";

const general = tensor2([1.4, 0.3, 0, -0.2, 0.9, 0, 0, 0, 0]);

describe.each(catalogue.map((entry, k) => ({ ...entry, k })))("$name", ({ spec, shear, k }) => {
  test.each([20, "incompressible"])(
    "bulk %s: stress, tangent and thickness gradient match differences",
    (bulk) => {
      const law = material({ ...spec, bulk });
      check(planeDeformations, (F) => {
        expectConsistent((X) => sheet(law, X), F);
        const full = sheet(law, F);
        expectClose(
          full.thicknessGradient,
          differences((X) => [sheet(law, X).F[8]], F),
          1e-8,
        );
        expectClose(full.tangent, transpose4(full.tangent));
        expect(sheet(law, F, false)).toEqual({ ...full, tangent: dirty().tangent });
        const lean = dirty();
        planeStress(law, tensor2(F), lean, false);
        expect(lean.stress).toEqual(full.stress);
      });
    },
  );

  test.each(volumetricsOf(spec, k))(
    "%s: finds P33 = 0 from any guess, for K/μ from 0.1 to 1e8",
    (volumetric) => {
      // Below K/μ = 2/3 a coupled neo-Hooke law has λ < 0, and may have no root.
      for (const ratio of [/.-neo-hooke/.test(spec.model) ? 0.7 : 0.1, 1, 10, 1e3, 1e5, 1e8]) {
        const law = material({ ...spec, bulk: ratio * shear, volumetric });
        check(planeDeformations, within(-8, 8), (given, exponent) => {
          const { F, stress } = sheet(law, given.with(8, 10 ** exponent));
          const solid = whole(law, F);
          // The solid's stress has the round-off of its stiffness, which the sheet's does not.
          const stiffness = Math.max(...solid.tangent);
          expectClose(
            solid.stress.map((P, i) => (P - stress[i]) / stiffness),
            tensor2(),
            1e-13,
          );
          expect(solid.tangent[80]).toBeGreaterThan(0);
        });
      }
    },
  );

  test("tends to the incompressible sheet, with no round-off from the bulk modulus", () => {
    const [stiff, rigid] = [1e15, "incompressible"].map((bulk) => material({ ...spec, bulk }));
    check(planeDeformations, (F) => {
      const [a, b] = [sheet(stiff, F), sheet(rigid, F)];
      for (const part of ["F", "stress", "tangent", "thicknessGradient"])
        expectClose(a[part], b[part], 1e-11);
    });
  });

  test("has Hooke's plane-stress moduli at rest", () => {
    const law = material({ ...spec, bulk: 3 });
    const K = law.bulkModulus;
    const E = (9 * K * shear) / (3 * K + shear);
    const nu = (3 * K - 2 * shear) / (6 * K + 2 * shear);
    const { tangent, thicknessGradient } = sheet(law, identity());
    expectClose(
      [tangent[0], tangent[4], tangent[10], thicknessGradient[0]],
      [E / (1 - nu * nu), (nu * E) / (1 - nu * nu), E / (2 + 2 * nu), -nu / (1 - nu)],
    );
  });
});

describe("incompressible neo-Hooke", () => {
  const law = material({ model: "neo-hooke", mu: 3, bulk: "incompressible" });

  test("at equibiaxial stretch 2 the thickness is 1/4 and the stress μ(4 − 1/16)", () => {
    const { F, stress } = sheet(law, diagonal(2, 2, 1));
    expect(F[8]).toBe(1 / 4);
    expectClose(cauchyFromPiola(stress, F), diagonal(3 * (4 - 1 / 16), 3 * (4 - 1 / 16), 0));
  });

  test("J is 1 at stretch 4", () => {
    expect(determinant(sheet(law, diagonal(4, 1, 1)).F)).toBe(1);
  });
});

test("the logarithmic law has the closed form of Bonet and Wood (1997)", () => {
  const [mu, lambda] = [2, 3];
  const law = material({ model: "hencky", mu, lambda });
  const gamma = (2 * mu) / (lambda + 2 * mu);
  check(within(0.3, 4), within(0.3, 4), (x, y) => {
    const J = (x * y) ** gamma;
    const principal = (l) => (2 * mu * Math.log(l) + gamma * lambda * Math.log(x * y)) / J;
    const { F, stress } = sheet(law, diagonal(x, y, 1));
    expectClose(
      [F[8], ...cauchyFromPiola(stress, F)],
      [J / (x * y), ...diagonal(principal(x), principal(y), 0)],
    );
  });
});

test("only the in-plane block is read, and a guess that is no thickness is ignored", () => {
  const law = material({ model: "mooney-rivlin", c10: 1, c01: 1, bulk: 50 });
  const { stress } = sheet(law, general);
  for (const guess of [NaN, -1, Infinity, 1e300, 1e-300]) {
    expectClose(sheet(law, [1.4, 0.3, 5, -0.2, 0.9, 6, 7, NaN, guess]).stress, stress);
  }
});

test("a compressible Gent sheet passes the limit of the incompressible one by swelling", () => {
  const spec = { model: "gent", mu: 1, jm: 5 };
  const given = diagonal(2.1, 2.1, 0);
  expect(sheet(material({ ...spec, bulk: "incompressible" }), given).stress[0]).toBeNaN();
  for (const bulk of [1, 1e3, 1e8]) {
    const law = material({ ...spec, bulk });
    const { F } = sheet(law, given);
    const normal = (factor) => whole(law, F.with(8, F[8] * factor)).stress[8];
    expect([Math.sign(normal(1 - 1e-13)), Math.sign(normal(1 + 1e-13))]).toEqual([-1, 1]);
  }
});

test.each([
  ["an inverted sheet", { model: "neo-hooke", mu: 1, bulk: 10 }, diagonal(-1, 1, 1)],
  [
    "an inverted incompressible sheet",
    { model: "neo-hooke", mu: 1, bulk: "incompressible" },
    diagonal(-1, 1, -1),
  ],
  [
    "a sheet past Gent's limit at every thickness",
    { model: "gent", mu: 1, jm: 1, bulk: 10 },
    diagonal(5, 0.2, 1),
  ],
  // The law ends at I1 = 3.5 with a finite stress, and P33 is positive wherever it has a value.
  [
    "a sheet with no root",
    { model: "custom", energy: "I1/100 + (J - 1)^2 + (I1 - 3)*(3.5 - I1)^2.5/100" },
    diagonal(3, 3, 1),
  ],
])("%s is NaN", (_, spec, given) => {
  const { F, energy, stress, tangent, thicknessGradient } = sheet(material(spec), given);
  expect([F[8], energy, ...stress, ...tangent, ...thicknessGradient].every(Number.isNaN)).toBe(true);
});
