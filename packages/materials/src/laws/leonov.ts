// The compressible Leonov model of "Three-dimensional material models": τ = μ dev B̃e + H dev B̃ + J U′(J) I.
// The notes give that as Cauchy's stress, which has no energy; as Kirchhoff's it has.

import { compose } from "../energy.ts";
import { formOf } from "../forms.ts";
import type { Behaviour } from "../inelastic/behaviour.ts";
import { LeonovFlow } from "../inelastic/leonov-flow.ts";
import { multiplicative } from "../inelastic/multiplicative.ts";
import { type BodnerPartom, bodnerPartom, type Eyring, eyring } from "../inelastic/viscosities.ts";
import { group, type Law, NOT_NEGATIVE, POSITIVE, scalar } from "../law.ts";
import { type Shear, shearConstants } from "../moduli.ts";
import { addResponse, response } from "../types.ts";
import { type Split, splitConstants } from "../volumetric-laws.ts";

type Given = Shear & Split & { H?: number } & ({ eyring: Eyring } | { bodnerPartom: BodnerPartom });

const positive = { bounds: POSITIVE };
const optional = { bounds: NOT_NEGATIVE, default: 0 };

export const leonov: Law<Given, { mu: number; H: number }> = {
  constants: [
    ...shearConstants,
    scalar("H", "the shear modulus of the strain hardening", optional),
    group(
      "eyring",
      "the viscosity",
      [
        scalar("A", "Eyring's time, A0 exp(ΔH/RT)", positive),
        scalar("tau0", "Eyring's stress, RT/V", positive),
        scalar("mu", "the pressure's coefficient", optional),
        scalar("h", "the first slope of the softening", { ...optional, needs: "Dinf" }),
        scalar("Dinf", "the softening in full", { ...optional, needs: "h" }),
      ],
      { required: true },
    ),
    group(
      "bodnerPartom",
      "the viscosity of Bodner and Partom",
      [
        scalar("Gamma0", "the limit of the rate of shear", positive),
        scalar("n", "the sensitivity to rate", positive),
        scalar("Z0", "the first resistance to flow", positive),
        scalar("Z1", "the last resistance to flow", { ...positive, required: false, needs: "m" }),
        scalar("m", "how fast it goes from Z0 to Z1", { ...optional, needs: "Z1" }),
      ],
      { insteadOf: "eyring" },
    ),
    ...splitConstants,
  ],
  energy: ({ mu }) => ({ formula: "mu/2*(I1 - 3)", parameters: { mu } }),
  behaviour(keys) {
    const flow =
      "eyring" in keys && keys.eyring
        ? new LeonovFlow(keys.mu, eyring(keys.eyring), Boolean(keys.eyring.mu))
        : new LeonovFlow(keys.mu, bodnerPartom((keys as { bodnerPartom: BodnerPartom }).bodnerPartom), false);
    return withNetwork(multiplicative(flow), keys.H);
  },
};

function withNetwork(flowing: Behaviour, H: number): Behaviour {
  const network = formOf(compose("H/2*(I1 - 3)", { H }));
  const added = response();
  return {
    ...flowing,
    respond(F, out, withTangent, memory) {
      flowing.respond(F, out, withTangent, memory);
      network(F, added, 0, 0, withTangent);
      addResponse(out, added, withTangent);
    },
  };
}
