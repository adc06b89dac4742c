// U = K (J² − 1 − 2 ln J)/4, where K is the bulk modulus. It is convex for all J. Simo and Miehe (1992).
// J² − 1 is factored so that it keeps its digits near J = 1.
export const simoMiehe = "K/4 * ((J - 1)*(J + 1) - 2*log(J))";
