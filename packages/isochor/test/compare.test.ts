import { q1p0 } from "@isochor/mixed-up";
import { displacement } from "@isochor/penalty";
import { describe, expect, test } from "vitest";
import { compare, formulations, solve } from "../src/index.ts";

const punch = (bulk, rest) => ({
  mesh: { box: { size: [1, 1], divisions: [6, 6], cell: "quad4" } },
  analysis: "plane-strain",
  steps: 3,
  materials: [{ model: "neo-hooke", mu: 1, bulk }],
  constraints: [
    { on: "xmin", x: 0 },
    { on: "ymin", y: 0 },
    { on: "ymax", x: 0 },
  ],
  loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -2] }],
  probes: { base: { reaction: { x: [0, 1], y: 0 } }, centre: { displacement: [0, 1] } },
  ...rest,
});
const verdicts = ({ runs }) =>
  Object.fromEntries(runs.map(({ formulation, verdict }) => [formulation, verdict]));

describe("comparing a user's model", () => {
  test("runs all that fit against a refined run, and says why it skips the rest", async () => {
    const comparison = await compare(punch(5000));
    expect(Object.entries(verdicts(comparison)).filter(([, verdict]) => verdict !== "ok")).toEqual([
      ["displacement", "locks"],
      // Its cell goes soft at a stretch of 0.84, and the punch goes further. It stops short.
      ["dilatation", "hourglasses"],
    ]);
    expect(comparison.runs.length + comparison.skipped.length).toBe(formulations.length);
    expect(comparison.skipped.map(({ reason }) => reason)).toEqual([
      "it needs quad8 cells",
      "it needs tri6 or tet10 cells",
      "it needs tri3 or tet4 cells",
      "it does plane stress only",
      "it needs a surface in space",
      "it needs a surface in space",
    ]);

    const [{ quantity, reference }] = comparison.problems;
    const mesh = { ...punch().mesh, refine: 1 };
    expect(quantity).toBe("centre y");
    expect(reference.value).toBeCloseTo(
      (await solve(punch(5000, { mesh, formulation: "q2p1" }))).probes.centre[1],
      7,
    );
    for (const { converged, error, probes } of comparison.runs) {
      if (converged) expect(error).toBeCloseTo(Math.abs(probes.centre[1] / reference.value - 1), 12);
      else expect(error).toBeNull();
    }
  });

  test("takes the verdict from the measurement, not the name", async () => {
    const swapped = [
      { ...displacement(), name: "q1p0" },
      { ...q1p0(), name: "displacement" },
    ];
    expect(verdicts(await compare(punch(5000), { formulations: swapped }))).toEqual({
      q1p0: "locks",
      displacement: "ok",
    });
    expect(verdicts(await compare(punch(3), { formulations: ["displacement"] }))).toEqual({
      displacement: "ok",
    });
    expect(verdicts(await compare(punch(5000), { formulations: ["displacement"] }))).toEqual({
      displacement: "locks",
    });
  });

  test("finds locking under a prescribed displacement, with no probes", async () => {
    const constraints = [
      { on: "ymin", x: 0, y: 0 },
      { on: "ymax", x: 0, y: 0.2 },
    ];
    const comparison = await compare(punch(5000, { constraints, loads: [], probes: {} }), {
      formulations: ["displacement", "q2q1"],
    });
    expect(verdicts(comparison)).toEqual({ displacement: "locks", q2q1: "ok" });
    expect(comparison.runs[0].value).toBeGreaterThan(2 * comparison.problems[0].reference.value);
  });

  const beam = (cell, analysis) => ({
    mesh: { box: { size: [20, 1], divisions: [10, 2], cell } },
    analysis,
    steps: 2,
    materials: [{ model: "neo-hooke", mu: 1, bulk: 5000 }],
    constraints: [{ on: "xmin", x: 0, y: 0 }],
    loads: [{ on: "xmax", traction: [0, -1e-5] }],
    probes: { tip: { displacement: [20, 0.5] } },
  });

  test("gives a run the same verdict whatever else runs", async () => {
    const all = await compare(beam("quad4", "plane-strain"));
    // The first and the last run with each verdict.
    const sample = all.runs.filter((run) =>
      ["find", "findLast"].some((find) => all.runs[find](({ verdict }) => verdict === run.verdict) === run),
    );
    expect(sample.length).toBeGreaterThan(2);
    for (const { formulation, verdict, stiffness } of sample) {
      const [alone] = (await compare(beam("quad4", "plane-strain"), { formulations: [formulation] })).runs;
      expect([formulation, alone.verdict, alone.stiffness]).toEqual([formulation, verdict, stiffness]);
    }
  });

  test("does not put a gross error down to the mesh, and says how many times too stiff", async () => {
    const { runs, problems } = await compare(beam("tri3", "plane-stress"));
    const times = problems[0].reference.value / runs[0].value;
    expect(runs[0].verdict).toBe("locks");
    expect(runs[0].stiffness + 1).toBeCloseTo(times, 2);
    expect(runs[0].remark).toContain(`${times.toPrecision(2)} times too stiff`);
  });

  test("marks a run that is off for a coarse mesh alone", async () => {
    const mesh = { box: { size: [1, 1], divisions: [2, 2], cell: "quad4" } };
    const [run] = (await compare(punch(5000, { mesh }), { formulations: ["q1p0"] })).runs;
    expect(run.error).toBeGreaterThan(0.05);
    expect(run).toMatchObject({ verdict: "ok", coarse: true, remark: expect.stringContaining("refine") });
  });

  test("finds the run that only passes a limit load because it locks", async () => {
    const tube = {
      mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [4, 1], cell: "quad4" } },
      analysis: "axisymmetric",
      steps: 4,
      materials: [{ model: "neo-hooke", mu: 1, bulk: 1e5 }],
      constraints: [{ on: { y: [0, 1] }, y: 0 }],
      // The limit pressure is ln 2.
      loads: [{ on: "xmin", pressure: 0.8 }],
    };
    const comparison = await compare(tube, { formulations: ["displacement", "q1p0"] });
    expect(verdicts(comparison)).toEqual({ displacement: "locks", q1p0: "failed" });
    expect(comparison.problems[0].reference).toBeNull();
  });

  test("warns that a point load has no converged answer", async () => {
    const loads = [{ on: { x: 0, y: 1 }, force: [0, -0.01] }];
    const { problems } = await compare(punch(50, { loads }), { formulations: ["q1p0"] });
    expect(problems[0].warnings).toEqual([expect.stringContaining("single nodes")]);
  });

  test("makes a row of a run that fails", async () => {
    const hopeless = {
      ...displacement(),
      name: "hopeless",
      element: (setting) => ({ ...displacement().element(setting), evaluate() {} }),
    };
    const { runs } = await compare(punch(50), { formulations: [hopeless, "q1p0"] });
    expect(runs[0]).toMatchObject({
      verdict: "failed",
      converged: false,
      error: null,
      remark: expect.stringContaining("singular"),
    });
    expect(runs[1].verdict).toBe("ok");
  });
});
