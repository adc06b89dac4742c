// W = c10 (Ī1 − 3) + c20 (Ī1 − 3)² + c30 (Ī1 − 3)³. The shear modulus is 2 c10. Yeoh (1990).
import { type Law, scalar } from "../law.ts";

export const yeoh: Law<{ c10: number; c20?: number; c30?: number }> = {
  constants: [
    scalar("c10", "the coefficient of I1 - 3"),
    scalar("c20", "the coefficient of (I1 - 3)^2", 0),
    scalar("c30", "the coefficient of (I1 - 3)^3", 0),
  ],
  energy: ({ c10, c20, c30 }) => ({
    formula: "c10*(I1 - 3) + c20*(I1 - 3)^2 + c30*(I1 - 3)^3",
    parameters: { c10, c20, c30 },
  }),
};
