// W = c10 (Ī1 − 3) + c01 (Ī2 − 3) + c11 (Ī1 − 3)(Ī2 − 3): the three-term Mooney-Rivlin law, from the series of
// Rivlin (1948). The shear modulus is 2 (c10 + c01).
import { rivlin } from "../rivlin.ts";

export const mooneyRivlin3 = rivlin(["c10", "c01", "c11"]);
