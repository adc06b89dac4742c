import { box } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { compare, formulations, solve, toCsv, toVtu } from "../src/index.ts";
import { incompressible, symmetry, unit } from "./support.ts";

const close = (value, digits = 6) => expect.closeTo(value, digits);

describe("a thin neo-Hookean balloon", () => {
  /** Of the thick shell; it is greatest near a stretch of 7^(1/6). */
  const pressureAt = (bore) => {
    const g = (stretch) => -(4 / stretch + stretch ** -4);
    return g(bore) - g(Math.cbrt(1 + (bore ** 3 - 1) / 1.01 ** 3));
  };
  const balloon = {
    mesh: { ring: { inner: 1, outer: 1.01, divisions: [1, 8], cell: "quad9" } },
    analysis: "axisymmetric",
    materials: incompressible,
    constraints: [{ on: "bottom", y: 0 }],
    loads: [{ on: "bore", pressure: 0.03 }],
    steps: 4,
    probes: { bore: { displacement: [1, 0] } },
  };
  const arcLength = { until: { probe: "bore", value: 1 } };

  test("is followed over its limit, and is unstable beyond it", async () => {
    let picture = "";
    const onStep = (step, state) => {
      if (step.critical) picture = toVtu(state());
    };
    const { steps, criticalPoints, probes, warnings } = await solve({ ...balloon, arcLength }, { onStep });
    for (const step of steps)
      expect(0.03 * step.loadFactor).toBeCloseTo(pressureAt(1 + step.probes.bore[0]), 6);
    expect(probes.bore[0]).toBeCloseTo(1, 8);
    const [{ kind, probes: at, modes }, second] = criticalPoints;
    expect([kind, second, warnings]).toEqual(["limit", undefined, []]);
    const bore = 1 + at.bore[0];
    expect((pressureAt(bore + 1e-4) - pressureAt(bore - 1e-4)) / 2e-4).toBeCloseTo(0, 5);
    expect(modes[0][0]).toBeCloseTo(1, 3);
    const beyond = steps
      .filter((step) => !step.critical)
      .map((step) => [step.unstableModes, step.probes.bore[0] > bore - 1]);
    expect(beyond.every(([count, isBeyond]) => count === Number(isBeyond))).toBe(true);
    expect(picture).toContain('Name="mode 1"');
    expect(toCsv(steps)).toMatch(/unstable modes,critical point\n[\s\S]*,1,limit\n/);
  });

  test("stops at its limit without arc length, and says what to do", async () => {
    const { converged, loadFactor, failure } = await solve(balloon);
    expect([converged, 0.03 * loadFactor]).toEqual([false, close(pressureAt(1.389), 5)]);
    expect(failure).toMatch(/stopped at 82\.\d+% of the load.*use arc length/);
  });

  test("does not leap to the far branch that a stiffening law gives it", async () => {
    const materials = [{ model: "yeoh", c10: 1, c20: 0.013, bulk: "incompressible" }];
    const { converged, probes } = await solve({
      ...balloon,
      materials,
      steps: 3,
      loads: [{ on: "bore", pressure: 0.0275 }],
    });
    expect([converged, probes.bore[0] < 0.6]).toEqual([false, true]);
  });

  test("gives up on an end that its path never reaches", async () => {
    const { failure, steps } = await solve({ ...balloon, arcLength: { mostSteps: 12 } });
    expect([steps.length, failure]).toEqual([
      12,
      expect.stringContaining("12 steps along the path have not reached its end"),
    ]);
  });

  test("goes on from an earlier stage", async () => {
    const stages = [{ loads: [{ on: "bore", pressure: 0.01 }] }, { loads: balloon.loads }];
    const { loadFactor } = await solve({ ...balloon, loads: [], stages, arcLength });
    expect(0.01 + 0.02 * (loadFactor - 1)).toBeCloseTo(pressureAt(2), 6);
  });

  test("is compared by its load at the end", async () => {
    const { problems, runs } = await compare(
      { ...balloon, arcLength },
      { formulations: ["q2q1"], threads: 1 },
    );
    expect(problems[0]).toMatchObject({ quantity: "load factor at the end", curveQuantity: "bore" });
    expect(runs[0]).toMatchObject({ verdict: "ok", value: close(pressureAt(2) / 0.03, 4) });
  });

  test.each([
    [{ until: { probe: "bor", value: 1 } }, /arcLength\.until\.probe: there is no probe "bor".*bore/],
    [{ until: { probe: "bore" } }, /a probe and its value together/],
    [{ until: { probe: "bore", component: "z", value: 1 } }, /has no "z". Give x or y/],
    [{ until: { probe: "bore", value: -1 } }, /Name a component/],
  ])("%j is refused", (own, message) =>
    expect(solve({ ...balloon, arcLength: own })).rejects.toThrow(message),
  );
});

test("an arch stops at its limit beside an obstacle, as it does alone", async () => {
  const mesh = box({ size: [20, 1], divisions: [8, 1], cell: "quad9" });
  const { coordinates } = mesh;
  for (let k = 0; k < coordinates.length; k += 2)
    coordinates[k + 1] += 2.5 * (1 - (coordinates[k] / 20) ** 2);
  const arch = {
    mesh,
    analysis: "plane-strain",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 2000 }],
    constraints: [...symmetry("x"), { on: { x: 20, y: 0 }, x: 0, y: 0 }],
    loads: [{ on: "ymax", pressure: 2.5e-4 }],
  };
  const [limit] = (await solve({ ...arch, arcLength: true })).criticalPoints;
  for (const steps of [1, 3, 10]) {
    const obstacles = { floor: { plane: { through: [0, -30], normal: [0, 1] } } };
    const { converged, loadFactor } = await solve({ ...arch, steps, obstacles });
    expect([converged, loadFactor]).toEqual([false, close(limit.loadFactor, 4)]);
  }
});

test("a prescribed displacement snaps back, along the path that the softer part's own curve gives", async () => {
  // Two cells in simple shear, one above the other. The lower softens, and the upper then unloads. The bulk
  // modulus keeps their sides parallel.
  const weak = { model: "seki-atluri-2", c1: 1, c2: 10, c3: 0.05, bulk: 1e6 };
  const stressOf = (k) => 2 * k * ((1 + 10 * k * k) ** -2 + 0.1 * k * k);
  const { converged, steps, criticalPoints } = await solve({
    mesh: { box: { size: [1, 2], divisions: [1, 2], cell: "quad4" } },
    analysis: "plane-strain",
    formulation: "displacement",
    materials: [
      { ...weak, on: { y: [0, 1] } },
      { model: "neo-hooke", mu: 0.1, bulk: 1e6 },
    ],
    constraints: [
      { on: { y: [0, 2] }, y: 0 },
      { on: "ymin", x: 0 },
      { on: "ymax", x: 3 },
    ],
    arcLength: true,
    probes: { middle: { displacement: [0, 1] }, force: { reaction: "ymax" } },
  });
  expect(converged).toBe(true);
  for (const { loadFactor, probes } of steps) {
    const [k] = probes.middle;
    expect([probes.force[0], 3 * loadFactor]).toEqual([close(stressOf(k)), close(k + stressOf(k) / 0.1, 5)]);
  }
  expect(criticalPoints.map(({ kind }) => kind)).toEqual(["limit", "limit"]);
  expect(criticalPoints[1].loadFactor).toBeLessThan(0.8 * criticalPoints[0].loadFactor);
});

describe("a column under twice Euler's load", () => {
  const column = {
    mesh: { box: { size: [20, 1], divisions: [60, 6], cell: "quad4" } },
    analysis: "plane-strain",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 1000 }],
    constraints: [
      { on: "xmin", x: 0 },
      { on: { x: 0, y: 0.5 }, y: 0 },
    ],
    loads: [{ on: "xmax", traction: [(-2 * Math.PI ** 2) / 3 / 1600, 0] }],
    steps: 3,
  };

  test("warns that it ends unstable, and under a lighter load does not", async () => {
    expect((await solve(column)).warnings).toEqual([expect.stringContaining("ends in an unstable state")]);
    const lighter = { ...column, loads: [{ on: "xmax", traction: [column.loads[0].traction[0] / 3, 0] }] };
    expect((await solve(lighter)).warnings).toEqual([]);
  });

  const OTHERS = ["displacement", "aly", "plane-stress", "p2p1", "mini", "membrane", "shell"];
  test.for(formulations.map(({ name }) => name).filter((name) => !OTHERS.includes(name)))(
    "buckles at half of it with %s",
    async (formulation) => {
      const mesh = /q2|augmented|kakavas/.test(formulation)
        ? { box: { ...column.mesh.box, divisions: [20, 2] } }
        : column.mesh;
      const { criticalPoints } = await solve(
        { ...column, mesh, formulation, stability: true },
        { state: false },
      );
      expect(criticalPoints).toEqual([expect.objectContaining({ kind: "bifurcation", multiplicity: 1 })]);
      expect(Math.abs(2 * criticalPoints[0].loadFactor - 1)).toBeLessThan(0.03);
    },
  );
});

describe("constraints in other directions", () => {
  const rubber = [{ model: "neo-hooke", mu: 1, bulk: 100 }];

  test("a square turned by 30°, on slanting rollers, is pulled as the upright one is", async () => {
    const [c, s] = [Math.sqrt(0.75), 0.5];
    const corners = [
      [0, 0],
      [c, s],
      [c - s, s + c],
      [-s, c],
    ];
    const basis = [[c, s]];
    const { probes, steps } = await solve({
      mesh: { quadrilateral: { corners, divisions: [2, 2], cell: "quad4" } },
      analysis: "plane-strain",
      materials: incompressible,
      constraints: [
        { on: "left", basis, x: 0 },
        { on: "bottom", basis, y: 0 },
        { on: "right", basis, x: 1 },
      ],
      stages: [{}, { constraints: [{ on: "right", basis, x: "free" }] }],
      steps: 2,
      probes: { corner: { displacement: corners[2] }, force: { reaction: "right" } },
    });
    expect(steps[1].probes).toEqual({
      corner: [close(c + s / 2), close(s - c / 2)],
      force: [close(3.75 * c), close(3.75 * s)],
    });
    expect(steps[2].probes.force[0]).toBeCloseTo(0, 6);
    expect(probes.corner).toEqual([close(0), close(0)]);
  });

  test("a sector of any angle gives what the quarter gives", async () => {
    const bores = [];
    for (const [degrees, hoop] of [
      [90, 6],
      [15, 1],
      [135, 9],
    ]) {
      const { probes } = await solve({
        mesh: { ring: { inner: 1, outer: 2, degrees, divisions: [3, hoop, 1], cell: "hex8" } },
        formulation: "hu-washizu",
        materials: rubber,
        constraints: [
          { on: "bottom", hoop: 0 },
          { on: "left", hoop: 0 },
          { on: "zmin", axial: 0 },
        ],
        loads: [{ on: "bore", pressure: 0.3 }],
        probes: { bore: { displacement: [1, 0, 0] } },
      });
      bores.push(probes.bore[0]);
    }
    expect(bores).toEqual(Array(3).fill(close(bores[0])));
    expect(bores[0]).toBeGreaterThan(0.1);
  });

  test("a rotation about a slanting axis carries the body round, stage after stage, with no force", async () => {
    const turn = (rotation) => ({ constraints: [{ on: "zmin", rotation, axial: 0, axis: [1, 1, 1] }] });
    const { steps } = await solve({
      mesh: unit("hex8", 1),
      materials: rubber,
      stages: [turn((2 * Math.PI) / 3), turn(2 * Math.PI)],
      steps: 8,
      probes: { corner: { displacement: [0, 0, 1] }, moment: { moment: "zmin" } },
    });
    // A third of a turn takes z to x, and another to y.
    const rest = [0, 0, 0].map((x) => close(x));
    expect([7, 11, 15].map((k) => steps[k].probes)).toEqual(
      [
        [1, 0, -1],
        [0, 1, -1],
        [0, 0, 0],
      ].map((corner) => ({ corner: corner.map((u) => close(u)), moment: rest })),
    );
  });

  describe("free lets go of what another basis held", () => {
    const tube = (...stages) =>
      solve({
        mesh: { ring: { inner: 1, outer: 2, degrees: 360, divisions: [2, 12], cell: "quad4" } },
        analysis: "plane-strain",
        materials: rubber,
        constraints: [{ on: "outside", clamped: true }],
        stages: stages.map((entry) => ({ constraints: entry ? [{ on: "bore", ...entry }] : [] })),
        steps: 2,
        probes: {
          bore: { displacement: [Math.sqrt(0.75), 0.5] },
          force: { reaction: { x: [0.8, 0.9], y: [0.4, 0.6] } },
        },
      });

    test.each([
      [{ rotation: 0.2 }, { x: "free", y: "free" }],
      [{ x: 0.1, y: 0 }, { rotation: 0.2 }, { rotation: "free" }],
      [{ radial: 0.01, hoop: 0.1 }, { x: "free" }, { y: "free" }],
    ])("%j, then %j", async (...stages) => {
      expect((await tube(...stages)).probes.bore).toEqual([close(0), close(0)]);
    });

    test("and keeps the rest", async () => {
      const { bore, force } = (await tube({ x: 0.1, y: 0 }, { radial: "free" })).probes;
      const [c, s] = [Math.sqrt(0.75), 0.5];
      expect([c * bore[1] - s * bore[0], c * force[0] + s * force[1]]).toEqual([close(-0.1 * s), close(0)]);
    });
  });

  test.each([
    [{ on: "xmin", x: 0, y: 0, rotation: 0.3 }, /contradicts what holds the node/],
    [{ on: "xmin", x: 0, y: 0, through: [1, 1] }, /through: it is for radial, hoop/],
    [{ on: "xmin", rotation: 0, basis: [[1, 1]] }, /basis: it turns only x, y and z/],
    [{ on: "xmin", hoop: 0, axis: [1, 0, 0] }, /axis: \[1,0,0\] is not square to a 2D mesh/],
    [{ on: "xmin", x: 0, basis: [[0, 0]] }, /basis\[0\]: \[0,0\] has no direction/],
    [
      {
        on: "xmin",
        x: 0,
        basis: [
          [1, 1],
          [2, 2],
        ],
      },
      /parallel/,
    ],
    [{ on: "xmin", radial: 0, through: [-1, -1] }, /free to/],
  ])("%j is refused", (constraint, message) =>
    expect(
      solve({ mesh: unit("quad4"), analysis: "plane-strain", materials: rubber, constraints: [constraint] }),
    ).rejects.toThrow(message),
  );
});

test("a spinning tube grows alike in axisymmetry and in 3D", async () => {
  const spin = { materials: incompressible, loads: [{ centrifugal: { density: 0.1, speed: 2 } }] };
  const flat = await solve({
    ...spin,
    mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [4, 1], cell: "quad9" } },
    analysis: "axisymmetric",
    constraints: [{ on: { y: [0, 1] }, y: 0 }],
    probes: { bore: { displacement: [1, 0] } },
  });
  const solid = await solve({
    ...spin,
    mesh: { ring: { inner: 1, outer: 2, divisions: [4, 6, 1], cell: "hex27" } },
    constraints: [...symmetry("z"), { on: "zmax", z: 0 }, { on: "bottom", y: 0 }, { on: "left", x: 0 }],
    probes: { bore: { displacement: [1, 0, 0] } },
  });
  expect(flat.probes.bore[0]).toBeGreaterThan(0.2);
  expect(solid.probes.bore[0]).toBeCloseTo(flat.probes.bore[0], 4);
  expect(Math.max(...flat.steps.map(({ iterations }) => iterations))).toBeLessThanOrEqual(4);
});
