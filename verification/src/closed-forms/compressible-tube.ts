// A neo-Hooke tube (μ = 1, U = K (J − 1)²/2) in plane strain, under a pressure in its bore. The radial balance
// dσ_r/dr = (σ_θ − σ_r)/r is integrated inward from the free face by Runge-Kutta, and the outer stretch found by shooting.
import { root } from "./root.ts";
import { rungeKutta } from "./runge-kutta.ts";

export interface RadialState {
  readonly radius: number;
  readonly radialStretch: number;
  /** Positive in compression. */
  readonly pressure: number;
}

const STEPS = 100;

/** The state at each undeformed radius. `bulk` may be Infinity. */
export function compressibleTube(
  inner: number,
  outer: number,
  bulk: number,
  borePressure: number,
): (R: number) => RadialState {
  const deviators = (J: number, hoop: number): number[] => {
    const squares = [(J / hoop) ** 2, hoop ** 2];
    return squares.map((square) => J ** (-5 / 3) * (square - (squares[0] + squares[1] + 1) / 3));
  };
  const local = (R: number, [r, stress]: readonly number[]): RadialState & { slope: number[] } => {
    const J = bulk === Infinity ? 1 : root((J) => bulk * (J - 1) + deviators(J, r / R)[0] - stress, 0.1, 10);
    const [radial, hoop] = deviators(J, r / R);
    const radialStretch = (J * R) / r;
    return {
      radius: r,
      radialStretch,
      pressure: radial - stress,
      slope: [radialStretch, (radialStretch * (hoop - radial)) / r],
    };
  };
  const advance = (R: number, y: readonly number[], h: number): number[] =>
    rungeKutta((at, state) => local(at, state).slope, R, y, h);
  const h = (inner - outer) / STEPS;
  const shoot = (outerStretch: number): number[][] => {
    const path = [[outerStretch * outer, 0]];
    for (let step = 0; step < STEPS; step++) path.push(advance(outer + step * h, path[step], h));
    return path;
  };
  const path = shoot(root((stretch) => -shoot(stretch)[STEPS][1] - borePressure, 1, 1.15));
  return (R) => {
    const step = Math.max(0, Math.min(STEPS, Math.round((R - outer) / h)));
    return local(R, advance(outer + step * h, path[step], R - outer - step * h));
  };
}
