// A tube of a law whose shear stress rises, falls and rises again. At any radius that stress is T/(2π r²).
import { solve } from "isochor";
import { root } from "../closed-forms/root.ts";
import { type Check, check, type Suite } from "./check.ts";

const [INNER, OUTER] = [1, 1.8];
const law = { model: "seki-atluri-2", c1: 1, c2: 10, c3: 0.05 } as const;
const source = "the closed form of Seki and Atluri (1994)";

const stressAt = (k: number): number => 2 * k * (law.c1 / (1 + law.c2 * k * k) ** 2 + 2 * law.c3 * k * k);
const PEAK = root((k) => stressAt(k - 1e-6) - stressAt(k + 1e-6), 0.1, 0.4);
/** The torque at which the material at this radius gives way. */
const shockTorque = (radius: number): number => 2 * Math.PI * radius ** 2 * stressAt(PEAK);

/** Before any shock: ∫ k dr/r, by the midpoint rule. */
function twistAt(torque: number): number {
  const radii = Array.from({ length: 400 }, (_, k) => INNER + ((k + 0.5) * (OUTER - INNER)) / 400);
  const shear = (radius: number): number =>
    root((k) => stressAt(k) - torque / (2 * Math.PI * radius ** 2), 0, PEAK);
  return radii.reduce((sum, radius) => sum + (shear(radius) * (OUTER - INNER)) / (400 * radius), 0);
}

/** One step to each twist but the last, which is reached by arc length if it is given a number of steps. */
async function torques(divisions: number[], twists: number[], lastSteps: number): Promise<number[]> {
  const { steps } = await solve({
    mesh: { ring: { inner: INNER, outer: OUTER, degrees: 360, divisions, cell: "quad4" } },
    analysis: "plane-strain",
    formulation: "hybrid-stress",
    // Both surfaces are held, so exact incompressibility would leave the pressure open.
    materials: [{ ...law, bulk: 2e4 }],
    constraints: [{ on: "outside", x: 0, y: 0 }],
    stages: twists.map((rotation, k) => ({
      steps: k === twists.length - 1 ? lastSteps || 1 : 1,
      constraints: [{ on: "bore", rotation }],
    })),
    stability: false,
    probes: { torque: { moment: "bore" } },
    arcLength: lastSteps > 0,
  });
  return steps.map(({ probes }) => probes.torque[0]);
}

/** Each ring of cells gives way in turn, at a peak of the torque. */
function shocks(path: number[], rings: number, count: number, share: number, basis: string): Check[] {
  const peaks = path.filter((torque, k) => torque > path[k - 1] && torque > path[k + 1]);
  return Array.from({ length: count }, (_, ring) => {
    const radius = INNER + ((ring + 0.5) * (OUTER - INNER)) / rings;
    const expected = shockTorque(radius);
    const name = `seki-tube: torque with the shock at r = ${Number(radius.toFixed(3))}`;
    return check({ name, source, expected, actual: peaks[ring], tolerance: share * expected, basis });
  });
}

export const sekiTube: Suite = {
  name: "seki-tube",
  title: "A twisted tube of softening rubber, with hybrid-stress",
  async run({ full }) {
    const smooth = [1, 1.2];
    const path = await torques([16, 32], [...smooth.map(twistAt), ...(full ? [0.052] : [])], full ? 5 : 0);
    const basis = "1%, on their 16 × 32 cells";
    const onward = full ? await torques([4, 64], [0.65], 16) : undefined;
    return [
      ...smooth.map((expected, k) =>
        check({
          name: `seki-tube: torque at a twist of ${twistAt(expected).toFixed(5)}`,
          source,
          expected,
          actual: path[k],
          tolerance: 0.01 * expected,
          basis,
        }),
      ),
      ...shocks(path, 16, full ? 1 : 0, 0.01, basis),
      ...(onward ? shocks(onward, 4, 4, 0.03, "3%, on four rings of cells, by arc length") : []),
    ];
  },
};
