// Gholap (2019) prints no result, so his element and law meet closed forms, with the constants of his membrane.
import { box, elevate } from "@isochor/mesh";
import type { Model } from "isochor";
import { deadLoadedBore, pulledRod } from "../closed-forms/coupled-neo-hooke.ts";
import { type Check, check, exactly, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

/** ν = 0.4. */
const LAW = { mu: 0.03, lambda: 0.12 };
const ELEMENT: Omit<Model, "mesh"> = {
  analysis: "axisymmetric",
  formulation: "displacement",
  materials: [{ model: "coupled-neo-hooke", ...LAW }],
};
const CELLS = [
  { cell: "quad4", order: 1 },
  { cell: "quad9", order: 2 },
] as const;

/** His patch: a unit section on the axis, of nine distorted cells. */
async function rod({ cell, order }: (typeof CELLS)[number], stretch: number): Promise<Check[]> {
  const square = box({ size: [1, 1], divisions: [3, 3], cell: "quad4" });
  const coordinates = square.coordinates.map((x, k) => x + 0.3 * x * (1 - x) * Math.sin(k * k));
  const patch = { ...square, coordinates };
  const probe = await probesOf({
    ...ELEMENT,
    mesh: order === 1 ? patch : elevate(patch),
    constraints: [
      { on: "ymin", y: 0 },
      { on: "ymax", y: stretch - 1 },
    ],
    probes: { side: { displacement: [1, 0.5] }, end: { reaction: "ymax" } },
  });
  const { lateral, nominalStress } = pulledRod(LAW, stretch);
  const name = `gholap-axisymmetry: ${cell} rod at stretch ${stretch}`;
  const source = "uniform tension";
  return [
    check({ name: `${name}, radius`, source, actual: 1 + probe("side", 0), ...exactly(lateral) }),
    check({ name: `${name}, force`, source, actual: probe("end", 1), ...exactly(Math.PI * nominalStress) }),
  ];
}

/** The rod's radial and hoop stretches are equal, and a tube's are not. His pressure is a dead load. */
async function tubes(): Promise<Check[]> {
  const [across, pressure] = [32, LAW.mu / 2];
  const expected = deadLoadedBore(LAW, 1, 2, pressure);
  const checks: Check[] = [];
  for (const { cell, order } of CELLS) {
    const probe = await probesOf({
      ...ELEMENT,
      mesh: { box: { origin: [1, 0], size: [1, 1], divisions: [across, 1], cell } },
      constraints: ["ymin", "ymax"].map((on) => ({ on, y: 0 })),
      loads: [{ on: "xmin", traction: [pressure, 0] }],
      probes: { bore: { displacement: [1, 0] } },
    });
    checks.push(
      check({
        name: `gholap-axisymmetry: ${cell} tube, bore displacement`,
        source: "the radial equation",
        expected,
        actual: probe("bore", 0),
        tolerance: (expected * (LAW.lambda / LAW.mu + 2)) / across ** (2 * order),
        basis: "a nodal error of (h/a)^2k for cells of order k, times (λ + 2μ)/μ",
      }),
    );
  }
  return checks;
}

export const gholapAxisymmetry: Suite = {
  name: "gholap-axisymmetry",
  title: "The coupled neo-Hooke law in axisymmetric displacement cells",
  async run() {
    const checks: Check[] = [];
    for (const cells of CELLS) for (const stretch of [1.1, 3]) checks.push(...(await rod(cells, stretch)));
    return [...checks, ...(await tubes())];
  },
};
