// A bar of Mooney-Rivlin rubber with free sides, in uniform tension.
import { root } from "./root.ts";

export interface MooneyRivlin {
  readonly c10: number;
  readonly c01: number;
}

/** The nominal stress, at constant volume. */
export function incompressibleBar({ c10, c01 }: MooneyRivlin, stretch: number): number {
  return 2 * (1 - stretch ** -3) * (c10 * stretch + c01);
}

/** With W = c10 I1 + c01 I2 − 2 (c10 + 2 c01) J + z (I3 − 1)² / 2, in the plain invariants. */
export function penalisedBar(
  { c10, c01 }: MooneyRivlin,
  z: number,
  stretch: number,
): { lateral: number; nominalStress: number } {
  const nominal = (a: number, b: number, c: number): number => {
    const J = a * b * c;
    return 2 * a * (c10 + c01 * (b * b + c * c)) + 2 * b * c * (z * (J * J - 1) * J - c10 - 2 * c01);
  };
  // The penalty is not convex at small volumes, so the search stays near J = 1.
  const [least, most] = [0.9, 1.1].map((J) => Math.sqrt(J / stretch));
  const lateral = root((lateral) => nominal(lateral, lateral, stretch), least, most);
  return { lateral, nominalStress: nominal(stretch, lateral, lateral) };
}
