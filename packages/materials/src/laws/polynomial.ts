// W = Σ cij (Ī1 − 3)^i (Ī2 − 3)^j for 1 ≤ i + j ≤ 6. The shear modulus is 2 (c10 + c01). Rivlin (1948).
import { type RivlinLaw, rivlin } from "../rivlin.ts";

// biome-ignore format: one order a row
const coefficients = [
  "c10", "c01",
  "c20", "c11", "c02",
  "c30", "c21", "c12", "c03",
  "c40", "c31", "c22", "c13", "c04",
  "c50", "c41", "c32", "c23", "c14", "c05",
  "c60", "c51", "c42", "c33", "c24", "c15", "c06",
] as const;

export const polynomial: RivlinLaw<never, (typeof coefficients)[number]> = rivlin([], coefficients);
