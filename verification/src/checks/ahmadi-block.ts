// The partly loaded block of Ahmadi et al. (2025), and the values noted in their program's examples and tests.
import type { Model } from "isochor";
import { block } from "../block.ts";
import { type Check, check, printed, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

const PROGRAM = "Ahmadi et al. (2025), their program";

function cases(): { label: string; source: string; percent: string; model: Model }[] {
  const [solid, strain, stress] = block().map(({ model }) => model);
  const square = (n: number): Model["mesh"] => ({ box: { size: [1, 1], divisions: [n, n], cell: "quad9" } });
  const coarse = {
    ...strain,
    mesh: square(4),
    loads: [{ on: { x: [0, 0.5], y: 1 }, traction: [0, -400] }],
  } as const;
  return [
    {
      label: "plane stress Q2, 16 × 16, f = 1200 (printed as 12000)",
      source: "Ahmadi et al. (2025), section 4.2",
      percent: "86.7",
      model: { ...stress, mesh: square(16), formulation: "plane-stress" },
    },
    {
      label: "plane strain Q2, 4 × 4, f = 400",
      source: PROGRAM,
      percent: "55.81",
      model: { ...coarse, formulation: "hu-washizu" },
    },
    {
      label: "flatland Q2, 4 × 4, f = 400",
      source: PROGRAM,
      percent: "56.11",
      model: { ...coarse, formulation: "flatland" },
    },
    ...(
      [
        ["Q1", "hex8", "78.97"],
        ["Q2", "hex27", "77.19"],
      ] as const
    ).map(([order, cell, percent]) => ({
      label: `3D ${order}, 4 × 4 × 4, f = 400`,
      source: PROGRAM,
      percent,
      model: {
        ...solid,
        mesh: { box: { size: [1, 1, 1], divisions: [4, 4, 4], cell } },
        formulation: "hu-washizu",
        materials: strain.materials,
        loads: [{ on: { x: [0, 0.5], y: [0, 0.5], z: 1 } as const, traction: [0, 0, -400] }],
      },
    })),
  ];
}

export const ahmadiBlock: Suite = {
  name: "ahmadi-block",
  title: "The block's compression at its centre, in per cent",
  async run() {
    const checks: Check[] = [];
    for (const { label, source, percent, model } of cases()) {
      const probe = await probesOf(model);
      const actual = -100 * probe("centre", model.analysis ? 1 : 2);
      checks.push(check({ name: `ahmadi-block: ${label}`, source, actual, ...printed(percent) }));
    }
    return checks;
  },
};
