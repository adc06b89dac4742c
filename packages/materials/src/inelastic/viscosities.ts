// The viscosities of "Three-dimensional material models", in von Mises's stress s and the equivalent plastic strain p.

/** ln η, and its derivatives by s and by p, in a buffer that the next call overwrites. */
export type Viscosity = (
  stress: number,
  plasticStrain: number,
  pressure: number,
) => { log: number; byStress: number; byStrain: number };

export interface Eyring {
  readonly A: number;
  readonly tau0: number;
  readonly mu?: number;
  readonly h?: number;
  readonly Dinf?: number;
}

export interface BodnerPartom {
  readonly Gamma0: number;
  readonly n: number;
  readonly Z0: number;
  readonly Z1?: number;
  readonly m?: number;
}

const out = { log: 0, byStress: 0, byStrain: 0 };
/** Below this the first term of a series is exact to round-off. */
const SMALL = 1e-4;

/** η = A τ0 exp(μ pressure/τ0 − D) x/sinh x, with x = s/(√3 τ0). The softening D has a closed form in p. */
export function eyring({ A, tau0, mu = 0, h = 0, Dinf = 0 }: Eyring): Viscosity {
  const unit = Math.sqrt(3) * tau0;
  const softening = Math.sqrt(1.5) * h;
  return (stress, plasticStrain, pressure) => {
    const x = stress / unit;
    const left = Dinf > 0 ? Math.exp((-softening * plasticStrain) / Dinf) : 0;
    const thinning = x < SMALL ? (x * x) / 6 : x + Math.log(-Math.expm1(-2 * x) / (2 * x));
    out.log = Math.log(A * tau0) + (mu * pressure) / tau0 - Dinf * (1 - left) - thinning;
    out.byStress = -(x < SMALL ? x / 3 : 1 / Math.tanh(x) - 1 / x) / unit;
    out.byStrain = -softening * left;
    return out;
  };
}

/** η = s exp((Z/s)^(2n)/2) / (√12 Γ0), with Z = Z1 + (Z0 − Z1) exp(−m p). */
export function bodnerPartom({ Gamma0, n, Z0, Z1 = Z0, m = 0 }: BodnerPartom): Viscosity {
  return (stress, plasticStrain) => {
    const left = (Z0 - Z1) * Math.exp(-m * plasticStrain);
    const barrier = ((Z1 + left) / stress) ** (2 * n);
    out.log = stress > 0 ? Math.log(stress / (Math.sqrt(12) * Gamma0)) + barrier / 2 : Infinity;
    out.byStress = (1 - n * barrier) / stress;
    out.byStrain = (-n * barrier * m * left) / (Z1 + left);
    return out;
  };
}
