import { readMesh, writeVtu } from "@isochor/io";
import { box, cylinder, lift, sphere } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { compare, solve, toVtu } from "../src/index.ts";
import { saved } from "./support.ts";

const materials = [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }];
const mirrors = (axes) => [...axes].map((axis) => ({ on: { [axis]: 0 }, symmetry: axis }));
const expectNear = (actual, expected, share) => expect(Math.abs(actual / expected - 1)).toBeLessThan(share);

/** Its pressure takes a neo-Hookean sphere to a stretch of 1.2. */
const ball = (mesh, changes = {}) => ({
  mesh,
  thickness: 0.01,
  materials,
  constraints: mirrors("xyz"),
  loads: [{ pressure: 0.02 * (1.2 ** -1 - 1.2 ** -7) }],
  steps: 2,
  probes: { u: { displacement: [1, 0, 0] }, h: { thickness: [1, 0, 0] }, stress: { stress: [1, 0, 0] } },
  ...changes,
});
const octant = (divisions, cell) => ({ sphere: { radius: 1, divisions, cell } });

const strip = (cells, changes) => ({
  mesh: { box: { size: [1, 0.1], divisions: [cells, 1], cell: "quad4" } },
  formulation: "shell",
  thickness: 0.01,
  materials,
  constraints: [{ on: "xmin", clamped: true }, ...["ymin", "ymax"].map((on) => ({ on, symmetry: "y" }))],
  steps: 1,
  probes: { tip: { displacement: [1, 0, 0] }, clamp: { moment: "xmin" } },
  ...changes,
});
const RIGIDITY = 0.01 ** 3 / 3;

describe("a membrane", () => {
  test("is the default for a surface with a thickness, and gives its stress and thickness", async () => {
    const { formulation, probes, warnings, state, steps } = await solve(ball(octant(6, "quad9")));
    expect([formulation, warnings]).toEqual(["membrane", []]);
    expectNear(probes.u[0], 0.2, 1e-3);
    expectNear(probes.h[0], 0.01 / 1.44, 1e-3);
    for (const k of [1, 2]) expectNear(probes.stress[k], 1.2 ** 2 - 1.2 ** -4, 2e-3);
    expect(steps[1].iterations).toBeLessThanOrEqual(5);
    const vtu = toVtu(state);
    expect(vtu).toContain('Name="thickness"');
    expect(readMesh(new TextEncoder().encode(vtu)).coordinates).toEqual(state.mesh.coordinates);
  });

  test("inflates from a file, whichever way its cells are numbered", async () => {
    const mesh = sphere({ radius: 1, divisions: 4, cell: "quad4" });
    const elements = mesh.cells.map(({ nodes }, k) =>
      [k, ...(k % 3 ? nodes.toReversed() : nodes)].map((n) => n + 1),
    );
    const nodes = Array.from({ length: mesh.coordinates.length / 3 }, (_, n) => [
      n + 1,
      ...mesh.coordinates.slice(3 * n, 3 * n + 3),
    ]);
    const deck = ["*NODE", ...nodes, "*ELEMENT, TYPE=M3D4", ...elements].join("\n");
    const { probes } = await solve(ball(mesh));
    const fromDeck = await solve(ball({ file: saved("ball.inp", deck) }));
    expect(fromDeck.warnings.join()).toContain("8 of the surface's 12 cells were turned over");
    expectNear(fromDeck.probes.u[0], probes.u[0], 1e-7);
    expectNear(
      (await solve(ball({ file: saved("ball.vtu", writeVtu(mesh)) }))).probes.u[0],
      probes.u[0],
      1e-7,
    );
  });

  // A long strip bulges into an arc, whose half-angle θ gives the stretch θ / sin θ.
  const bulging = (angle, changes) => {
    const stretch = angle / Math.sin(angle);
    return strip(8, {
      mesh: { box: { size: [1, 0.1], divisions: [8, 1], cell: "quad9" } },
      formulation: "membrane",
      constraints: [...mirrors("xy"), { on: "ymax", y: 0 }, { on: "xmax", clamped: true }],
      loads: [{ pressure: 0.01 * (stretch - stretch ** -3) * Math.sin(angle) }],
      probes: { crown: { displacement: [0, 0, 0] } },
      ...changes,
    });
  };

  test.for([
    [0.002, {}],
    [1.2, {}],
    [0.02, { arcLength: true, steps: 5 }],
    [1.2, { arcLength: true, steps: 5 }],
  ])("starts flat and slack, and bulges to %f radians with %j", async ([angle, changes]) => {
    const { converged, probes } = await solve(bulging(angle, changes));
    expect(converged).toBe(true);
    expectNear(probes.crown[2], Math.tan(angle / 2), 1e-4);
  });

  test("goes slack again, and bulges the other way", async () => {
    const model = bulging(0.5);
    const stages = [1, 0, -1].map((sign) => ({ loads: [{ pressure: sign * model.loads[0].pressure }] }));
    const { steps } = await solve({ ...model, loads: [], stages });
    expect(Math.abs(steps[1].probes.crown[2])).toBeLessThan(1e-4);
    expectNear(steps[2].probes.crown[2], -Math.tan(0.25), 1e-4);
  });

  test("is held by its planes of symmetry as a quarter of a tube, but not if it can spin", async () => {
    const tube = (constraints) =>
      ball(cylinder({ radius: 1, height: 1, divisions: [6, 1], cell: "quad9" }), {
        constraints,
        loads: [{ centrifugal: { density: 1 - 1.2 ** -3, speed: 1 } }],
      });
    expectNear((await solve(tube(mirrors("xyz")))).probes.u[0], 0.2, 1e-3);
    await expect(solve(tube([{ on: "zmin", radial: 0, z: 0 }]))).rejects.toThrow("free to rotate about z");
  });

  test("says where it would wrinkle", async () => {
    const constraints = [
      { on: "ymin", clamped: true },
      { on: "ymax", clamped: true, x: 0.01 },
    ];
    const { warnings } = await solve(strip(4, { formulation: "membrane", constraints }));
    expect(warnings.join()).toContain("100% of the membrane is in compression");
  });
});

test.for(["membrane", "shell"])("a flat %s with fibres is in plane stress", async (formulation) => {
  const model = {
    mesh: { box: { size: [1, 1], divisions: [2, 2], cell: "quad4" } },
    thickness: 0.1,
    materials: [
      { model: "holzapfel-gasser-ogden", c10: 0.5, k1: 1, k2: 0.5, bulk: 200, fibres: [[2, 1, 0]] },
    ],
    steps: 2,
  };
  const pulled = (z) => ({
    constraints: [
      { on: { x: 0, y: 0 }, x: 0, y: 0 },
      { on: { x: 1, y: 0 }, y: 0 },
      ...z.map(() => ({ on: { z: 0 }, z: 0 })),
    ],
    loads: [
      { on: "xmin", traction: [-1, 0, ...z] },
      { on: "xmax", traction: [1, 0, ...z] },
    ],
    probes: {
      u: { displacement: [1, 1, ...z] },
      stress: { stress: [1, 1, ...z] },
      h: { thickness: [1, 1, ...z] },
    },
  });
  const plane = (await solve({ ...model, analysis: "plane-stress", ...pulled([]) })).probes;
  const { probes } = await solve({ ...model, formulation, ...pulled([0]) });
  expect(Math.abs(plane.u[1])).toBeGreaterThan(0.01);
  for (const [name, k] of [
    ["u", 0],
    ["u", 1],
    ["stress", 0],
    ["h", 0],
  ])
    expectNear(probes[name][k], plane[name][k], 1e-6);
});

describe("a shell", () => {
  test("inflates as a thin sphere does", async () => {
    const { probes } = await solve(ball(octant(12, "quad4"), { formulation: "shell" }));
    expectNear(probes.u[0], 0.2, 0.02);
  });

  test("stays stable in equibiaxial tension, where its law is not convex in Green's strain", async () => {
    const { steps, probes } = await solve(
      strip(2, {
        mesh: { box: { size: [1, 1], divisions: [2, 2], cell: "quad4" } },
        materials: [{ model: "ogden", mu: [1], alpha: [1.3], bulk: "incompressible" }],
        constraints: [...mirrors("xy"), { on: "xmin", z: 0 }, { on: "xmax", x: 2 }, { on: "ymax", y: 2 }],
        stability: true,
        steps: 4,
        probes: { h: { thickness: [1, 1, 0] } },
      }),
    );
    expect(steps.map(({ unstableModes }) => unstableModes)).toEqual([0, 0, 0, 0]);
    expectNear(probes.h[0], 0.01 / 9, 1e-8);
  });

  test("converges to the beam's deflection as 1 − 1/4n², and its clamp takes the moment", async () => {
    for (const cells of [2, 8]) {
      const force = 1e-4 * RIGIDITY;
      const { probes } = await solve(
        strip(cells, { loads: [{ on: "xmax", traction: [0, 0, force / 0.01] }] }),
      );
      const shear = force / 0.01;
      expectNear(probes.tip[2], (1e-4 / 3) * (1 - 1 / (4 * cells ** 2)) + shear, 1e-5);
      expectNear(probes.clamp[1], 0.1 * force, 1e-6);
    }
  });

  test("bends exactly in its own plane, on one cell across", async () => {
    const force = 1e-9;
    const { probes } = await solve(
      strip(2, {
        // The thickness varies across it, which shears it by the square of thickness over width.
        thickness: 0.001,
        constraints: [{ on: "xmin", clamped: true }],
        loads: [0, 0.1].map((y) => ({ on: { x: 1, y }, force: [y ? -force : force, 0, 0] })),
      }),
    );
    expectNear(probes.tip[1], (0.1 * force) / (2 * ((3 * 0.001 * 0.1 ** 3) / 12)), 1e-4);
  });

  test("gives the bending stress 6 M / h² on its faces", async () => {
    for (const [stressAt, sign] of [
      ["top", -1],
      ["bottom", 1],
    ]) {
      const { probes } = await solve(
        strip(2, {
          formulation: { name: "shell", stressAt },
          loads: [{ on: "xmax", moment: [0, -0.01 * RIGIDITY, 0] }],
          probes: { stress: { stress: [0.5, 0, 0] } },
        }),
      );
      expectNear(probes.stress[0], (sign * 6 * 0.01 * RIGIDITY) / 0.01 ** 2, 1e-3);
    }
  });

  test("converges quadratically under a moment that both bends and twists it", async () => {
    const loads = [{ on: "xmax", moment: [1e-4, -1e-4, 0] }];
    const constraints = [{ on: "xmin", clamped: true }];
    const { steps } = await solve(
      strip(4, { thickness: 0.1, constraints, loads, steps: 5, tolerance: 1e-10 }),
    );
    for (const { residuals } of steps)
      expect(residuals.filter((size) => size < 1e-3 && size > 1e-10).length).toBeLessThan(3);
  });

  test("does not lock in a pinched ring of radius/thickness 1000", async () => {
    const force = 1e-15;
    const { probes } = await solve({
      mesh: cylinder({ radius: 1, height: 0.1, divisions: [24, 1], cell: "quad4" }),
      formulation: "shell",
      thickness: 1e-3,
      materials,
      constraints: [...mirrors("xyz"), { on: "zmax", symmetry: "z" }],
      loads: [{ on: "ymin", traction: [-force / 2 / 1e-3, 0, 0] }],
      steps: 1,
      probes: { u: { displacement: [1, 0, 0] } },
    });
    expectNear(-2 * probes.u[0], ((Math.PI / 4 - 2 / Math.PI) * force) / (1e-9 / 3), (Math.PI / 48) ** 2 * 2);
  });

  test("carries a moment round a right-angled fold and across two materials, to the first order", async () => {
    const sway = async (cells) => {
      const flat = lift(box({ size: [2, 0.1], divisions: [cells, 1], cell: "quad4" }));
      const coordinates = flat.coordinates.map((value, k) => {
        const x = flat.coordinates[k - (k % 3)];
        return [Math.min(x, 1), value, Math.max(x - 1, 0)][k % 3];
      });
      const { probes } = await solve(
        strip(cells, {
          mesh: { ...flat, coordinates },
          materials: [{ on: { z: 0 }, ...materials[0], mu: 2 }, ...materials],
          loads: [{ on: "xmax", moment: [0, 1e-4 * RIGIDITY, 0] }],
          probes: { tip: { displacement: [1, 0, 1] } },
        }),
      );
      return probes.tip[0];
    };
    // The foot turns by M L / 2D, and the upright adds M L² / 2D. Richardson's rule leaves the square of a cell.
    expectNear(2 * (await sway(64)) - (await sway(32)), 1e-4, 16 ** -2);
  });

  test("turns rigidly with its clamp, past half a turn and free of stress", async () => {
    const constraints = [{ on: "xmin", clamped: true, rotation: 4, axis: [0, 1, 0] }];
    const { probes, state } = await solve(strip(2, { thickness: 0.1, constraints, steps: 8 }));
    expect(probes.tip).toEqual([Math.cos(4) - 1, 0, -Math.sin(4)].map((x) => expect.closeTo(x, 9)));
    expect(Math.max(...state.fields.points.vonMises)).toBeLessThan(1e-9);
  });

  test("becomes simply supported when its clamp lets go", async () => {
    const pressure = 1e-4 * RIGIDITY;
    const { steps } = await solve(
      strip(16, {
        constraints: [...strip(1).constraints, { on: "xmax", symmetry: "x" }],
        loads: [{ pressure }],
        stages: [{}, { steps: 2, constraints: [{ on: "xmin", clamped: false }] }],
      }),
    );
    for (const [k, share] of [1, 3, 5].entries())
      expectNear(steps[k].probes.tip[2], (1e-4 * share) / 24, 5e-3);
  });
});

test("compare runs the model's own kind of surface, and says why no other", async () => {
  const { runs, skipped } = await compare(ball(octant(2, "quad9")), { threads: 1 });
  expect(runs).toMatchObject([{ formulation: "membrane", verdict: "ok" }]);
  expect(Object.fromEntries(skipped.map(({ formulation, reason }) => [formulation, reason]))).toMatchObject({
    "plane-stress": "it does not take a surface in space",
    shell: "it resists bending, and this model is of a membrane",
  });
});

test.for([
  [ball(octant(2, "quad4"), { thickness: undefined }), /mesh: .*give its thickness.*Physical Volume/],
  [ball(octant(2, "quad4"), { formulation: "q1p0" }), /q1p0 does not take a surface in space. Use membrane/],
  [ball(octant(2, "tri3"), { formulation: "shell" }), /shell has four nodes/],
  [
    ball(octant(2, "quad4"), { loads: [{ on: "xmin", pressure: 1 }] }),
    /loads\[0\].on: the set "xmin" has no cells/,
  ],
  [ball(octant(2, "quad4"), { loads: [{ on: "xmin", moment: [0, 1, 0] }] }), /only a shell takes a moment/],
  [strip(2, { materials: [{ model: "neo-hooke", mu: 1, bulk: 5 }] }), /bulk modulus of 50 shear moduli/],
  [strip(2, { loads: [{ on: "xmax", moment: [0, 0, 1] }] }), /about the shell's normal/],
  [strip(2, { constraints: [{ on: "xmin", x: 0, y: 0, z: 0 }] }), /free to rotate about y/],
  [strip(2, { constraints: [{ on: "xmin", symmetry: "z" }] }), /no one normal at \(0, 0, 0\)/],
  [strip(2, { analysis: "plane-stress", probes: {} }), /needs a surface in space. Leave out analysis/],
])("bad input names its cure: %#", async ([model, message]) => {
  await expect(solve(model)).rejects.toThrow(message);
});
