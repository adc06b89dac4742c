// W = μ (tr C − 3 − 2 ln J) / 2 + λ (ln J)² / 2, in deformations with fixed principal directions.
import { root } from "./root.ts";
import { rungeKutta } from "./runge-kutta.ts";

export interface Lame {
  readonly mu: number;
  readonly lambda: number;
}

const STEPS = 200;

/** The nominal stress along a principal stretch. */
function nominal({ mu, lambda }: Lame, stretch: number, J: number): number {
  return mu * stretch + (lambda * Math.log(J) - mu) / stretch;
}

/** A rod with free sides. */
export function pulledRod(law: Lame, stretch: number): { lateral: number; nominalStress: number } {
  const lateral = root((lateral) => nominal(law, lateral, stretch * lateral ** 2), 0.1, 2);
  return { lateral, nominalStress: nominal(law, stretch, stretch * lateral ** 2) };
}

/** The bore's displacement in plane strain under a dead pressure, by shooting on d(R P_r)/dR = P_θ. */
export function deadLoadedBore(law: Lame, inner: number, outer: number, pressure: number): number {
  const slope = (R: number, [r, force]: readonly number[]): number[] => {
    const hoop = r / R;
    const radial = root((radial) => nominal(law, radial, radial * hoop) - force / R, 0.01, 100);
    return [radial, nominal(law, hoop, radial * hoop)];
  };
  const h = (outer - inner) / STEPS;
  const outerForce = (displacement: number): number => {
    let state = [inner + displacement, -pressure * inner];
    for (let step = 0; step < STEPS; step++) state = rungeKutta(slope, inner + step * h, state, h);
    return state[1];
  };
  return root(outerForce, 0, inner);
}
