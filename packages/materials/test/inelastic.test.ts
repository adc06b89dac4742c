import {
  determinant,
  doubleDot,
  identity,
  kirchhoffFromPiola,
  multiply,
  subtract,
  transpose,
  transpose4,
} from "@isochor/tensor";
import { describe, expect, test } from "vitest";
import { material, materialModels, planeStress } from "../src/index.ts";
import { inelastics, paths, pointOf } from "./inelastic-support.ts";
import { check, expectClose, rotations, whole, within } from "./support.ts";

const times = within(-3, 2).map((power) => 10 ** power);
const ALL = [0, 1, 2, 3, 4, 5, 6, 7, 8];
const STEP = 1e-6;

function expectTangent(respond, F, entries = ALL) {
  const { tangent } = respond(F.slice());
  const differences = new Float64Array(81);
  for (const b of entries) {
    const [above, below] = [STEP, -STEP].map((by) => respond(F.map((x, k) => (k === b ? x + by : x))).stress);
    for (const a of entries) differences[9 * a + b] = (above[a] - below[a]) / (2 * STEP);
  }
  expectClose(tangent, differences, 1e-7);
}

test("every model that is not hyperelastic is under contract", () => {
  const models = Object.values(inelastics).map(({ model }) => model);
  expect(
    Object.keys(materialModels).filter(
      (name) => !materialModels[name].hyperelastic && !models.includes(name),
    ),
  ).toEqual([]);
});

describe.for(Object.entries(inelastics))("%s", ([, spec]) => {
  const after = (path, time) => {
    const point = pointOf(spec);
    for (const F of path) point.step(F, time);
    return point;
  };

  test("has no stress at rest, however long it waits, and a tangent there", () => {
    const point = pointOf(spec);
    for (const time of [0, 1e-9, 1, 1e9]) {
      expectClose(point.attempt(identity(), time).stress, new Float64Array(9));
      expect(point.attempt(identity(), time).tangent.every(Number.isFinite)).toBe(true);
    }
  });

  test("has the tangent of its own step, and says whether that is symmetric", () => {
    check(paths(0.2), times, ([first, second, third, F], time) => {
      const point = after([first, second, third], time);
      expectTangent((at) => point.attempt(at, time), F);
      const { tangent } = point.attempt(F, time);
      if (!point.law.unsymmetric) expectClose(tangent, transpose4(tangent), 1e-9);
    });
  });

  test("has that tangent where two stretches are equal", () => {
    const point = after([Float64Array.of(1.1, 0, 0, 0, 0.96, 0, 0, 0, 0.96)], 1);
    expectTangent((at) => point.attempt(at, 1), Float64Array.of(1.2, 0, 0, 0, 0.92, 0, 0, 0, 0.92));
  });

  test("has it in plane stress", () => {
    const flatten = (F) => F.map((x, k) => ([0, 1, 3, 4].includes(k) ? x : Number(k === 8)));
    check(paths(0.1, 3), times, (path, time) => {
      const point = pointOf(spec);
      const sheet = (F) => point.attempt(F, time, (...given) => planeStress(point.law, ...given));
      const [first, second, F] = path.map(flatten);
      for (const at of [first, second]) {
        sheet(at);
        expect(Math.abs(point.step(at, time).stress[8])).toBeLessThan(1e-10);
      }
      expectTangent(sheet, F, [0, 1, 3, 4]);
    });
  });

  test("only turns its stress under rotations superposed along the way", () => {
    check(paths(0.2), rotations, rotations, times, (path, Q, R, time) => {
      const [plain, turned] = [pointOf(spec), pointOf(spec)];
      path.forEach((F, k) => {
        const turn = k % 2 ? Q : R;
        expectClose(
          turned.step(multiply(turn, F), time).stress,
          multiply(turn, plain.step(F, time).stress),
          1e-9,
        );
        expectClose(turned.memory.committed, plain.memory.committed, 1e-9);
      });
    });
  });

  test("has a symmetric Cauchy stress, which it keeps if nothing moves and no time passes", () => {
    check(paths(0.2), times, (path, time) => {
      const [point, F] = [after(path.slice(0, -1), time), path.at(-1)];
      const { stress } = point.step(F, time);
      expectClose(kirchhoffFromPiola(stress, F), transpose(kirchhoffFromPiola(stress, F)), 1e-10);
      expectClose(point.attempt(F, 0).stress, stress, 1e-9);
    });
  });

  test("keeps nothing of an attempt that is given up", () => {
    check(paths(0.2), times, ([first, second, wild, F], time) => {
      const [plain, tried] = [0, 1].map(() => after([first, second], time));
      tried.attempt(wild, 3 * time);
      tried.attempt(
        wild.map((x) => -x),
        time,
      );
      expect(tried.step(F, time)).toEqual(plain.step(F, time));
      expect(tried.memory.committed).toEqual(plain.memory.committed);
    });
  });

  if (material(spec).history)
    test("never dissipates less than nothing", () => {
      check(paths(0.2, 8), times, (path, time) => {
        const point = pointOf(spec);
        for (const F of path) {
          const before = point.read("dissipation");
          point.step(F, time);
          expect(point.read("dissipation") - before).toBeGreaterThanOrEqual(-1e-14);
        }
      });
    });

  if (material(spec).history)
    test("stores or dissipates the work that is done on it", () => {
      const point = pointOf(spec);
      const COUNT = 4000;
      let [F, out, work] = [identity(), point.attempt(identity(), 0), 0];
      for (let k = 1; k <= COUNT; k++) {
        const [a, b] = [Math.sin((5 * k) / COUNT), Math.sin((9 * k) / COUNT)];
        const next = Float64Array.of(
          1 + 0.3 * a,
          0.4 * b,
          0,
          0,
          1 - 0.2 * a,
          0.1 * a * b,
          0,
          0,
          1 - 0.05 * b,
        );
        const now = point.step(next, 5 / COUNT);
        work += (doubleDot(out.stress, subtract(next, F)) + doubleDot(now.stress, subtract(next, F))) / 2;
        [F, out] = [next, now];
      }
      expect(point.read("dissipation")).toBeGreaterThan(0.01 * work);
      // Backward Euler is of first order.
      expect(Math.abs(out.energy + point.read("dissipation") - work)).toBeLessThan((10 / COUNT) * work);
    });

  if (material(spec).history?.variables.plasticStrain)
    test("flows at constant volume", () => {
      check(paths(0.3, 8), (path) => {
        const point = after(path, 1);
        expect(point.read("plasticStrain")).toBeGreaterThan(0);
        expect(determinant(point.memory.committed)).toBeCloseTo(1, 12);
        const F = path.at(-1);
        const J = determinant(F);
        expect(doubleDot(point.attempt(F, 0).stress, F) / (3 * J)).toBeCloseTo(
          point.law.volumetric(J).slope,
          10,
        );
      });
    });
});

test("a Prony series gives its constants' law in the limit that `moduli` names", () => {
  for (const model of ["neo-hooke", "blatz-neo-hooke", "st-venant-kirchhoff"]) {
    const spec = { model, mu: 1, bulk: 5 };
    const series = { g: [0.2, 0.5], tau: [1, 3] };
    check(paths(0.3), (path) => {
      const F = path.at(-1);
      const [slow, fast] = [undefined, "instantaneous"].map((moduli) =>
        pointOf({ ...spec, viscoelastic: { ...series, moduli } }),
      );
      for (const at of path) [slow.step(at), fast.step(at, 0)];
      expectClose(slow.step(F, 1e3).stress, whole(material(spec), F).stress);
      expectClose(fast.step(F, 0).stress, whole(material(spec), F).stress);
    });
  }
});

test("a viscous body's dissipation in steady shear is right with steps far longer than its relaxation time", () => {
  const point = pointOf({ model: "neo-hooke", mu: 1, bulk: 5, viscoelastic: { g: [0.5], tau: [1e-3] } });
  for (let k = 1; k <= 100; k++) point.step(Float64Array.of(1, 0.01 * k, 0, 0, 1, 0, 0, 0, 1), 1);
  // μτ times the square of the rate, times the time; shear γ raises the viscosity by γ²/3.
  expect(point.read("dissipation") / (1e-3 * 1e-4 * 100 * (1 + 1 / 9))).toBeCloseTo(1, 1);
});

test("the Mullins effect follows Ogden and Roxburgh's formula, and heals nothing", () => {
  const point = pointOf({ model: "neo-hooke", mu: 2, bulk: 5, mullins: { r: 2, m: 1, beta: 0.5 } });
  const shear = (energy) =>
    point.step(Float64Array.of(1, Math.sqrt(energy), 0, 0, 1, 0, 0, 0, 1)).stress[1] /
    (2 * Math.sqrt(energy));
  // erf(1/2) and erf(1), from Abramowitz and Stegun, table 7.1.
  const [half, one] = [1 - 0.5204998778 / 2, 1 - 0.8427007929 / 2];
  expectClose([4, 2.5, 1, 2.5, 4, 6, 2].map(shear), [1, half, one, half, 1, 1, one], 1e-10);
});

test("linear-cauchy has the shear stresses of the notes, and an unsymmetric tangent", () => {
  const [mu, lambda, gamma] = [1.5, 2, 0.7];
  const F = Float64Array.of(1, gamma, 0, 0, 1, 0, 0, 0, 1);
  const { stress, tangent } = whole(material({ model: "linear-cauchy", mu, lambda }), F);
  const normal = (lambda * gamma ** 2) / 2;
  expectClose(kirchhoffFromPiola(stress, F), [
    normal + mu * gamma ** 2,
    mu * gamma,
    0,
    mu * gamma,
    normal,
    0,
    0,
    0,
    normal,
  ]);
  expect(Math.max(...subtract(tangent, transpose4(tangent)))).toBeGreaterThan(0.1);
});

const plastic = { model: "von-mises", mu: 1, bulk: 5 };
const rubber = { model: "neo-hooke", mu: 1, bulk: 5 };
const glass = { ...rubber, model: "leonov" };

test.for([
  [plastic, "yield", /needs yield.*swift or yieldTable or yieldFormula/],
  [{ ...plastic, yield: 1, yieldTable: [[0, 1]] }, "yieldTable", /Give only one of/],
  [
    {
      ...plastic,
      yieldTable: [
        [250, 0],
        [300, 0.1],
      ],
    },
    "yieldTable",
    /row \[250, 0\].*\[plastic strain, yield stress\]/,
  ],
  [
    {
      ...plastic,
      yieldTable: [
        [0, 1],
        [0, 2],
      ],
    },
    "yieldTable",
    /row \[0, 2\]/,
  ],
  [{ ...plastic, yieldTable: [1, 2] }, "yieldTable", /list of pairs/],
  [{ ...plastic, yieldFormula: "1 + eps" }, "yieldFormula", /In yieldFormula.*ep/s],
  [{ ...plastic, yieldFormula: "2*ep" }, "yieldFormula", /is 0 at ep = 0/],
  [{ ...plastic, yield: 1, voce: { saturation: 2 } }, "voce", /voce needs rate/],
  [{ ...plastic, yield: 1, kinematic: 5 }, "kinematic", /as \{C, gamma\}/],
  [{ ...plastic, yield: 1, kinematic: { C: 1, gama: 1 } }, "kinematic", /"gama".*gamma/],
  [{ ...plastic, yield: 1, mullins: { r: 2, m: 1 } }, "mullins", /only with a hyperelastic law/],
  [{ ...plastic, yield: 1, viscoelastic: { g: [0.5], tau: [1] } }, "viscoelastic", /von-mises is not one/],
  [{ ...glass, eyring: { A: 1, tau0: 1, h: 9 } }, "eyring", /h does nothing without Dinf/],
  [{ ...glass, eyring: { A: 1, tau0: 1, Dinf: 9 } }, "eyring", /Dinf does nothing without h/],
  [
    { ...glass, bodnerPartom: { Gamma0: 1, n: 1, Z0: 1, Z1: 2 } },
    "bodnerPartom",
    /Z1 does nothing without m/,
  ],
  [{ ...glass, bodnerPartom: { Gamma0: 1, n: 1, Z0: 1, m: 2 } }, "bodnerPartom", /m does nothing without Z1/],
  [glass, "eyring", /needs eyring.*bodnerPartom/],
  [{ ...rubber, mullins: { r: 1, m: 1 } }, "mullins", /more than 1/],
  [{ ...rubber, mullins: { r: 2, m: 0 } }, "mullins", /one of them positive/],
  [{ ...rubber, viscoelastic: { g: [0.6, 0.4], tau: [1, 2] } }, "viscoelastic", /sum is below 1/],
  [{ ...rubber, viscoelastic: { g: [0.6], tau: [1, 2] } }, "viscoelastic", /one time for each/],
  [{ model: "linear-cauchy", E: 1, nu: 0.5 }, "nu", /cannot be incompressible/],
])("%j is refused", ([spec, key, message]) => {
  expect(() => material(spec)).toThrow(
    expect.objectContaining({ key, message: expect.stringMatching(message) }),
  );
});
