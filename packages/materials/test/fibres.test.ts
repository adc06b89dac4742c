import {
  cauchyFromPiola,
  determinant,
  diagonal,
  identity,
  leftCauchyGreen,
  multiply,
  rotation,
  scale,
  tensor2,
  transpose4,
} from "@isochor/tensor";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { MaterialError, material, response } from "../src/index.ts";
import {
  cauchy,
  check,
  deformations,
  expectClose,
  expectConsistent,
  fibrous,
  planeDeformations,
  rotations,
  sheet,
  whole,
  within,
} from "./support.ts";

const [bonetBurton, holzapfel] = fibrous;
const turned = (Q, [x, y, z = 0]) => [0, 1, 2].map((i) => Q[3 * i] * x + Q[3 * i + 1] * y + Q[3 * i + 2] * z);

/** Where a family of Holzapfel's goes slack the tangent jumps, and differences across that mean nothing. */
function isNearSwitch({ spec, fibres }, F) {
  const size = Math.cbrt(determinant(F)) ** 2;
  const strain = (A) =>
    spec.kappa * (Math.hypot(...F) ** 2 / size - 3) +
    (1 - 3 * spec.kappa) * (Math.hypot(...turned(F, A)) ** 2 / size - 1);
  return spec === holzapfel && [fibres, fibres.subarray(3)].some((A) => Math.abs(strain(A)) < 0.002);
}

describe.each(fibrous)("$model", (spec) => {
  const law = material(spec);

  test("is free of stress at rest", () => {
    const { energy, stress } = whole(law, identity());
    expectClose([energy, ...stress], new Float64Array(10), 1e-14);
  });

  test("is objective, and turns with its fibres, whichever way they point", () => {
    check(deformations, rotations, (F, Q) => {
      const { energy, stress } = whole(law, multiply(F, Q));
      expectClose(whole(law, multiply(Q, multiply(F, Q))).stress, multiply(Q, stress));
      const fibres = spec.fibres.map((fibre) => turned(scale(Q, -2), fibre));
      const other = material({ ...spec, fibres });
      expectClose([whole(other, F).energy], [energy]);
      const atSite = response();
      law.respond(F, atSite, true, { fibres: other.fibres });
      expectClose(atSite.tangent, whole(other, F).tangent);
    });
  });

  test("has the stress and tangent of its energy, with major symmetry", () => {
    check(deformations, (F) => {
      fc.pre(!isNearSwitch(law, F));
      expectConsistent((X) => whole(law, X), F);
      expectClose(whole(law, F).tangent, transpose4(whole(law, F).tangent));
    });
  });

  test("gives NaN for an inverted state", () => {
    expect(whole(law, diagonal(1, 1, -1)).stress.every(Number.isNaN)).toBe(true);
  });
});

describe("transversely-isotropic", () => {
  const law = material(bonetBurton);

  test("is unchanged by a turn about its fibre, but not across it", () => {
    check(deformations, within(0, 6), (F, angle) =>
      expectClose([whole(law, multiply(F, rotation([1, 0, 0], angle))).energy], [whole(law, F).energy]),
    );
    expect(whole(law, diagonal(1.2, 1, 1)).energy).toBeGreaterThan(
      1.2 * whole(law, diagonal(1, 1.2, 1)).energy,
    );
  });

  test("has the moduli that it is given", () => {
    check(within(-0.3, 0.3), within(0.5, 8), within(0.2, 3), (nu, axialE, axialG) => {
      const { tangent } = whole(material({ ...bonetBurton, nu, axialE, axialG }), identity());
      const stressOf = (strains) =>
        [0, 4, 8].map((i) => [0, 4, 8].reduce((sum, j, k) => sum + tangent[9 * i + j] * strains[k], 0));
      const E = 2 * (1 + nu);
      expectClose(stressOf([1 / axialE, -nu / E, -nu / E]), [1, 0, 0]);
      expectClose(stressOf([-nu / E, 1 / E, -nu / E]), [0, 1, 0]);
      expectClose([tangent[10], tangent[50]], [axialG, 1]);
    });
  });

  test("is the coupled neo-Hooke law when its moduli are the same in all directions", () => {
    const same = material({ ...bonetBurton, axialE: 2.4, axialG: 1 });
    const plain = material({ model: "coupled-neo-hooke", mu: 1, nu: 0.2, volumetric: "quadratic" });
    check(deformations, (F) => expectClose(whole(same, F).stress, whole(plain, F).stress));
    expectClose([same.shearModulus, same.bulkModulus], [1, plain.bulkModulus]);
  });

  test("has Bonet and Burton's Cauchy stress", () => {
    // These constants give λ = 0.8, α = −1, β = 0.1 and γ = −0.35.
    const own = material({ ...bonetBurton, axialG: 2 });
    check(deformations, (F) => {
      const J = determinant(F);
      const b = leftCauchyGreen(F);
      const a = turned(F, [1, 0, 0]);
      const [ba, strain] = [turned(b, a), Math.hypot(...a) ** 2 - 1];
      const kirchhoff = tensor2().map((_, k) => {
        const [i, j] = [Math.floor(k / 3), k % 3];
        const normal = i === j ? -1 + 0.8 * J * (J - 1) + 0.2 * strain : 0;
        return (
          b[k] +
          normal +
          2 * (-1 + 0.2 * Math.log(J) - 0.7 * strain) * a[i] * a[j] +
          ba[i] * a[j] +
          a[i] * ba[j]
        );
      });
      expectClose(cauchy(own, F), scale(kirchhoff, 1 / J));
    });
  });
});

describe("holzapfel-gasser-ogden", () => {
  const aligned = { ...holzapfel, bulk: "incompressible", fibres: [[1, 0, 0]] };
  const uniaxial = (spec, stretch) => {
    const { stress, F } = sheet(material(spec), diagonal(stretch, stretch ** -0.5, 0));
    return cauchyFromPiola(stress, F)[0];
  };

  test("pulled along its fibres has the closed form's stress", () => {
    check(within(1, 1.8), within(0, 0.33), (s, kappa) => {
      const E = kappa * (s * s + 2 / s - 3) + (1 - 3 * kappa) * (s * s - 1);
      const slope = 2 * E * Math.exp(0.3 * E * E);
      const exact = (1 + 2 * kappa * slope) * (s * s - 1 / s) + 2 * (1 - 3 * kappa) * slope * s * s;
      expectClose([uniaxial({ ...aligned, kappa }, s)], [exact]);
    });
  });

  test("pushed along its fibres is its matrix alone", () => {
    check(within(0.4, 1), (s) => expectClose([uniaxial({ ...aligned, kappa: 0 }, s)], [s * s - 1 / s]));
  });

  test("has a consistent tangent in plane stress", () => {
    const law = material(holzapfel);
    check(planeDeformations, (F) => expectConsistent((X) => sheet(law, X), F));
  });
});

test.each([
  [{ ...holzapfel, fibres: undefined }, "fibres", /needs fibres/],
  [{ ...holzapfel, fibres: [1, 0, 0] }, "fibres", /such as \[\[1, 0, 0\]\]/],
  [{ ...holzapfel, fibres: [[0, 0, 0]] }, "fibres", /zero vector/],
  [{ ...bonetBurton, fibres: holzapfel.fibres }, "fibres", /2 directions. Give 1/],
  [{ ...bonetBurton, axialE: 30 }, "axialE", /less than 24/],
  [{ model: "custom", energy: "I1 + (I4 - 1)^2", bulk: 9 }, "fibres", /Give one direction/],
  [{ model: "custom", energy: "I1", bulk: 9, fibres: [[1, 0]] }, "fibres", /no fibre invariant/],
  [{ model: "custom", energy: "I1 + I4", bulk: 9, fibres: [[1, 0]] }, "energy", /stress .* at rest/],
  [{ model: "custom", energy: "I1 - (I4 - 1)^2", bulk: 9, fibres: [[1, 0]] }, "energy", /takes no energy/],
  [{ model: "custom", energy: "I1 + (I4 - 1)^2", nu: 0.3, fibres: [[1, 0]] }, "nu", /Give bulk/],
  [
    { model: "custom", energy: "I1 + (l1 + l2 + l3)*(I4 - 1)^2", bulk: 9, fibres: [[1, 0]] },
    "energy",
    /separate terms/,
  ],
])("%j is refused", (spec, key, message) => {
  expect(() => material(spec)).toThrow(MaterialError);
  expect(() => material(spec)).toThrow(
    expect.objectContaining({ key, message: expect.stringMatching(message) }),
  );
});
