// Ogden and Roxburgh (1999), with the β of Bose, Hurtado, Snyman, Mars and Chen (2003). Below the largest distortional
// energy Wm that it has had, the stress is scaled by η = 1 − erf((Wm − W)/(m + β Wm))/r.
import { addDyad, scale } from "@isochor/tensor";
import { MaterialError } from "../error.ts";
import { type Constant, group, NOT_NEGATIVE, scalar } from "../law.ts";
import type { Behaviour } from "./behaviour.ts";

export interface Mullins {
  readonly r: number;
  readonly m: number;
  readonly beta?: number;
}

export const mullinsConstant: Constant = group("mullins", "the softening of Ogden and Roxburgh", [
  scalar("r", "one over the most that the stress can lose", { bounds: { exclusiveMinimum: 1 } }),
  scalar("m", "the fall in energy over which it is lost", { bounds: NOT_NEGATIVE }),
  scalar("beta", "what is added to m, as a share of the largest energy", {
    bounds: NOT_NEGATIVE,
    default: 0,
  }),
]);

const [LARGEST, DAMAGE] = [0, 1];
const ROOT_PI = Math.sqrt(Math.PI);

export function mullins(law: Behaviour, { r, m, beta = 0 }: Mullins): Behaviour {
  if (m === 0 && beta === 0)
    throw new MaterialError("mullins", "mullins has m = 0 and beta = 0. Make one of them positive.");
  /** ∫ (1 − η) dW, over this fall from the largest energy. */
  const withheld = (largest: number, fall: number): number => {
    const width = m + beta * largest;
    const u = fall / width;
    return fall > 0 ? (width / r) * (u * erf(u) + Math.expm1(-u * u) / ROOT_PI) : 0;
  };
  return {
    history: {
      atRest: [0, 0],
      rateDependent: false,
      variables: {
        damage: (values) => [values[DAMAGE]],
        dissipation: (values) => [withheld(values[LARGEST], values[LARGEST])],
      },
    },
    respond(F, out, withTangent, memory, site) {
      law.respond(F, out, withTangent, memory, site);
      const largest = Math.max(memory.committed[LARGEST], out.energy);
      const fall = largest > 0 ? largest - out.energy : 0;
      memory.trial[LARGEST] = largest;
      memory.trial[DAMAGE] = 0;
      out.energy += withheld(largest, fall) - withheld(largest, largest);
      if (!(fall > 0)) return;
      const width = m + beta * largest;
      memory.trial[DAMAGE] = erf(fall / width) / r;
      const share = 1 - memory.trial[DAMAGE];
      if (withTangent) {
        scale(out.tangent, share, out.tangent);
        addDyad(
          out.tangent,
          out.stress,
          out.stress,
          (2 * Math.exp(-((fall / width) ** 2))) / (ROOT_PI * r * width),
        );
      }
      scale(out.stress, share, out.stress);
    },
  };
}

/** For x ≥ 0, by a series whose terms are all positive. Newton's method needs every digit of it. */
function erf(x: number): number {
  if (x > 6) return 1;
  let sum = 0;
  for (let term = x, k = 3; term > Number.EPSILON * sum; k += 2) {
    sum += term;
    term *= (2 * x * x) / k;
  }
  return (2 / ROOT_PI) * Math.exp(-x * x) * sum;
}
