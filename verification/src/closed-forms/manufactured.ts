// A manufactured state of neo-Hooke rubber (μ = 1, U = K (J − 1)²/2) on the unit square, in plane strain. A swelling of
// order 1/K gives it a pressure of order one, and two finite shears, which keep the volume, follow it.

type Vector = readonly number[];

export interface Manufactured {
  state(position: Vector): { displacement: number[]; deformation: number[]; pressure: number };
  /** The first Piola stress, row by row. */
  stress(position: Vector): number[];
  /** What holds that stress in balance. */
  bodyForce(position: Vector): number[];
}

const { sin, cos, PI } = Math;
const SHEAR = 0.08;
const SWELLING = 0.15;
/** Of the fourth-order differences for the divergence, which are then good to about 1e-9. */
const STEP = 1e-3;

const product = ([a, b, c, d]: Vector, [e, f, g, h]: Vector): number[] => [
  a * e + b * g,
  a * f + b * h,
  c * e + d * g,
  c * f + d * h,
];

export function manufactured(bulk: number): Manufactured {
  const state: Manufactured["state"] = ([X, Y]) => {
    const size = SWELLING / bulk;
    const swollen = X + size * sin(PI * X) * cos(PI * Y);
    const growth = size * PI * cos(PI * X) * cos(PI * Y);
    const x = swollen + SHEAR * sin(PI * Y);
    const y = Y + SHEAR * sin(PI * x);
    const swelling = [1 + growth, -size * PI * sin(PI * X) * sin(PI * Y), 0, 1];
    const deformation = product(
      [1, 0, SHEAR * PI * cos(PI * x), 1],
      product([1, SHEAR * PI * cos(PI * Y), 0, 1], swelling),
    );
    return { displacement: [x - X, y - Y], deformation, pressure: -bulk * growth };
  };
  const stress = (position: Vector): number[] => {
    const { deformation: F, pressure } = state(position);
    const J = 1 - pressure / bulk;
    const third = (1 + F.reduce((sum, entry) => sum + entry * entry, 0)) / 3;
    return [F[3], -F[2], -F[1], F[0]].map(
      (cofactor, k) => J ** (-2 / 3) * (F[k] - (third * cofactor) / J) - pressure * cofactor,
    );
  };
  const slope = (position: Vector, entry: number): number => {
    const at = (steps: number): number =>
      stress(position.map((x, axis) => (axis === entry % 2 ? x + steps * STEP : x)))[entry];
    return (8 * (at(1) - at(-1)) - at(2) + at(-2)) / (12 * STEP);
  };
  return {
    state,
    stress,
    bodyForce: (position) => [0, 2].map((row) => -slope(position, row) - slope(position, row + 1)),
  };
}
