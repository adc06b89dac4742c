import { infSup, spectrum } from "@isochor/diagnostics";
import { formulations } from "isochor";
import { describe, expect, test } from "vitest";
import { compressibleTube } from "../src/closed-forms/compressible-tube.ts";
import { planeStrainBoreDisplacement } from "../src/closed-forms/tube.ts";
import { study } from "../src/index.ts";
import { withRate } from "../src/studies/convergence.ts";

const named = (name) => formulations.find((formulation) => formulation.name === name);

describe("the inf-sup test", () => {
  // From peers/inf_sup_fenicsx.py 8.
  test.for([
    ["q1p0", "quad4", 0.2159, 1, false],
    ["q2q1", "quad9", 0.462548, 0, true],
    ["q2p1", "quad9", 0.484952, 0, true],
    ["p2p1", "tri6", 0.366191, 0, true],
    ["mini", "tri3", 0.314316, 0, true],
    // A penalty with one point is Q1-P0 in disguise.
    ["sri", "quad4", 0.2159, 1, false],
  ])("gives FEniCSx's constant for %s", ([name, cell, beta, spuriousModes, stable]) => {
    const result = infSup({ formulation: named(name), cell, divisions: [4, 8] });
    expect(result.levels[1].beta).toBeCloseTo(beta, 5);
    expect([result.levels[1].spuriousModes, result.stable]).toEqual([spuriousModes, stable]);
  });

  test("counts the 3n − 2 checkerboards of n³ bricks", () => {
    const { levels } = infSup({ formulation: named("q1p0"), cell: "hex8", divisions: [2, 3, 5] });
    expect(levels.map(({ spuriousModes }) => spuriousModes)).toEqual([4, 7, 13]);
  });

  test("stops short of a β that it cannot resolve", () => {
    const { levels, rate } = infSup({ formulation: named("sri"), cell: "quad8" });
    expect(levels.map(({ h }) => 1 / h)).toEqual([2, 4, 8]);
    expect(rate).toBeGreaterThan(2);
  });

  test("goes by the element and not its name", () => {
    const formulation = { ...named("q1p0"), name: "q2q1" };
    expect(infSup({ formulation, cell: "quad4", divisions: [4, 8] }).stable).toBe(false);
  });
});

describe("a cell's spectrum", () => {
  // The dimension of the space that the divergence is held in.
  test.for([
    ["displacement", "quad4", 3],
    ["displacement", "hex8", 7],
    ["displacement", "quad9", 8],
    ["sri", "quad9", 4],
    ["q2p1", "quad9", 3],
    ["q1p0", "hex8", 1],
    ["eas", "hex8", 1],
    ["hybrid-stress", "hex8", 1],
  ])("%s on %s has %i modes that grow with K", ([name, cell, count]) => {
    expect(spectrum({ formulation: named(name), cell }).stiffModes).toBe(count);
  });

  test("counts the modes that have no stiffness at rest", () => {
    const soft = (name) => spectrum({ formulation: named(name), cell: "quad8" }).softModes;
    expect(["sri", "q2q1", "aly"].map(soft)).toEqual([0, 0, 1]);
  });

  test("shows eas hourglass in compression, where q1p0 does not", () => {
    // For an incompressible square, the enhanced hourglass mode has an energy of μ (4 + λ⁴ − 1/λ⁴).
    const { criticalStretch, byStretch } = spectrum({ formulation: named("eas"), cell: "quad4" });
    expect(criticalStretch).toBeCloseTo((Math.sqrt(5) - 2) ** 0.25, 2);
    const { shape } = byStretch.find(({ stretch }) => stretch < criticalStretch).modes[0];
    expect(shape.map((x) => Math.round((1000 * x) / shape[0]) / 1000 + 0)).toEqual([
      1, 0, -1, 0, 1, 0, -1, 0,
    ]);
    expect(spectrum({ formulation: named("q1p0"), cell: "quad4" }).criticalStretch).toBeNull();
  });
});

describe("the studies", () => {
  const run = (name, ...names) => study(names.map(named), { names: [name] }).studies;
  const on = ({ series }, formulation, cell) =>
    series.find((own) => own.formulation === formulation && own.cell === cell);

  test("the compressible tube tends to the closed form", () => {
    const exact = planeStrainBoreDisplacement({ inner: 7, outer: 18.625, c10: 0.5, c01: 0 }, 0.375);
    for (const bulk of [1e8, Infinity])
      expect(compressibleTube(7, 18.625, bulk, 0.375)(7).radius - 7).toBeCloseTo(exact, 6);
  });

  test("errors fall at the rates of the theory", () => {
    const orders = { q1p0: 1, q2q1: 2, p2p1: 2, "f-bar": 1, mini: 1 };
    const studies = run("convergence", ...Object.keys(orders)).filter(({ name }) => !name.endsWith("cost"));
    expect(studies).toHaveLength(6);
    for (const { name, series } of studies) {
      for (const { formulation, rate } of series) {
        const expected = orders[formulation] + Number(name.endsWith("displacement"));
        expect(rate, `${name} ${formulation}`).toBeGreaterThan(expected - 0.15);
        // MINI's pressure is superconvergent on these regular meshes.
        if (formulation !== "mini") expect(rate, `${name} ${formulation}`).toBeLessThan(expected + 0.2);
      }
    }
  });

  test("an error that has just leapt has no rate", () => {
    const rateOf = (...errors) => withRate({ points: errors.map((y, k) => ({ x: 2 ** -k, y })) }).rate;
    expect([rateOf(16, 4, 1), rateOf(16, 400, 1)]).toEqual([expect.closeTo(2, 12), undefined]);
  });

  test("locking grows with K/μ, and a cure's error does not, up to the exact limit", () => {
    const [bulk] = run("bulk", "displacement", "q1p0");
    const errors = (name) => on(bulk, name, "quad4").points.map(({ y }) => y);
    expect(errors("displacement")).toEqual(errors("displacement").toSorted((a, b) => a - b));
    expect(errors("displacement").at(-1)).toBeGreaterThan(0.99);
    expect(on(bulk, "q1p0", "quad4").points.at(-1).x).toBeNull();
    expect(Math.max(...errors("q1p0")) / Math.min(...errors("q1p0"))).toBeLessThan(1.1);
  });

  test("quad9 bends exactly however it is skewed, and eas only when it is not", () => {
    const [distortion] = run("distortion", "q2q1", "eas");
    for (const { y } of on(distortion, "q2q1", "quad9").points) expect(y).toBeLessThan(1e-6);
    const [square, skewed] = on(distortion, "eas", "quad4").points;
    expect(square.y).toBeLessThan(1e-6);
    expect(skewed.y).toBeGreaterThan(0.01);
  });

  test("a penalty's step shrinks as K/μ grows, and a mixed element's does not", () => {
    const [step] = run("step", "sri", "q1p0");
    const sizes = (name) => on(step, name, "quad4").points.map(({ y }) => y);
    expect(sizes("sri").at(-1)).toBeLessThan(sizes("sri")[0] / 4);
    expect(new Set(sizes("q1p0")).size).toBe(1);
  });
});
