// U = 9K (J^(1/3) − 1)²/2, where K is the bulk modulus: quadratic in the mean stretch. It is convex only for J < 8.
// It goes with the slightly compressible form of the law of Ogden (1972).
export const cubeRoot = "9*K/2 * expm1(log(J)/3)^2";
