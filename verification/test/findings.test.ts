import { fileURLToPath } from "node:url";
import { solve } from "isochor";
import { expect, test } from "vitest";
import { benchmarks } from "../src/index.ts";

const caseFile = (name) => fileURLToPath(new URL(`../cases/${name}.json`, import.meta.url));
const kinds = ({ findings }) => findings.map(({ kind }) => kind);
const square = (cells, cell = "quad4") => ({ box: { size: [1, 1], divisions: [cells, cells], cell } });
const block = benchmarks().find(({ name }) => name === "block-plane-strain").model;

test("a locked block warns, with its true excess and the cure", async () => {
  const result = await solve(caseFile("block-displacement"));
  const cured = await solve(caseFile("block-displacement"), { formulation: "q1p0" });
  const [finding] = result.findings;
  expect(finding).toMatchObject({ kind: "locking", instead: "q1p0" });
  expect(1 + finding.measure).toBeCloseTo(cured.steps[0].work.loads / result.steps[0].work.loads, 3);
  expect(result.warnings).toContain(finding.message);
});

test.for([
  "cylinder-q2q1",
  "cylinder-q1p0",
  "block-q1p0",
  "block-q2q1",
  "block-sri",
  "dogbone-plane-stress",
  "bearing-two-materials",
])("%s is silent", async (name) => {
  expect((await solve(caseFile(name))).warnings).toEqual([]);
});

test.for(["quad4", "tri3"])(
  "displacement on fine %s cells of a compressible material is silent",
  async (cell) => {
    const materials = [{ model: "neo-hooke", mu: 80, bulk: 170 }];
    const loads = [{ ...block.loads[0], traction: [0, -60] }];
    expect(
      (await solve({ ...block, materials, loads, mesh: square(32, cell), formulation: "displacement" }))
        .warnings,
    ).toEqual([]);
  },
);

test("linear triangles, whose pressure cannot swing inside a cell, are caught too", async () => {
  const loads = [{ ...block.loads[0], traction: [0, -100] }];
  const { findings } = await solve({ ...block, loads, mesh: square(8, "tri3"), formulation: "displacement" });
  expect(findings[0]).toMatchObject({
    kind: "locking",
    instead: "p2p1",
    message: expect.stringContaining("beside mini"),
  });
});

const beam = (cell, divisions, analysis = "plane-strain") => {
  const [size, traction] = [
    [20, 1, 1],
    [0, -1e-4, 0],
  ].map((vector) => vector.slice(0, divisions.length));
  return {
    mesh: { box: { size, divisions, cell } },
    analysis,
    materials: [{ model: "neo-hooke", mu: 1, bulk: 5000 }],
    constraints: [{ on: "xmin", x: 0, y: 0, ...(analysis === "3d" && { z: 0 }) }],
    loads: [{ on: "xmax", traction }],
  };
};

test.for([
  ["q1p0", beam("quad4", [10, 2]), "q2q1"],
  ["mini", beam("tri3", [10, 2]), "p2p1"],
  ["mini", beam("tet4", [10, 1, 1], "3d"), "p2p1"],
  ["plane-stress", beam("tri3", [5, 1], "plane-stress"), "plane-stress"],
])(
  "a coarse beam locks in bending with %s, and is sent to quadratic cells: %#",
  async ([formulation, model, instead]) => {
    const [finding] = (await solve(model, { formulation })).findings;
    expect(finding).toMatchObject({
      kind: "locking",
      instead,
      message: expect.stringContaining("lock in bending"),
    });
  },
);

test.for(["hybrid-stress", "eas"])("%s bends exactly, and is silent", async (formulation) => {
  for (const divisions of [
    [5, 1],
    [20, 1],
    [10, 2],
  ]) {
    expect((await solve(beam("quad4", divisions), { formulation })).warnings).toEqual([]);
  }
});

test("q1p0 bends too easily when one short cell spans the depth", async () => {
  const result = await solve(beam("quad4", [40, 1]));
  expect(kinds(result)).toEqual(["softness"]);
  // A beam's work is F² L³ / 3EI, with E = 4μ in plane strain.
  const { loadFactor, work } = result.steps[0];
  const exact = ((1e-4 * loadFactor) ** 2 * 20 ** 3) / (3 * (4 / 12));
  expect(result.findings[0].measure).toBeCloseTo(1 - exact / work.loads, 1);
});

const cavity = {
  mesh: square(16),
  analysis: "plane-strain",
  steps: 1,
  materials: [{ model: "neo-hooke", mu: 1, bulk: 1e4 }],
  constraints: [
    ...[{ y: 0 }, { x: 0, y: [0, 0.99] }, { x: 1, y: [0, 0.99] }].map((on) => ({ on, x: 0, y: 0 })),
    { on: { y: 1, x: [0.01, 0.99] }, x: 0.002, y: 0 },
  ],
};

test("the driven cavity checkerboards with q1p0, and smoothing brings it near q2q1", async () => {
  const [raw, smoothed, stable] = await Promise.all([
    solve(cavity),
    solve({ ...cavity, smoothPressure: true }),
    solve(cavity, { formulation: "q2q1" }),
  ]);
  expect(raw.findings).toMatchObject([{ kind: "checkerboard", instead: "q2q1" }]);
  expect(stable.findings).toEqual([]);
  // The lower half, away from the singular corners.
  const distance = ({ state }) =>
    Math.hypot(
      ...state.fields.cells.pressure
        .slice(0, 128)
        .map((p, cell) => p - stable.state.fields.cells.pressure[cell]),
    );
  expect(distance(smoothed)).toBeLessThan(distance(raw) / 20);
  const { pressure, stress } = smoothed.state.fields.cells;
  expect(-(stress[0] + stress[1] + stress[2]) / 3).toBeCloseTo(pressure[0], 12);
  expect(smoothed.state.displacement).toEqual(raw.state.displacement);
});

test("a body that only moves shows no signs", async () => {
  const result = await solve({ ...cavity, mesh: square(4), constraints: [{ on: "ymin", x: 3, y: -2 }] });
  expect(result.warnings).toEqual([]);
});
