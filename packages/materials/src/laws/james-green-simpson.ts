// W = c10 (Ī1 − 3) + c01 (Ī2 − 3) + c11 (Ī1 − 3)(Ī2 − 3) + c20 (Ī1 − 3)² + c30 (Ī1 − 3)³, of third order in the
// deformation. The shear modulus is 2 (c10 + c01). James, Green and Simpson (1975).
import { rivlin } from "../rivlin.ts";

export const jamesGreenSimpson = rivlin(["c10", "c01", "c11", "c20", "c30"]);
