// Inflated membranes of revolution, of an incompressible Ogden law. Pressures are over the undeformed thickness.
// With H and V the radial and axial force on a radian of the meridian's section, and s the undeformed arc,
//   H′ = P2 − p r z′,   V′ = p r r′,   and (r′, z′) is along (H, V), of the length λ1 at which R P1 = |(H, V)|.
import { type Ogden, principal } from "./ogden.ts";

const INTERVALS = 100;
const NUDGE = 1e-6;

/** The nominal stress along the first of two stretches. */
export function nominalStress(law: Ogden, along: number, across: number): number {
  return (principal(law, along) - principal(law, 1 / (along * across))) / along;
}

/** Of a sphere of radius 1. */
export function balloonPressure(law: Ogden, stretch: number): number {
  return (2 * nominalStress(law, stretch, stretch)) / stretch ** 2;
}

/** A root near the guess, by Newton's method on differences. */
function rootNear(f: (x: number) => number, guess: number, nudge = NUDGE): number {
  let x = guess;
  for (let iteration = 0; iteration < 30; iteration++) {
    const value = f(x);
    const change = (value * nudge * x) / (f(x * (1 + nudge)) - value);
    x -= change;
    if (Math.abs(change) < 1e-4 * nudge * x) return x;
  }
  throw new RangeError(`There is no root near ${guess}.`);
}

/** Where a smooth function is stationary. */
export function turningPoint(f: (x: number) => number, guess: number): number {
  return rootNear((x) => f(1.0001 * x) - f(0.9999 * x), guess, 1e-2);
}

interface Meridian {
  readonly from: number;
  readonly to: number;
  radiusAt(s: number): number;
}

/** From [r, z, H, V] at the start to the same at the end, by the classical Runge-Kutta rule. */
function shoot(
  law: Ogden,
  { from, to, radiusAt }: Meridian,
  pressure: number,
  start: number[],
  guess: number,
): number[] {
  let stretch = guess;
  const rates = (s: number, [r, , H, V]: number[]): number[] => {
    const [force, hoop] = [Math.hypot(H, V), r / radiusAt(s)];
    stretch = rootNear((along) => radiusAt(s) * nominalStress(law, along, hoop) - force, stretch);
    const [dr, dz] = [H, V].map((part) => (stretch * part) / force);
    return [dr, dz, nominalStress(law, hoop, stretch) - pressure * r * dz, pressure * r * dr];
  };
  const h = (to - from) / INTERVALS;
  let y = start;
  for (let interval = 0; interval < INTERVALS; interval++) {
    const slopes: number[][] = [];
    for (const share of [0, 0.5, 0.5, 1]) {
      const ahead = y.map((x, i) => x + share * h * (slopes.at(-1)?.[i] ?? 0));
      slopes.push(rates(from + (interval + share) * h, ahead));
    }
    y = y.map((x, i) => x + (h / 6) * (slopes[0][i] + 2 * slopes[1][i] + 2 * slopes[2][i] + slopes[3][i]));
  }
  return y;
}

/** A flat, unstressed disc of radius 1 with a fixed rim, when its centre has this stretch. */
export function inflatedDisc(law: Ogden, stretch: number): { pressure: number; rise: number } {
  const from = 1e-4;
  const tension = nominalStress(law, stretch, stretch);
  const rim = (pressure: number): number[] => {
    const start = [stretch * from, 0, from * tension, (pressure * (stretch * from) ** 2) / 2];
    return shoot(law, { from, to: 1, radiusAt: (s) => s }, pressure, start, stretch);
  };
  // The guess is a spherical cap's.
  const pressure = rootNear((p) => rim(p)[0] - 1, (4 * tension * Math.sqrt(stretch - 1)) / stretch ** 3);
  return { pressure, rise: rim(pressure)[1] };
}

/**
 * A tube of radius 1 whose length is held, with one end fixed and the other free to widen. Gives the pressure at a
 * hoop stretch of that end, and follows the path there from the last one asked for.
 */
export function inflatedTube(law: Ogden, length: number): (hoop: number) => number {
  const meridian = { from: 0, to: length, radiusAt: () => 1 };
  let [reached, stretch, pressure] = [1.3, 1, nominalStress(law, 1.3, 1) / 1.3];
  let rates = [0, 0];
  const miss = (along: number, p: number): number[] => {
    const [r, z] = shoot(law, meridian, p, [reached, 0, 0, nominalStress(law, along, reached)], along);
    return [r - 1, z - length];
  };
  const follow = (hoop: number): number => {
    do {
      const next = Math.min(Math.max(hoop, reached / 1.03), reached * 1.03);
      const [step, before] = [next - reached, [stretch, pressure]];
      [reached, stretch, pressure] = [next, stretch + step * rates[0], pressure + step * rates[1]];
      for (let iteration = 0; iteration < (reached === hoop ? 5 : 2); iteration++) {
        const [f, g] = miss(stretch, pressure);
        const [[a, c], [b, d]] = [miss(stretch + NUDGE, pressure), miss(stretch, pressure + NUDGE)].map(
          ([u, v]) => [u - f, v - g],
        );
        stretch -= (NUDGE * (d * f - b * g)) / (a * d - b * c);
        pressure -= (NUDGE * (a * g - c * f)) / (a * d - b * c);
      }
      if (Math.abs(step) > 0.01) rates = [stretch, pressure].map((value, k) => (value - before[k]) / step);
    } while (reached !== hoop);
    return pressure;
  };
  follow(reached);
  return follow;
}
