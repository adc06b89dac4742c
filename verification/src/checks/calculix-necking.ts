import { solve } from "isochor";
import { CALCULIX, neckingModel, taperedBar } from "../necking.ts";
import { check, type Suite } from "./check.ts";

const TENTHS = [2, 5, 8, 10];

export const calculixNecking: Suite = {
  name: "calculix-necking",
  title: "A steel bar and a plate through their necks, against CalculiX",
  async run() {
    const checks = [];
    for (const analysis of ["axisymmetric", "plane-strain"] as const) {
      const mesh = taperedBar({ cell: "quad9", divisions: [4, 12] });
      const { steps } = await solve({ ...neckingModel(analysis), mesh, formulation: "sri", steps: 100 });
      const { contraction, force, pull } = CALCULIX[analysis];
      for (const tenth of TENTHS) {
        const probes = steps.at(10 * tenth - 1)?.probes;
        const values = [
          ["force", force[tenth - 1], probes?.force[1]],
          ["contraction", contraction[tenth - 1], probes && -probes.neck[0]],
        ] as const;
        for (const [name, expected, actual = null] of values) {
          checks.push(
            check({
              name: `calculix-necking: ${analysis}, ${name} at ${(pull * tenth) / 10} mm`,
              source: "CalculiX 2.20, on 10 × 30 quadratic cells",
              expected,
              actual,
              tolerance: 0.01 * expected,
              basis: "1%: its elastic law is another, at elastic strains of 0.4%, and our cells are fewer",
            }),
          );
        }
      }
    }
    return checks;
  },
};
