// The block of deal.II's tutorial step-44, which uses Q1-P0-P0. The two-field element must give the same.
import { block } from "../block.ts";
import { type Check, check, printed, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

export const dealiiBlock: Suite = {
  name: "dealii-block",
  title: "The 3D block's compression at its centre, on 4 × 4 × 4 linear cells",
  async run() {
    const [{ model }] = block();
    const mesh = { box: { size: [1, 1, 1], divisions: [4, 4, 4], cell: "hex8" } } as const;
    const checks: Check[] = [];
    for (const formulation of ["hu-washizu", "q1p0"]) {
      const probe = await probesOf({ ...model, mesh, formulation });
      checks.push(
        check({
          name: `dealii-block: ${formulation}`,
          source: "deal.II, step-44",
          actual: -probe("centre", 2),
          ...printed("0.705"),
        }),
      );
    }
    return checks;
  },
};
