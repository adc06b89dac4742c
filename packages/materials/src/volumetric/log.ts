// U = K (ln J)²/2, where K is the bulk modulus. It is convex only for J < e, so the mean stress stays below K/e.
// Bonet and Wood (1997).
export const log = "K/2 * log(J)^2";
