// The two compressible extensions that Simo and Taylor (1981) give of W = [a1 (I1 − 3) + a2 (I2 − 3)] / 2,
// with the penalty λ [(ln J)² + (J − 1)²] / 2.
import { root } from "./root.ts";

export interface PenalisedMooney {
  readonly form: 1 | 2;
  readonly a1: number;
  readonly a2: number;
  readonly lambda: number;
}

export function bulkModulus({ form, a1, a2, lambda }: PenalisedMooney): number {
  return 2 * lambda + (2 * a1 + (form === 1 ? 8 : 2) * a2) / 3;
}

/** The nominal stress of a block in plane strain, with free sides. */
export function planeExtension({ form, a1, a2, lambda }: PenalisedMooney, stretch: number): number {
  const kirchhoff = (along: number, across: number): number => {
    const J = along * across;
    const second = form === 1 ? along ** 2 * (across ** 2 + 1) - 2 : 1 - along ** -2;
    return lambda * (Math.log(J) + J * (J - 1)) + a1 * (along ** 2 - 1) + a2 * second;
  };
  const lateral = root((across) => kirchhoff(across, stretch), 0.5 / stretch, 2 / stretch);
  return kirchhoff(stretch, lateral) / stretch;
}

/** The Cauchy stress under x = X + k Y. The volume is kept, so the penalty has no part in it. */
export function simpleShear(
  { form, a1, a2 }: PenalisedMooney,
  k: number,
): Record<"xx" | "yy" | "zz" | "xy", number> {
  const mean = form === 1 ? a2 * k * k : 0;
  return { xx: mean + a1 * k * k, yy: mean - a2 * k * k, zz: mean, xy: (a1 + a2) * k };
}
