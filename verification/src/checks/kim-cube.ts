// Kim's unit cube: one incompressible brick with a constant pressure, pulled to six times its length in 20 steps.
import { solve } from "isochor";
import { incompressibleBar } from "../closed-forms/mooney-rivlin-bar.ts";
import { check, exactly, type Suite } from "./check.ts";

const RUBBER = { c10: 80, c01: 20 };
const source = "Kim, the uniaxial closed form";

export const kimCube: Suite = {
  name: "kim-cube",
  title: "A Mooney-Rivlin cube in tension",
  async run() {
    const { steps } = await solve({
      mesh: { box: { size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" } },
      formulation: "q1p0",
      materials: [{ model: "mooney-rivlin", ...RUBBER, bulk: "incompressible" }],
      constraints: [
        { on: "xmin", x: 0 },
        { on: "ymin", y: 0 },
        { on: "zmin", z: 0 },
        { on: "xmax", x: 5 },
      ],
      steps: 20,
      probes: { force: { reaction: "xmax" }, stress: { stress: [0.5, 0.5, 0.5] } },
    });
    return [2, 4, 6].flatMap((stretch) => {
      const probes = steps.find(({ loadFactor }) => loadFactor === (stretch - 1) / 5)?.probes;
      const nominal = incompressibleBar(RUBBER, stretch);
      const name = `kim-cube: stretch ${stretch}`;
      return [
        check({ name: `${name}, force`, source, actual: probes?.force[0] ?? null, ...exactly(nominal) }),
        check({
          name: `${name}, Cauchy stress`,
          source,
          actual: probes?.stress[0] ?? null,
          ...exactly(stretch * nominal),
        }),
      ];
    });
  },
};
