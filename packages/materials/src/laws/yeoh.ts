// W = c10 (Ī1 − 3) + c20 (Ī1 − 3)² + c30 (Ī1 − 3)³. The shear modulus is 2 c10. Yeoh (1990).
import { rivlin } from "../rivlin.ts";

export const yeoh = rivlin(["c10"], ["c20", "c30"]);
