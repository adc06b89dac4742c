// An incompressible neo-Hookean tube of fixed length, twisted (Rivlin 1948) or spun.
import { root } from "../closed-forms/root.ts";
import { check, type Suite } from "./check.ts";
import { probesOf } from "./solved.ts";

const [INNER, OUTER] = [1, 2];
const materials = [{ model: "neo-hooke", mu: 1, bulk: "incompressible" }] as const;
const TWIST = 0.3;

/** The density times the square of the speed at which the bore has this radius: ∫ (σθθ − σrr) dr/r = ρω² (b² − a²)/2. */
function spinFor(bore: number): number {
  const growth = bore ** 2 - INNER ** 2;
  const integral = (radius: number): number => {
    const hoop = 1 + growth / radius ** 2;
    return (1 / hoop - Math.log(hoop)) / 2;
  };
  return (2 * (integral(OUTER) - integral(INNER))) / (OUTER ** 2 - INNER ** 2);
}

export const rivlinTurning: Suite = {
  name: "rivlin-turning",
  title: "A tube twisted by a prescribed rotation, and a sector of one under centrifugal load",
  async run() {
    const twisted = await probesOf({
      mesh: {
        ring: { inner: INNER, outer: OUTER, height: 0.5, degrees: 360, divisions: [2, 16, 2], cell: "hex27" },
      },
      materials,
      constraints: [
        { on: "zmin", x: 0, y: 0, z: 0 },
        { on: "zmax", rotation: TWIST / 2, axial: 0 },
      ],
      // This pressure keeps the bore from closing, so that the twist is uniform.
      loads: [{ on: "bore", pressure: (TWIST ** 2 * (OUTER ** 2 - INNER ** 2)) / 2 }],
      steps: 2,
      probes: { torque: { moment: "zmax" }, force: { reaction: "zmax" } },
    });
    const spun = await probesOf({
      mesh: { ring: { inner: INNER, outer: OUTER, degrees: 10, divisions: [8, 1], cell: "quad9" } },
      analysis: "plane-strain",
      materials,
      constraints: ["bottom", "left"].map((on) => ({ on, hoop: 0 })),
      loads: [{ centrifugal: { density: 0.05, speed: 2 } }],
      probes: { bore: { displacement: [INNER, 0] } },
    });
    const [area, moment] = [2, 4].map((power) => (2 * Math.PI * (OUTER ** power - INNER ** power)) / power);
    const values = [
      ["torque", TWIST * moment, twisted("torque", 2)],
      ["axial force", (-(TWIST ** 2) * (OUTER ** 2 * area - moment)) / 2, twisted("force", 2)],
      ["the spun bore's growth", root((bore) => spinFor(bore) - 0.2, 1, 3) - INNER, spun("bore", 0)],
    ] as const;
    return values.map(([name, expected, actual]) =>
      check({
        name: `rivlin-turning: ${name}`,
        source: "the closed forms for an incompressible tube",
        expected,
        actual,
        tolerance: 1e-3 * Math.abs(expected),
        basis: "three digits, on a few quadratic cells",
      }),
    );
  },
};
