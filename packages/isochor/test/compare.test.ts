import { q1p0 } from "@isochor/mixed-up";
import { displacement } from "@isochor/penalty";
import { describe, expect, test } from "vitest";
import { compare, solve } from "../src/index.ts";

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
    expect(verdicts(comparison)).toEqual({
      displacement: "locks",
      sri: "ok",
      q1p0: "ok",
      q2q1: "ok",
      q2p1: "ok",
      "hu-washizu": "ok",
      "hybrid-stress": "ok",
    });
    expect(comparison.skipped.map(({ reason }) => reason)).toEqual([
      "it needs tri6 or tet10 cells",
      "it does plane stress only",
    ]);

    const [{ quantity, reference }] = comparison.problems;
    const mesh = { ...punch().mesh, refine: 1 };
    expect(quantity).toBe("centre y");
    expect(reference.value).toBeCloseTo(
      (await solve(punch(5000, { mesh, formulation: "q2p1" }))).probes.centre[1],
      7,
    );
    for (const { error, probes } of comparison.runs)
      expect(error).toBeCloseTo(Math.abs(probes.centre[1] / reference.value - 1), 12);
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
