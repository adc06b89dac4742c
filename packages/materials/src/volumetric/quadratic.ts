// U = K (J − 1)²/2, where K is the bulk modulus. The pressure stays below K however far the volume shrinks.
// Bonet and Wood (1997).
export const quadratic = "K/2 * (J - 1)^2";
