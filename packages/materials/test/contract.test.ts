import {
  add,
  cauchyFromPiola,
  cofactor,
  determinant,
  diagonal,
  dyad4,
  identity,
  isotropic4,
  leftCauchyGreen,
  multiply,
  pushForward,
  rotation,
  scale,
  subtract,
  transpose,
  transpose4,
} from "@isochor/tensor";
import { describe, expect, test } from "vitest";
import { material, materialModels, volumetricResponse } from "../src/index.ts";
import {
  catalogue,
  check,
  compressibles,
  deformations,
  dirty,
  distortion,
  expectClose,
  expectConsistent,
  fibrous,
  rotations,
  stretched,
  volumetricsOf,
  whole,
  within,
} from "./support.ts";

const flat = ({ energy, stress, tangent }) => [energy, ...stress, ...tangent];

const cases = catalogue
  .flatMap(({ name, spec, shear, ownBulk = 0 }, k) => [
    ...volumetricsOf(spec, k).map((volumetric) => ({
      name: `${name}, ${volumetric}`,
      spec: { ...spec, bulk: 20, volumetric },
      shear,
      bulk: 20 + ownBulk,
    })),
    ...(ownBulk > 0 ? [{ name: `${name}, with no bulk`, spec, shear, bulk: ownBulk }] : []),
  ])
  .concat(compressibles);

test("every hyperelastic model is under contract", () => {
  expect(new Set([...cases.map(({ spec }) => spec), ...fibrous].map(({ model }) => model))).toEqual(
    new Set(Object.keys(materialModels).filter((name) => materialModels[name].hyperelastic)),
  );
});

describe.each(cases)("$name", ({ spec, shear, bulk }) => {
  const law = material(spec);

  test("is free of stress at rest, with the declared moduli", () => {
    const rest = whole(law, identity());
    expectClose([rest.energy, ...rest.stress], new Float64Array(10), 1e-14);
    expectClose(rest.tangent, isotropic4(bulk - (2 * shear) / 3, shear, shear), 1e-14);
    expectClose([law.shearModulus, law.bulkModulus], [shear, bulk], 1e-14);
    expect(law.incompressible).toBe(false);
  });

  test("is objective and isotropic", () => {
    check(deformations, rotations, (F, Q) => {
      const { energy, stress } = whole(law, F);
      const [after, before] = [whole(law, multiply(Q, F)), whole(law, multiply(F, Q))];
      expectClose([after.energy, before.energy], [energy, energy]);
      expectClose(after.stress, multiply(Q, stress));
      expectClose(before.stress, multiply(stress, Q));
      const [sigma, b] = [cauchyFromPiola(stress, F), leftCauchyGreen(F)];
      expectClose(sigma, transpose(sigma));
      expectClose(cauchyFromPiola(after.stress, multiply(Q, F)), pushForward(sigma, Q));
      expectClose(multiply(sigma, b), multiply(b, sigma));
    });
  });

  test("has the stress and tangent of its energy, with major symmetry", () => {
    check(deformations, (F) => {
      expectConsistent((X) => whole(law, X), F);
      const { energy, stress, tangent } = whole(law, F);
      expectClose(tangent, transpose4(tangent));
      expect(whole(law, F, false)).toEqual({ energy, stress, tangent: dirty().tangent });
    });
  });

  test("is the sum of its two parts", () => {
    check(deformations, (F) => {
      const volume = dirty();
      volumetricResponse(law, F, volume, true);
      expectClose(add(flat(distortion(law, F)), flat(volume)), flat(whole(law, F)));
    });
  });

  test("has a dilatation that inverts U′", () => {
    check(within(0.2, 2), (J) => {
      const { slope, curvature } = law.volumetric(J);
      const { volumeRatio, compliance } = law.dilatation(slope);
      expectClose([volumeRatio, compliance * curvature], [J, 1]);
    });
  });

  test("gives NaN for a flat, inverted or undefined state, and then recovers", () => {
    for (const F of [diagonal(1, 1, 0), diagonal(1, 1, -1), diagonal(1, NaN, 1), diagonal(0, 0, 0)]) {
      const volume = dirty();
      volumetricResponse(law, F, volume, true);
      for (const out of [whole(law, F), distortion(law, F), volume])
        expect(flat(out).every(Number.isNaN)).toBe(true);
    }
    expect(flat(whole(law, identity())).every(Number.isFinite)).toBe(true);
  });
});

describe.each([
  ...catalogue.map(({ name, spec }) => ({ name, spec: { ...spec, bulk: 20 } })),
  ...compressibles,
])("$name", ({ spec }) => {
  const law = material(spec);

  test("takes a mean stress and a stiffness", () => {
    check(deformations, within(-5, 5), within(0, 9), (F, p, k) => {
      expectConsistent((X) => distortion(law, X, p), F);
      const [alone, mixed] = [distortion(law, F), distortion(law, F, p)];
      const H = cofactor(F);
      expectClose([mixed.energy], [alone.energy + p * (determinant(F) - 1)]);
      expectClose(subtract(distortion(law, F, p, k).tangent, mixed.tangent), scale(dyad4(H, H), k));
    });
  });

  test("has no distortional energy or stress in pure dilatation", () => {
    check(rotations, within(0.6, 1.7), (Q, size) => {
      const { energy, stress } = distortion(law, scale(Q, size));
      expectClose([energy, ...stress], new Float64Array(10));
    });
  });

  test("is exact where stretches coincide or nearly do", () => {
    const Q = rotation([1, 2, 3], 1);
    for (const gap of [0, 1e-14, 1e-10, 1e-7, 0.9e-5, 1.1e-5, 1e-4]) {
      for (const [x, y] of [
        [1, 1],
        [1.3, 1.3],
        [2, 0.7],
        [0.6, 1.3],
      ]) {
        const values = [x * (1 + 2 * gap), y * (1 + gap), y];
        for (const F of [diagonal(...values), stretched(Q, values, Q)])
          expectConsistent((X) => whole(law, X), F);
      }
    }
  });
});

describe.each(catalogue)("$name", ({ spec, shear }) => {
  const law = material({ ...spec, bulk: 20 });

  test("loses no digits of its distortional part to a large bulk modulus", () => {
    const stiff = material({ ...spec, bulk: 1e12 });
    check(deformations, (F) => expectClose(flat(distortion(stiff, F)), flat(distortion(law, F)), 1e-15));
  });

  test("can be exactly incompressible, and then ignores a change of size", () => {
    const rigid = material({ ...spec, bulk: "incompressible" });
    expect([rigid.incompressible, rigid.bulkModulus]).toEqual([true, Infinity]);
    expectClose([rigid.shearModulus], [shear]);
    expect(rigid.dilatation(1e9)).toEqual({ volumeRatio: 1, compliance: 0 });
    expect(whole(rigid, identity()).stress[0]).toBeNaN();
    check(deformations, within(0.5, 2), (F, size) => {
      expectClose([distortion(rigid, scale(F, size)).energy], [distortion(rigid, F).energy]);
    });
  });
});
