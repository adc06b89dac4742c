// W = c10 (Ī1 − 3) + c01 (Ī2 − 3). The shear modulus is 2 (c10 + c01). Mooney (1940), Rivlin (1948).
import { type Law, scalar } from "../law.ts";

export const mooneyRivlin: Law<{ c10: number; c01: number }> = {
  constants: [scalar("c10", "the coefficient of I1 - 3"), scalar("c01", "the coefficient of I2 - 3")],
  energy: ({ c10, c01 }) => ({ formula: "c10*(I1 - 3) + c01*(I2 - 3)", parameters: { c10, c01 } }),
};
