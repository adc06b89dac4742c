// Von Mises plasticity that flows at the rate fluidity · (overstress / first yield stress)^exponent. Perzyna (1966).
import { hardeningOf } from "../inelastic/hardening.ts";
import { MisesFlow, type Viscous } from "../inelastic/mises-flow.ts";
import { multiplicative } from "../inelastic/multiplicative.ts";
import { type Law, POSITIVE, scalar } from "../law.ts";
import type { Lame } from "../moduli.ts";
import { type Plastic, vonMises } from "./von-mises.ts";

export const perzyna: Law<Plastic & { fluidity: number; exponent?: number }, Lame & Viscous> = {
  ...vonMises,
  constants: [
    ...vonMises.constants,
    scalar("fluidity", "the plastic strain rate at an overstress of one yield stress", { bounds: POSITIVE }),
    scalar("exponent", "the power of the overstress", { bounds: POSITIVE, default: 1 }),
  ],
  behaviour: (keys) => multiplicative(new MisesFlow(keys.mu, hardeningOf(keys), keys.kinematic, keys)),
};
