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

test("a run whose curve crosses the true one near the full load still locks", () => {
  const run = runs.find(
    (r) => r.problem === "cylinder-3d" && r.formulation === "displacement" && r.cell === "hex27",
  );
  const [{ reference }] = benchmarks().filter(({ name }) => name === "cylinder-3d");
  expect(run.error).toBeLessThan(0.05);
  expect(run.curve[1].value).toBeLessThan(0.6 * reference.curve[0].value);
  expect(run).toMatchObject({ verdict: "locks", remark: expect.stringContaining("at 10% of the load") });
});
