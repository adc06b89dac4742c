// W = c10 (Ī1 − 3) + c01 (Ī2 − 3) + c02 (Ī2 − 3)² + c03 (Ī2 − 3)³: linear in Ī1, so the c20 of some lists is a
// misprint for c02. The shear modulus is 2 (c10 + c01). Klosner and Segal (1969).
import { rivlin } from "../rivlin.ts";

export const klosnerSegal = rivlin(["c10", "c01", "c02", "c03"]);
