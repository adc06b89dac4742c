// A thick tube of incompressible Mooney-Rivlin rubber under a pressure in its bore. Nothing here
// uses the solver's packages, so that it can judge them.
import { root } from "./root.ts";
import { rungeKutta } from "./runge-kutta.ts";

export interface Tube {
  readonly inner: number;
  readonly outer: number;
  readonly c10: number;
  readonly c01: number;
}

/**
 * Plane strain: the radial and hoop Cauchy stress at the undeformed radius R. Every ring keeps its area, so the
 * squared hoop stretch is q = 1 + k / R², and σ_r = μ [f(outer) − f(R)] with f = (ln q − 1/q) / 2.
 */
export function planeStrainStress(
  { inner, outer, c10, c01 }: Tube,
  boreDisplacement: number,
  R: number,
): { radial: number; hoop: number } {
  const mu = 2 * (c10 + c01);
  const q = (at: number): number => 1 + ((inner + boreDisplacement) ** 2 - inner ** 2) / at ** 2;
  const f = (at: number): number => (Math.log(q(at)) - 1 / q(at)) / 2;
  const radial = mu * (f(outer) - f(R));
  return { radial, hoop: radial + mu * (q(R) - 1 / q(R)) };
}

/** No pressure above μ ln(outer / inner) is held. */
export function planeStrainBoreDisplacement(tube: Tube, pressure: number): number {
  const excess = (u: number): number => -planeStrainStress(tube, u, tube.inner).radial - pressure;
  return root(excess, 0, 1000 * tube.inner);
}

const RADIAL_STEPS = 100;

/**
 * Plane stress, with the pressure on the bore's deformed thickness. The radial balance
 * dP_r/dR = (P_θ − P_r) / R is integrated inward from the free edge by Runge-Kutta, and the outer
 * stretch is found by shooting. That stretch must be under 1.5.
 */
export function planeStressBoreDisplacement({ inner, outer, c10, c01 }: Tube, pressure: number): number {
  const nominal = (along: number, across: number): number =>
    (2 * (along ** 2 - (along * across) ** -2) * (c10 + c01 * across ** 2)) / along;
  const radialStretch = (hoop: number, stress: number): number =>
    root((radial) => nominal(radial, hoop) - stress, 0.01, 10);
  const slope = (R: number, [r, stress]: readonly number[]): number[] => {
    const radial = radialStretch(r / R, stress);
    return [radial, (nominal(r / R, radial) - stress) / R];
  };

  const shoot = (outerStretch: number): { displacement: number; pressure: number } => {
    const h = (inner - outer) / RADIAL_STEPS;
    let y = [outerStretch * outer, 0];
    for (let step = 0; step < RADIAL_STEPS; step++) y = rungeKutta(slope, outer + step * h, y, h);
    return { displacement: y[0] - inner, pressure: -y[1] * radialStretch(y[0] / inner, y[1]) };
  };
  return shoot(root((stretch) => shoot(stretch).pressure - pressure, 1, 1.5)).displacement;
}
