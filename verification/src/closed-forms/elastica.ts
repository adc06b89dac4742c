// An inextensible cantilever under a dead load across its tip (Seki and Atluri 1994, equations 105 and 106).
import { root } from "./root.ts";

const INTERVALS = 2000;

/** ∫ (1 − m sin²θ)^power dθ from φ to π/2, by Simpson's rule, with the m and φ of a tip's angle. */
function elliptic(angle: number, power: number): number {
  const m = (1 + Math.sin(angle)) / 2;
  const from = Math.asin(1 / Math.sqrt(2 * m));
  const width = (Math.PI / 2 - from) / INTERVALS;
  let sum = 0;
  for (let k = 0; k <= INTERVALS; k++) {
    const weight = k % INTERVALS === 0 ? 1 : 2 + 2 * (k % 2);
    sum += weight * (1 - m * Math.sin(from + k * width) ** 2) ** power;
  }
  return (sum * width) / 3;
}

/** At a load P L² / E I of up to 20: the tip's deflection over L, and the root's curvature times L. */
export function elastica(load: number): { deflection: number; curvature: number } {
  const angle = root((angle) => elliptic(angle, -0.5) - Math.sqrt(load), 0, 1.55);
  return {
    deflection: 1 - (2 * elliptic(angle, 0.5)) / Math.sqrt(load),
    curvature: Math.sqrt(2 * load * Math.sin(angle)),
  };
}
