import { describe, expect, test } from "vitest";
import { compare, solve, toVtu } from "../src/index.ts";
import { incompressible, symmetry, unit } from "./support.ts";

/** The gap is closed to 10⁻⁴ of a cell. */
const near = (value) => expect.closeTo(value, 3);
const lid = (more) => ({ lid: { plane: { through: [0, 1], normal: [0, -1] }, ...more } });
const square = { mesh: unit("quad4", 4), analysis: "plane-strain", materials: incompressible };

test.for(["hex8", "hex20", "hex27", "tet10", "wedge18"])(
  "a plate presses %s cells uniformly, once it has closed its gap",
  async (cell) => {
    const { steps, state } = await solve({
      mesh: { box: { size: [1, 1, 1], divisions: [2, 2, 2], cell } },
      materials: incompressible,
      constraints: symmetry("xyz"),
      obstacles: { lid: { plane: { through: [0, 0, 1.25], normal: [0, 0, -1] }, move: [0, 0, -0.5] } },
      steps: 2,
      probes: { force: { contactForce: "lid" }, pressure: { contactPressure: [0.3, 0.9, 1] } },
    });
    const force = 2 * (0.75 - 0.75 ** -2);
    expect(steps.map(({ probes }) => probes)).toEqual([
      { force: [0, 0, 0].map(near), pressure: [near(0)] },
      { force: [0, 0, force].map(near), pressure: [near(-0.75 * force)] },
    ]);
    expect(toVtu(state)).toMatch(/Name="contactForce"[\s\S]*Name="contactPressure"/);
  },
);

test("a plate that draws back lets go, and leaves nothing behind", async () => {
  const { steps } = await solve({
    ...square,
    constraints: symmetry("xy"),
    obstacles: lid({ move: [0, -0.2] }),
    stages: [{}, { obstacles: { lid: { move: [0, 0.2] } } }],
    steps: 2,
    probes: { force: { contactForce: "lid" }, top: { displacement: [0, 1] } },
  });
  expect(steps.map(({ probes }) => probes.top[1])).toEqual([-0.1, -0.2, 0, 0].map(near));
  expect(steps[3].probes.force).toEqual([0, 0]);
});

test("a body that only the floor holds up rests on it with its weight", async () => {
  const model = {
    ...square,
    constraints: symmetry("x"),
    loads: [{ bodyForce: [0, -0.3] }],
    probes: { force: { contactForce: "floor" } },
  };
  const floor = (y) => ({ floor: { plane: { through: [0, y], normal: [0, 1] } } });
  expect((await solve({ ...model, obstacles: floor(0) })).probes.force).toEqual([0, expect.closeTo(0.3, 7)]);
  await expect(solve({ ...model, obstacles: floor(-0.1) })).rejects.toThrow(
    /free to move along y.*touch an obstacle from the start/,
  );
});

test("a ring on a shaft that is too wide for it is pushed out to the shaft's radius", async () => {
  const { probes } = await solve({
    mesh: { ring: { inner: 1, outer: 2, divisions: [8, 20], cell: "quad9" } },
    analysis: "plane-strain",
    materials: incompressible,
    constraints: [
      { on: "bottom", y: 0 },
      { on: "left", x: 0 },
    ],
    obstacles: { shaft: { cylinder: { radius: 1.3 }, on: "bore" } },
    probes: { bore: { displacement: [1, 0] }, pressure: { contactPressure: [Math.SQRT1_2, Math.SQRT1_2] } },
  });
  const g = (radius) => Math.log(1 + 0.69 / radius ** 2) - 1 / (1 + 0.69 / radius ** 2);
  expect(probes).toEqual({ bore: [0.3, 0].map(near), pressure: [near(g(1) - g(2))] });
});

test("a hollow sphere keeps a balloon to its own radius", async () => {
  const { probes } = await solve({
    mesh: { ring: { inner: 0.99, outer: 1, divisions: [1, 6], cell: "quad9" } },
    analysis: "axisymmetric",
    materials: incompressible,
    constraints: [{ on: "bottom", y: 0 }],
    loads: [{ on: "bore", pressure: 0.1 }],
    obstacles: { mould: { sphere: { centre: [0, 0], radius: 1.2, hollow: true } } },
    probes: { skin: { displacement: [1, 0] }, pressure: { contactPressure: [Math.SQRT1_2, Math.SQRT1_2] } },
  });
  const g = (stretch) => -(4 / stretch + stretch ** -4);
  const borne = g(Math.cbrt(1 + (1.2 ** 3 - 1) / 0.99 ** 3)) - g(1.2);
  expect(probes).toEqual({ skin: [0.2, 0].map(near), pressure: [near(0.1 - borne)] });
});

test("a plate presses a solid cylinder uniformly, on its axis too", async () => {
  const { probes, state } = await solve({
    ...square,
    analysis: "axisymmetric",
    constraints: symmetry("y"),
    obstacles: lid({ move: [0, -0.25] }),
    probes: { pressure: { contactPressure: [0, 1] } },
  });
  expect(probes.pressure).toEqual([near(2 * (1 / 0.75 - 0.75 ** 2))]);
  expect(state.contact.pressure.every(Number.isFinite)).toBe(true);
});

test("a ball that would cross a strip in one step carries it along", async () => {
  const { probes } = await solve({
    ...square,
    mesh: { box: { size: [1, 0.1], divisions: [20, 2], cell: "quad4" } },
    constraints: [...symmetry("x"), { on: "xmax", clamped: true }],
    obstacles: { ball: { sphere: { centre: [0, 0.3], radius: 0.2 }, move: [0, -0.7] } },
    steps: 1,
    probes: { middle: { displacement: [0, 0.1] } },
  });
  expect(probes.middle).toEqual([0, -0.7].map(near));
});

test("an obstacle that is never met is named", async () => {
  const { warnings } = await solve({
    ...square,
    constraints: symmetry("xy"),
    obstacles: lid({ move: [0, -0.1], on: "ymin" }),
  });
  expect(warnings).toEqual([expect.stringContaining('"lid" never presses on the body')]);
});

test("so is a node that is held inside one", async () => {
  const constraints = [{ on: "xmax", clamped: true }];
  const { failure } = await solve({ ...square, constraints, obstacles: lid({ move: [0, -0.1] }) });
  expect(failure).toMatch(/holds the node at \(1, 1\) inside an obstacle/);
});

describe("friction", () => {
  const pad = {
    ...square,
    mesh: { box: { origin: [0, 0.75], size: [1, 0.25], divisions: [8, 2], cell: "quad4" } },
    constraints: [{ on: "ymin", x: 0, y: 0 }],
    probes: { force: { contactForce: "lid" }, base: { reaction: "ymin" } },
  };
  const dragged = (...moves) => [{}, ...moves.map((x) => ({ obstacles: { lid: { move: [x, -0.01] } } }))];

  test("a plate that slides drags with μ times its pressure, and the other way on its return", async () => {
    const { steps } = await solve({
      ...pad,
      obstacles: lid({ move: [0, -0.01], friction: 0.2 }),
      stages: dragged(0.2, -0.2),
      steps: 4,
    });
    for (const [k, sign] of [
      [7, 1],
      [11, -1],
    ]) {
      const { force, base } = steps[k].probes;
      expect(force[0] / -force[1]).toBeCloseTo(0.2 * sign, 6);
      expect(base).toEqual(force.map((f) => expect.closeTo(-f, 7)));
    }
  });

  test("a plate that sticks acts as a bonded one", async () => {
    const stuck = await solve({
      ...pad,
      obstacles: lid({ move: [0.002, -0.01], friction: 50, on: "ymax" }),
      steps: 2,
    });
    const constraints = [...pad.constraints, { on: "ymax", x: 0.002, y: -0.01 }];
    const bonded = await solve({ ...pad, constraints, probes: { base: { reaction: "ymin" } } });
    // In each of two steps a node may creep by 10⁻⁴ of the largest displacement, which is the bulge of 0.03.
    for (const [i, force] of stuck.probes.base.entries())
      expect(Math.abs(force / bonded.probes.base[i] - 1)).toBeLessThan((2 * 1e-4 * 0.03) / 0.002);
  });

  test("a cord that only its plates hold is let go, and takes its own shape again", async () => {
    const { converged, probes, warnings } = await solve({
      ...square,
      mesh: { ring: { inner: 0.5, outer: 1, degrees: 360, divisions: [1, 16], cell: "quad9" } },
      obstacles: {
        ...lid({ friction: 0.5, move: [0, -0.4] }),
        base: { plane: { through: [0, -1], normal: [0, 1] }, friction: 0.5 },
      },
      stages: [{}, { obstacles: { lid: { move: [0, 0.2] } } }],
      steps: 2,
      probes: { force: { contactForce: "lid" }, stress: { vonMises: [0, 0.5] } },
    });
    expect([converged, warnings]).toEqual([true, []]);
    expect(probes).toEqual({ force: [0, 0], stress: [expect.closeTo(0, 8)] });
  });

  test("a gasket's corner comes back from a hard squeeze", async () => {
    const { probes } = await solve({
      mesh: { box: { origin: [5, -1], size: [2, 2], divisions: [8, 8], cell: "quad4" } },
      analysis: "axisymmetric",
      materials: [{ model: "neo-hooke", mu: 1, bulk: 2000 }],
      constraints: symmetry("y"),
      obstacles: lid({ friction: 0.1, move: [0, -0.6] }),
      stages: [{}, { obstacles: { lid: { move: [0, 0.1] } } }],
      steps: 5,
      probes: { corner: { displacement: [7, 1] } },
    });
    expect(probes.corner).toEqual([0, 0].map((u) => expect.closeTo(u, 8)));
  });

  test("Newton's method stays quadratic where a ball slides in 3D", async () => {
    const { converged, steps } = await solve({
      mesh: unit("hex8", 4),
      materials: incompressible,
      constraints: [{ on: "zmin", x: 0, y: 0, z: 0 }],
      obstacles: {
        ball: { sphere: { centre: [0.5, 0.5, 1.6], radius: 0.6 }, move: [0.15, 0.1, -0.1], friction: 0.1 },
      },
      tolerance: 1e-12,
      steps: 3,
    });
    expect(converged).toBe(true);
    for (const { residuals } of steps)
      expect(residuals.filter((r) => r < 1e-4).length).toBeLessThanOrEqual(3);
  });
});

test("a comparison finds locking under a punch", async () => {
  const { runs } = await compare(
    {
      ...square,
      mesh: unit("quad4", 8),
      materials: [{ model: "neo-hooke", mu: 1, bulk: 5000 }],
      constraints: [{ on: "ymin", x: 0, y: 0 }, ...symmetry("x")],
      obstacles: { punch: { cylinder: { through: [0, 3], radius: 2 }, move: [0, -0.15] } },
      steps: 1,
      probes: { force: { contactForce: "punch" } },
    },
    { formulations: ["displacement", "q1p0"], threads: 1 },
  );
  expect(runs.map(({ verdict }) => verdict)).toEqual(["locks", "ok"]);
});

test.each([
  [
    { obstacles: lid({ plane: { through: [0, 1], normal: [0, 0] } }) },
    /obstacles\.lid\.plane\.normal: .* no direction/,
  ],
  [{ obstacles: lid({ plane: { through: [0, 1], normal: [0, 1] } }) }, /normal: the whole body is behind/],
  [{ obstacles: lid({ amplitude: "cycle" }) }, /lid\.amplitude: .*Give move/],
  [{ probes: { p: { contactPressure: [0, 1] } } }, /nothing to touch/],
  [{ obstacles: { lid: { friction: 1 } } }, /obstacles\.lid: give one of plane, sphere or cylinder/],
  [{ obstacles: lid(), probes: { f: { contactForce: "lidd" } } }, /there is no obstacle "lidd".*lid/],
  [
    { stages: [{ obstacles: { lid: { move: [0, 1] } } }] },
    /stages\[0\]\.obstacles\.lid: .*Define it under "obstacles"/,
  ],
])("%j is refused", (change, message) =>
  expect(solve({ ...square, constraints: symmetry("xy"), ...change })).rejects.toThrow(message),
);
