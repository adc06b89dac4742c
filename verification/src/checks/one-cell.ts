// The homogeneous tests, as a solve of one unit brick and as `isochor material` tabulates them.
import { type Mode, tabulate } from "@isochor/fit";
import { type MaterialSpec, solve } from "isochor";
import { type Check, check, exactly } from "./check.ts";

export interface Pull {
  readonly material: MaterialSpec;
  readonly mode: Mode;
  readonly stretch: number;
}

/** NaN if the solve stops short. */
export async function oneCell({
  material,
  mode,
  stretch,
}: Pull): Promise<{ stress: number; lateralStretch: number }> {
  const move = stretch - 1;
  const sides = {
    uniaxial: [],
    planar: [{ on: "ymax", y: 0 }],
    equibiaxial: [{ on: "ymax", y: move }],
    volumetric: [
      { on: "ymax", y: move },
      { on: "zmax", z: move },
    ],
  };
  const { converged, probes } = await solve({
    mesh: { box: { size: [1, 1, 1], divisions: [1, 1, 1], cell: "hex8" } },
    materials: [material],
    constraints: [
      { on: "xmax", x: move },
      ...sides[mode],
      { on: "xmin", x: 0 },
      { on: "ymin", y: 0 },
      { on: "zmin", z: 0 },
    ],
    steps: 20,
    // In pure dilatation a mixed element's stress is off by its residual times K/μ.
    tolerance: 1e-10,
    probes: { force: { reaction: "xmax" }, corner: { displacement: [1, 1, 1] } },
  });
  return converged
    ? { stress: probes.force[0], lateralStretch: 1 + probes.corner[2] }
    : { stress: NaN, lateralStretch: NaN };
}

export function tabulated({ material, mode, stretch }: Pull): { stress: number; lateralStretch: number } {
  const range = (end: number): [number, number] => [end, end + 1];
  const { curves } = tabulate({
    material,
    stretch: range(stretch),
    volumeRatio: range(stretch ** 3),
    points: 2,
  });
  return curves.find((curve) => curve.mode === mode)?.points[0] ?? { stress: NaN, lateralStretch: NaN };
}

/** Both ways to a pull's nominal stress, and to its lateral stretch if that is given. */
export async function pullChecks(
  pull: Pull,
  { name, source, ...expected }: { name: string; source: string; stress: number; lateralStretch?: number },
): Promise<Check[]> {
  const ways = Object.entries({ tabulated: tabulated(pull), "one cell": await oneCell(pull) });
  const quantities = { stress: "nominal stress", lateralStretch: "lateral stretch" };
  return (["stress", "lateralStretch"] as const).flatMap((key) => {
    const value = expected[key];
    if (value === undefined) return [];
    return ways.map(([way, state]) =>
      check({ name: `${name}, ${quantities[key]}, ${way}`, source, actual: state[key], ...exactly(value) }),
    );
  });
}
