// A hollow sphere of incompressible Mooney-Rivlin rubber under a pressure in its cavity.
import type { Tube } from "./tube.ts";

/** Every shell keeps its volume, and p = g(λ inside) − g(λ outside) in the hoop stretches. */
export function spherePressure({ inner, outer, c10, c01 }: Tube, innerDisplacement: number): number {
  const g = (l: number): number => c01 * (4 * l - 2 / l ** 2) - c10 * (4 / l + 1 / l ** 4);
  const stretch = 1 + innerDisplacement / inner;
  return g(stretch) - g(Math.cbrt(1 + (stretch ** 3 - 1) * (inner / outer) ** 3));
}
