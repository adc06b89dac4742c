import type { MaterialSpec } from "isochor";
import type { Lame } from "../closed-forms/coupled-neo-hooke.ts";

/** The compressible neo-Hooke law of Bonet and Wood (1997) and Gholap (2019), in the plain first invariant. */
export function coupledNeoHooke({ mu, lambda }: Lame): MaterialSpec {
  return {
    model: "custom",
    energy: "mu * (I1 * J^(2/3) - 3 - 2 * log(J)) / 2 + lambda * log(J)^2 / 2",
    parameters: { mu, lambda },
  };
}
