// W = c10 (Ī1 − 3) + c01 (Ī2 − 3). The shear modulus is 2 (c10 + c01). Mooney (1940), Rivlin (1948).
import { rivlin } from "../rivlin.ts";

export const mooneyRivlin = rivlin(["c10", "c01"]);
