// U = K (J ln J − J + 1), where K is the bulk modulus. The mean stress is K ln J. Ahmadi et al. (2025).
export const jLogJ = "K * (J*log(J) - (J - 1))";
