import { solve } from "isochor";
import { root } from "../closed-forms/root.ts";
import { spherePressure } from "../closed-forms/sphere.ts";
import { check, printed, type Suite } from "./check.ts";
import { quarter } from "./tube-models.ts";

const sphere = { inner: 20, outer: 30, c10: 10, c01: 1 };
const END = 30;

export const cescottoLimit: Suite = {
  name: "cescotto-limit",
  title: "The hollow sphere of Cescotto and Fonder (1979) through its limit pressure, by arc length",
  async run() {
    const {
      converged,
      loadFactor,
      criticalPoints = [],
    } = await solve({
      ...quarter(sphere, [10, 20], "quad9", 10),
      analysis: "axisymmetric",
      formulation: "q2p1",
      materials: [{ model: "mooney-rivlin", c10: sphere.c10, c01: sphere.c01, bulk: "incompressible" }],
      steps: 4,
      arcLength: { until: { probe: "bore", value: END } },
    });
    const limit = criticalPoints.find(({ kind }) => kind === "limit");
    const exact = { source: "the closed form for a hollow sphere", basis: "five digits" };
    return [
      check({
        name: "cescotto-limit: pressure",
        source: "Cescotto and Fonder (1979), Table 1, last row",
        actual: limit ? 10 * limit.loadFactor : null,
        ...printed("11.9499"),
      }),
      check({
        name: "cescotto-limit: displacement there",
        ...exact,
        expected: root((u) => spherePressure(sphere, u - 1e-3) - spherePressure(sphere, u + 1e-3), 10, 20),
        actual: limit?.probes.bore[0] ?? null,
        tolerance: 5e-4,
      }),
      check({
        name: `cescotto-limit: pressure at a displacement of ${END}`,
        ...exact,
        expected: spherePressure(sphere, END),
        actual: converged ? 10 * loadFactor : null,
        tolerance: 5e-4,
      }),
    ];
  },
};
