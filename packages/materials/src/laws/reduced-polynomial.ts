// W = Σ ci0 (Ī1 − 3)^i for 1 ≤ i ≤ 6: the terms of Rivlin (1948) in Ī1 alone. The shear modulus is 2 c10.
import { rivlin } from "../rivlin.ts";

export const reducedPolynomial = rivlin(["c10"], ["c20", "c30", "c40", "c50", "c60"]);
