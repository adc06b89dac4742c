// Finite von Mises plasticity on Hencky's elasticity, with isotropic and kinematic hardening.
import { type HardeningKeys, hardeningConstants, hardeningOf } from "../inelastic/hardening.ts";
import { type Kinematic, MisesFlow } from "../inelastic/mises-flow.ts";
import { multiplicative } from "../inelastic/multiplicative.ts";
import { group, type Law, NOT_NEGATIVE, POSITIVE, scalar } from "../law.ts";
import type { Bulk, Lame, Shear } from "../moduli.ts";
import { hencky } from "./hencky.ts";

export type Plastic = Shear & Bulk & HardeningKeys & { kinematic?: Kinematic };

export const vonMises: Law<Plastic, Lame> = {
  ...hencky,
  constants: [
    ...hencky.constants,
    ...hardeningConstants,
    group("kinematic", "the back stress of Armstrong and Frederick", [
      scalar("C", "its first slope in tension", { bounds: POSITIVE }),
      scalar("gamma", "how fast it saturates, at C/gamma", { bounds: NOT_NEGATIVE, default: 0 }),
    ]),
  ],
  behaviour: (keys) => multiplicative(new MisesFlow(keys.mu, hardeningOf(keys), keys.kinematic)),
};
