import { box, ring } from "@isochor/mesh";
import { describe, expect, test } from "vitest";
import { solve } from "../src/index.ts";
import { incompressible, symmetry, unit } from "./support.ts";

const near = (values, digits = 7) => values.map((value) => expect.closeTo(value, digits));

describe("an incompressible material is exactly that", () => {
  test.for([
    ["q1p0", "hex8"],
    ["q2q1", "hex20"],
    ["q2p1", "hex27"],
    ["p2p1", "tet10"],
    ["hu-washizu", "hex8"],
  ])("%s at stretch 4", async ([formulation, cell]) => {
    const { probes, state } = await solve({
      mesh: unit(cell, 1),
      formulation,
      tolerance: 1e-13,
      materials: incompressible,
      constraints: [...symmetry("xyz"), { on: "xmax", x: 3 }],
      probes: {
        corner: { displacement: [1, 1, 1] },
        pull: { reaction: "xmax" },
        stress: { stress: [0.3, 0.6, 0.2] },
        p: { pressure: [1, 1, 1] },
      },
    });
    const stress = 2 * (16 - 1 / 4);
    expect(probes.corner).toEqual(near([3, -0.5, -0.5], 10));
    expect(probes.pull[0]).toBeCloseTo(stress / 4, 9);
    expect(probes.stress).toEqual(near([stress, 0, 0, 0, 0, 0]));
    expect(probes.p).toEqual(near([-stress / 3]));
    for (const place of ["points", "cells", "nodes"]) {
      for (const J of state.fields[place].volumeRatio) expect(J).toBeCloseTo(1, 11);
      for (const equivalent of state.fields[place].vonMises) expect(equivalent).toBeCloseTo(stress, 7);
    }
  });
});

describe("plane stress", () => {
  test.for([
    "plane-stress",
    { name: "hybrid-stress", variant: "three-field" },
    { name: "hybrid-stress", variant: "four-field" },
  ])("equibiaxial stretch 2 with %o", async (formulation) => {
    const { probes } = await solve({
      mesh: unit("quad4"),
      analysis: "plane-stress",
      thickness: 0.2,
      formulation,
      tolerance: 1e-12,
      materials: incompressible,
      constraints: [...symmetry("xy"), { on: "xmax", x: 1 }, { on: "ymax", y: 1 }],
      probes: {
        t: { thickness: [0.4, 0.7] },
        stress: { stress: [1, 1] },
        J: { volumeRatio: [0, 0] },
        pull: { reaction: "xmax" },
      },
    });
    const stress = 2 * (4 - 1 / 16);
    expect(probes.t).toEqual(near([0.2 / 4]));
    expect(probes.J).toEqual(near([1]));
    expect(probes.stress).toEqual(near([stress, stress, 0, 0, 0, 0]));
    expect(probes.pull[0]).toBeCloseTo(stress * 2 * 0.05, 7);
  });

  test("is the limit of a thin 3D sheet, under an edge pressure too", async () => {
    const model = {
      materials: [{ model: "gent", mu: 1, jm: 20, bulk: 4, volumetric: "log" }],
      loads: [{ on: "bore", pressure: 0.25 }],
      steps: 3,
    };
    const constraints = [
      { on: "left", x: 0 },
      { on: "bottom", y: 0 },
    ];
    const [sheet, solid] = await Promise.all([
      solve({
        ...model,
        constraints,
        analysis: "plane-stress",
        mesh: ring({ inner: 1, outer: 2, divisions: [8, 3], cell: "quad9" }),
      }),
      solve({
        ...model,
        constraints: [...constraints, { on: "zmin", z: 0 }],
        mesh: ring({ inner: 1, outer: 2, height: 0.02, divisions: [8, 3, 1], cell: "hex27" }),
      }),
    ]);
    const furthest = ({ state }) => Math.max(...state.displacement);
    expect(furthest(sheet) / furthest(solid)).toBeCloseTo(1, 2);
  });
});

test.for(["displacement", "sri", "q1p0", "hu-washizu"])(
  "plane strain is one constrained 3D layer, σ33 included: %s",
  async (formulation) => {
    const model = {
      formulation,
      tolerance: 1e-12,
      steps: 2,
      materials: [{ model: "mooney-rivlin", c10: 1, c01: 0.4, bulk: 30 }],
    };
    const base = { on: "ymin", x: 0, y: 0 };
    const plane = await solve({
      ...model,
      mesh: unit("quad4", 3),
      analysis: "plane-strain",
      thickness: 0.5,
      constraints: [base],
      loads: [{ on: "ymax", traction: [0.3, 1] }],
      probes: { u: { displacement: [1, 1] }, stress: { stress: [0.2, 0.1] }, base: { reaction: "ymin" } },
    });
    const layer = await solve({
      ...model,
      mesh: { box: { size: [1, 1, 0.5], divisions: [3, 3, 1], cell: "hex8" } },
      constraints: [base, { on: { z: [0, 0.5] }, z: 0 }],
      loads: [{ on: "ymax", traction: [0.3, 1, 0] }],
      probes: {
        u: { displacement: [1, 1, 0] },
        stress: { stress: [0.2, 0.1, 0.3] },
        base: { reaction: "ymin" },
      },
    });
    expect(Math.abs(plane.probes.stress[2])).toBeGreaterThan(0.1);
    expect(layer.probes.stress).toEqual(near(plane.probes.stress));
    expect(layer.probes.u).toEqual(near([...plane.probes.u, 0]));
    expect(plane.probes.base).toEqual(near([-0.15, -0.5]));
  },
);

describe("pressure", () => {
  const clockwise = (mesh) => ({
    ...mesh,
    sets: new Map(),
    cells: mesh.cells.map(({ type, nodes }) => ({ type, nodes: nodes.toReversed() })),
  });
  const square = box({ origin: [1, 0], size: [1, 1], divisions: [2, 2], cell: "quad4" });

  test.for([
    ["plane-strain", square, (u) => 1 + u[0]],
    ["plane-strain", clockwise(square), (u) => 1 + u[0]],
    ["plane-stress", square, (u) => 1 / (1 + u[1])],
    ["axisymmetric", square, (u) => (3 * Math.PI) / (1 + u[1])],
    ["axisymmetric", clockwise(square), (u) => (3 * Math.PI) / (1 + u[1])],
  ])("pushes, with a reaction of pressure times deformed area: %s %#", async ([analysis, mesh, area]) => {
    const { probes } = await solve({
      mesh,
      analysis,
      materials: incompressible,
      constraints: [{ on: { y: 0 }, y: 0 }, ...(analysis === "axisymmetric" ? [] : [{ on: { x: 1 }, x: 0 }])],
      loads: [{ on: { y: 1 }, pressure: 0.8 }],
      probes: { u: { displacement: [2, 1] }, base: { reaction: { y: 0 } } },
    });
    expect(probes.u[1]).toBeLessThan(-0.05);
    expect(probes.base[1]).toBeCloseTo(0.8 * area(probes.u), 6);
  });
});

test("on the axis the stress is finite, and hoop equals radial", async () => {
  const { state, probes } = await solve({
    mesh: { box: { size: [4, 1], divisions: [4, 2], cell: "quad9" } },
    analysis: "axisymmetric",
    materials: incompressible,
    constraints: [
      { on: "ymin", y: 0 },
      { on: "ymax", x: 0, y: -0.1 },
    ],
    loads: [{ on: "xmin", pressure: 1 }],
    probes: { axis: { stress: [0, 0.25] }, beside: { stress: [0.01, 0.25] }, u: { displacement: [0, 0.5] } },
  });
  expect(state.fields.nodes.stress.every(Number.isFinite)).toBe(true);
  expect(probes.axis[2]).toBeCloseTo(probes.axis[0], 12);
  expect(probes.axis[0] / probes.beside[0]).toBeCloseTo(1, 2);
  expect(probes.u[0]).toBeCloseTo(0, 14);
});

describe("dead loads", () => {
  test.for([
    ["3d", "tet10", 2],
    ["plane-strain", "tri6", 2],
    ["axisymmetric", "quad8", 2 * Math.PI],
  ])("a body force is carried by the supports: %s", async ([analysis, cell, weight]) => {
    const vector = (y) => (analysis === "3d" ? [0, y, 0] : [0, y]);
    const { probes } = await solve({
      mesh: unit(cell),
      analysis,
      steps: 2,
      materials: incompressible,
      constraints: [{ on: "ymax", x: 0, y: 0, ...(analysis === "3d" && { z: 0 }) }],
      loads: [{ bodyForce: vector(-1) }, { on: { y: [0, 0.5] }, bodyForce: vector(-2) }],
      probes: { top: { reaction: "ymax" } },
    });
    expect(probes.top[1]).toBeCloseTo(weight, 6);
  });

  test("a nodal force stays on the user's nodes when the order is raised", async () => {
    const { probes, warnings, cell } = await solve({
      mesh: unit("quad4"),
      analysis: "plane-strain",
      formulation: "q2q1",
      materials: incompressible,
      constraints: [{ on: "ymin", x: 0, y: 0 }],
      loads: [
        { on: "ymax", force: [0, 0.1] },
        { on: { x: 1, y: 1 }, force: [0.02, 0] },
      ],
      probes: { base: { reaction: "ymin" } },
    });
    expect(probes.base).toEqual(near([-0.02, -0.3]));
    expect(cell).toBe("quad9");
    expect(warnings).toEqual([expect.stringContaining("raised from quad4 to quad9")]);
  });
});

test.for(["q1p0", "q2q1", "hybrid-stress"])(
  "two materials side by side each keep their own stress: %s",
  async (formulation) => {
    const { probes } = await solve({
      mesh: unit("quad4"),
      analysis: "plane-strain",
      formulation,
      tolerance: 1e-12,
      materials: [
        incompressible[0],
        { on: { y: [0.5, 1] }, model: "neo-hooke", mu: 50, bulk: "incompressible" },
      ],
      constraints: [...symmetry("xy"), { on: "xmax", x: 1 }],
      probes: { soft: { stress: [0.5, 0.49] }, hard: { stress: [0.5, 0.51] } },
    });
    expect([probes.soft[0], probes.hard[0]]).toEqual(near([2 * 3.75, 50 * 3.75], 6));
  },
);

test.for(["sri", "q1p0", "hu-washizu", "hybrid-stress"])(
  "millimetres and MPa take the same course as metres and Pa: %s",
  async (formulation) => {
    const inUnits = (length, stress) =>
      solve({
        mesh: { box: { size: [10 * length, 4 * length], divisions: [5, 3], cell: "quad4" } },
        analysis: "plane-strain",
        formulation,
        thickness: length,
        steps: 4,
        materials: [{ model: "neo-hooke", mu: stress, bulk: 1000 * stress }],
        constraints: [{ on: "xmin", x: 0, y: 0 }],
        loads: [{ on: "xmax", traction: [stress, 0.2 * stress] }],
        probes: { tip: { displacement: [10 * length, 0] } },
      });
    const [millimetres, metres] = [await inUnits(1, 1), await inUnits(1e-3, 1e6)];
    expect(metres.probes.tip.map((u) => 1000 * u)).toEqual(near(millimetres.probes.tip));
    expect(metres.steps.map(({ iterations }) => iterations)).toEqual(
      millimetres.steps.map(({ iterations }) => iterations),
    );
  },
);

test.for(["quadratic", "log", "simo-miehe"])(
  "with a constant pressure, two fields and three agree for the %s law",
  async (volumetric) => {
    const [two, three] = await Promise.all(
      ["q1p0", "hu-washizu"].map((formulation) =>
        solve({
          mesh: unit("quad4", 3),
          analysis: "axisymmetric",
          formulation,
          materials: [{ model: "neo-hooke", mu: 1, bulk: 3, volumetric }],
          constraints: [
            { on: "ymin", y: 0 },
            { on: "ymax", x: 0, y: -0.3 },
          ],
          probes: { top: { reaction: "ymax" } },
        }),
      ),
    );
    expect(two.probes.top).toEqual(near(three.probes.top, 6));
  },
);

test("a custom energy solves as the built-in law that it spells out", async () => {
  const withMaterial = (material) =>
    solve({
      mesh: unit("quad9"),
      analysis: "plane-strain",
      materials: [material],
      constraints: [
        { on: "ymin", x: 0, y: 0 },
        { on: "ymax", x: 0.3, y: 0.3 },
      ],
      probes: { top: { reaction: "ymax" } },
    });
  const builtIn = await withMaterial({
    model: "mooney-rivlin",
    c10: 1,
    c01: 0.2,
    bulk: 500,
    volumetric: "log",
  });
  const custom = await withMaterial({
    model: "custom",
    energy: "a*(l1^2 + l2^2 + l3^2 - 3) + 0.2*(I2 - 3) + 250*log(J)^2",
    parameters: { a: 1 },
  });
  expect(custom.probes.top).toEqual(near(builtIn.probes.top, 6));
});

test.for([
  ["hex8", "hex27", "q2q1"],
  ["tet4", "tet10", "p2p1"],
])(
  "a constraint on an edge of %s cells holds the nodes that %s adds to it",
  async ([cell, , formulation]) => {
    const { probes } = await solve({
      mesh: { box: { size: [2, 1, 1], divisions: [2, 2, 1], cell } },
      formulation,
      steps: 1,
      materials: [{ model: "neo-hooke", mu: 1, bulk: 1000 }],
      constraints: [
        { on: "xmin", x: 0, y: 0, z: 0 },
        { on: { x: 2, z: 1 }, z: -0.1 },
      ],
      probes: { added: { displacement: [2, 0.25, 1] } },
    });
    expect(probes.added[2]).toBeCloseTo(-0.1, 12);
  },
);

test("sri warns where it cannot balance a uniform pressure", async () => {
  const disc = (cell) => ({
    mesh: { box: { size: [1, 0.5], divisions: [2, 2], cell } },
    analysis: "axisymmetric",
    formulation: "sri",
    materials: [{ model: "neo-hooke", mu: 1, bulk: 2000 }],
    constraints: [{ on: "ymin", y: 0 }],
    loads: [{ on: "ymax", traction: [0, 0.1] }],
  });
  expect((await solve(disc("quad4"))).warnings).toEqual([expect.stringContaining("near the axis")]);
  expect((await solve(disc("quad9"))).warnings).toEqual([]);
});
