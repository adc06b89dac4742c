// The thin cantilever of Seki and Atluri (1994), section 3.5.3, one cell deep. They give no dimensions.
import { solve } from "isochor";
import { elastica } from "../closed-forms/elastica.ts";
import { check, type Suite } from "./check.ts";

/** In depths. */
const LENGTH = 50;
const CELLS = 100;
/** P L² / E I. */
const FULL_LOAD = 10;

export const sekiElastica: Suite = {
  name: "seki-elastica",
  title: "A cantilever's tip deflection over its length, with the three-field hybrid stress element",
  async run() {
    const { steps } = await solve({
      mesh: { box: { size: [LENGTH, 1], divisions: [CELLS, 1], cell: "quad4" } },
      analysis: "plane-stress",
      formulation: { name: "hybrid-stress", variant: "three-field" },
      // E = 1 and ν = 0.
      materials: [{ model: "neo-hooke", mu: 1 / 2, bulk: 1 / 3 }],
      constraints: [{ on: "xmin", x: 0, y: 0 }],
      loads: [{ on: "xmax", traction: [0, FULL_LOAD / (12 * LENGTH ** 2)] }],
      steps: 2 * FULL_LOAD,
      probes: { tip: { displacement: [LENGTH, 0.5] } },
    });
    return [1, 2, 5, 10].map((load) => {
      const { deflection, curvature } = elastica(load);
      const step = steps.find(({ loadFactor }) => loadFactor === load / FULL_LOAD);
      return check({
        name: `seki-elastica: PL²/EI = ${load}`,
        source: "Seki and Atluri (1994), equation 105",
        expected: deflection,
        actual: step ? step.probes.tip[1] / LENGTH : null,
        tolerance: deflection * (curvature / CELLS) ** 2 + load / (4 * LENGTH ** 2),
        basis:
          "the square of the root cell's turn, plus the shear and stretch, P/GA + P/EA, that the elastica omits",
      });
    });
  },
};
