// W = c10 (Ī1 − 3) + c01 (Ī2 − 3) + c11 (Ī1 − 3)(Ī2 − 3) + c20 (Ī1 − 3)², from the series of Rivlin (1948).
// The shear modulus is 2 (c10 + c01).
import { rivlin } from "../rivlin.ts";

export const secondOrderInvariant = rivlin(["c10", "c01", "c11", "c20"]);
