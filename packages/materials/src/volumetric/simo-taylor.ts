// U = K ((J − 1)² + (ln J)²)/4, where K is the bulk modulus. It is convex for all J. Simo and Taylor (1981),
// whose penalty λ is K/2.
export const simoTaylor = "K/4 * ((J - 1)^2 + log(J)^2)";
