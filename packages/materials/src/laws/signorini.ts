// W = c10 (Ī1 − 3) + c01 (Ī2 − 3) + c20 (Ī1 − 3)². The shear modulus is 2 (c10 + c01). Signorini (1955).
import { rivlin } from "../rivlin.ts";

export const signorini = rivlin(["c10", "c01", "c20"]);
