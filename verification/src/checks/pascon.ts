// Pascon's elasticity is neo-Hookean and ours is Hencky's, which differs by the order of the elastic strain. His K acts
// as Lamé's λ. The figures that gave his sizes and loads are missing from our copy.

import { solve } from "isochor";
import { COOK_CORNERS } from "../cook.ts";
import { LENGTH, pulled, RADIUS, STEEL, taperedBar } from "../necking.ts";
import { check, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

const source = "Pascon (2022)";
const aluminium = {
  model: "von-mises",
  lambda: 68627.5,
  mu: 26315.8,
  swift: { strength: 423.63, strain: 0.00380602, exponent: 0.0549 },
} as const;
/** To his peak, at a strain of 5.4%. */
const [PULL, STEPS] = [1.44, 48];

export const pasconStrip: Suite = {
  name: "pascon-strip",
  title: "Pascon's aluminium strip up to its neck, in plane stress on quartic triangles",
  async run() {
    const mesh = taperedBar({ cell: "tri15", divisions: [1, 4] }, 0.99);
    const { steps } = await solve({
      ...pulled(aluminium, PULL),
      mesh,
      analysis: "plane-stress",
      steps: STEPS,
    });
    const stresses = steps.map(({ probes }) => probes.force[1] / RADIUS);
    const peak = Math.max(...stresses);
    const inferred = `inferred: a quarter of ${LENGTH} × ${RADIUS} mm, and a taper of 1%`;
    return [
      check({
        name: "pascon-strip: greatest nominal stress",
        source,
        expected: 338.7,
        actual: peak,
        tolerance: 0.85,
        basis: `a quarter of the taper; ${inferred}, taken from this value, so it is partly circular`,
      }),
      check({
        name: "pascon-strip: nominal stress at 5.4%",
        source,
        expected: 338.7,
        actual: stresses[STEPS - 1],
        tolerance: 3.4,
        basis: `the whole taper; ${inferred}`,
      }),
      check({
        name: "pascon-strip: pull at the peak",
        source,
        expected: 1.35,
        actual: (PULL * (stresses.indexOf(peak) + 1)) / STEPS,
        tolerance: 0.15,
        basis:
          "his load is level from 1.2 to 1.5 mm. He puts its peak at 1.44, which no taper that we tried gives",
      }),
    ];
  },
};

export const pasconCook: Suite = {
  name: "pascon-cook",
  title: "Pascon's plastic Cook's membrane, in plane stress on quartic triangles",
  async run() {
    const probe = await probesOf({
      mesh: { quadrilateral: { corners: COOK_CORNERS, divisions: [4, 4], cell: "tri15" } },
      analysis: "plane-stress",
      materials: [{ model: "von-mises", lambda: 164210, mu: 80193.8, ...STEEL }],
      constraints: [{ on: "left", x: 0, y: 0 }],
      loads: [{ on: "right", traction: [0, 5000 / 16] }],
      steps: 50,
      probes: { tip: { displacement: COOK_CORNERS[2] } },
    });
    return [
      check({
        name: "pascon-cook: tip displacement",
        source,
        expected: 10.55,
        actual: probe("tip", 1),
        tolerance: 0.21,
        basis:
          "2%, which is what a halving of the cells changes; inferred: the usual outline, 1 mm thick, under 5 kN",
      }),
    ];
  },
};
