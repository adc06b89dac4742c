import { compare } from "isochor";
import { describe, expect, test } from "vitest";
import { benchmarks } from "../src/index.ts";

const { runs } = await compare(benchmarks(), { shapes: false });

describe.for(["cylinder", "dogbone", "block"])("the %s", (benchmark) => {
  const own = runs.filter(({ problem }) => problem.startsWith(benchmark));

  test("is solved by all five families", () => {
    expect(own.filter(({ converged }) => !converged)).toEqual([]);
    const families = new Set(own.map(({ family }) => family));
    expect([...families].sort()).toEqual([
      "hu-washizu",
      "hybrid-stress",
      "mixed-up",
      "penalty",
      "plane-stress",
    ]);
  });

  test("is within 3% of its reference with every cure", () => {
    for (const run of own.filter(({ formulation }) => formulation !== "displacement")) {
      expect(run.verdict, `${run.problem} ${run.formulation} ${run.cell}`).toBe("ok");
      expect(run.error).toBeLessThan(0.03);
    }
  });
});

test("displacement on linear cells locks wherever K/μ is in the thousands", () => {
  const linear = runs.filter(
    ({ formulation, cell }) => formulation === "displacement" && /^(quad4|hex8)$/.test(cell),
  );
  expect(linear.filter(({ verdict }) => verdict !== "locks").map(({ problem }) => problem)).toEqual([
    "dogbone-3d-100",
  ]);
  expect(linear).toHaveLength(7);
});
