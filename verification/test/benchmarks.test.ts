import { compare, formulations } from "isochor";
import { describe, expect, test } from "vitest";
import { benchmarks } from "../src/index.ts";

const isNecking = ({ name }) => name.startsWith("necking");
// These take only four formulations here; `verify --full` has all the standard cures.
const isSlow = ({ name }) => ["cylinder-3d", "dogbone-3d-100", "block-3d"].includes(name);
const quick = await compare(
  benchmarks().filter((own) => !isNecking(own) && !isSlow(own)),
  { shapes: false, threads: 1 },
);
const slow = await compare(benchmarks().filter(isSlow), {
  formulations: ["displacement", "q1p0", "q2q1", "eas"],
  shapes: false,
  threads: 1,
});
const runs = [...slow.runs, ...quick.runs];

const label = ({ problem, formulation, cell }) => `${problem} ${formulation} ${cell}`;

describe.for(["cylinder", "dogbone", "block", "cook"])("the %s", (benchmark) => {
  const own = runs.filter(({ problem }) => problem.startsWith(benchmark));

  test("is solved by all five families", () => {
    const families = new Set(own.filter(({ converged }) => converged).map(({ family }) => family));
    expect([...families].sort()).toEqual([
      "hu-washizu",
      "hybrid-stress",
      "mixed-up",
      "penalty",
      "plane-stress",
    ]);
  });

  test("is within 3% of its reference with the standard cures", () => {
    const cures = ["sri", "q1p0", "q2q1", "q2p1", "p2p1", "hu-washizu", "plane-stress", "hybrid-stress"];
    for (const run of own.filter(({ formulation, cell }) => cures.includes(formulation) && cell !== "tri3")) {
      expect(run.verdict, label(run)).toBe("ok");
      expect(run.error, label(run)).toBeLessThan(0.03);
    }
  });

  test("locks no formulation but displacement", () => {
    expect(
      own
        .filter(({ formulation, verdict }) => verdict === "locks" && formulation !== "displacement")
        .map(label),
    ).toEqual([]);
  });
});

test("every formulation of solids takes part, and only eas fails to finish with a cure", () => {
  expect(new Set(runs.map(({ formulation }) => formulation))).toEqual(
    new Set(formulations.filter(({ forSurfaces }) => !forSurfaces).map(({ name }) => name)),
  );
  const unfinished = runs.filter(
    ({ converged, formulation }) => !converged && formulation !== "displacement",
  );
  expect(unfinished.map(label)).toEqual(["block-3d eas hex8", "block-plane-strain eas quad4"]);
  expect(unfinished[0].verdict).toBe("hourglasses");
});

test("displacement on linear cells locks wherever K/μ is in the thousands", () => {
  const linear = runs.filter(
    ({ formulation, cell }) => formulation === "displacement" && /^(quad4|hex8)$/.test(cell),
  );
  expect(linear.filter(({ verdict }) => verdict !== "locks").map(({ problem }) => problem)).toEqual([
    "dogbone-3d-100",
  ]);
  expect(linear).toHaveLength(8);
});

test("displacement on linear cells does not let a neck form, and q1p0 does", async () => {
  const linear = benchmarks()
    .filter(isNecking)
    .map((own) => ({ ...own, meshes: own.meshes.slice(0, 1), furtherMeshes: [] }));
  const necks = await compare(linear, { formulations: ["displacement", "q1p0"], shapes: false });
  expect(necks.runs.map(({ formulation, verdict }) => `${formulation} ${verdict}`)).toEqual([
    "displacement locks",
    "q1p0 ok",
    "displacement locks",
    "q1p0 ok",
  ]);
});

test("a pair that turns unstable in the neck is given its caveat, and is not told to refine", async () => {
  const [bar] = benchmarks().filter(isNecking);
  const { runs } = await compare(bar, { formulations: ["p2p1"], shapes: false, threads: 1 });
  expect(runs[0].remark).toMatch(/too soft.*It can turn unstable where plastic flow necks/);
  expect(runs[0].remark).not.toMatch(/refine/);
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
