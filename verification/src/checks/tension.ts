// One unit cell, taken through a history of logarithmic strain along y.
import { type Analysis, type MaterialSpec, solve } from "isochor";

/** Those in which the cell is a bar, with free sides. */
export const BARS = ["3d", "axisymmetric", "plane-stress"] as const;

export interface Tension {
  readonly analysis: Analysis;
  readonly material: MaterialSpec;
  /** Each is one step, after a start at [0, 0]. */
  readonly history: readonly (readonly [time: number, strain: number])[];
  /** Whether the first step takes no time for the material. */
  readonly sudden?: boolean;
}

/** Kirchhoff's stress at each point of the history, which is the force times the stretch. It stops where the solve does. */
export async function stressesIn({ analysis, material, history, sudden }: Tension): Promise<number[]> {
  const ones = analysis === "3d" ? [1, 1, 1] : [1, 1];
  const { steps } = await solve({
    mesh: { box: { size: ones, divisions: ones, cell: analysis === "3d" ? "hex8" : "quad4" } },
    analysis,
    materials: [material],
    constraints: ones.map((_, axis) => ({ on: `${"xyz"[axis]}min`, ["xyz"[axis]]: 0 })),
    stages: history.map(([time, strain], k) => ({
      duration: time - (history[k - 1]?.[0] ?? 0),
      instantaneous: sudden && k === 0,
      constraints: [{ on: "ymax", y: Math.expm1(strain) }],
    })),
    steps: 1,
    tolerance: 1e-10,
    probes: { force: { reaction: "ymax" } },
  });
  const area = analysis === "axisymmetric" ? Math.PI : 1;
  return steps.map(({ probes }, k) => (probes.force[1] * Math.exp(history[k][1])) / area);
}

/** Steps of equal time and strain. */
export function evenly(count: number, time: number, strain: number): [number, number][] {
  return Array.from({ length: count }, (_, k) => [(time * (k + 1)) / count, (strain * (k + 1)) / count]);
}
