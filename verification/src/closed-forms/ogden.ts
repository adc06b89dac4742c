// Ogden's law W = Σ (μ/α) (λ1^α + λ2^α + λ3^α − 3) in plane strain.
import { root } from "./root.ts";

export interface Ogden {
  readonly mu: readonly number[];
  readonly alpha: readonly number[];
}

/** λ ∂W/∂λ. */
export function principal({ mu, alpha }: Ogden, stretch: number): number {
  return mu.reduce((sum, factor, k) => sum + factor * stretch ** alpha[k], 0);
}

const PANELS = 1000;

/**
 * The pressure that gives an incompressible tube a hoop stretch at its bore; `ratio` is the inner radius over the
 * outer. It is ∫ (σ_θ − σ_r) / λ(λ² − 1) dλ between the hoop stretches of the two faces, here by Simpson's rule.
 */
export function tubePressure(law: Ogden, ratio: number, boreStretch: number): number {
  const outerStretch = Math.sqrt(1 + ratio ** 2 * (boreStretch ** 2 - 1));
  const f = (l: number): number => (principal(law, l) - principal(law, 1 / l)) / (l * (l * l - 1));
  const h = (boreStretch - outerStretch) / PANELS;
  let sum = 0;
  for (let panel = 0; panel < PANELS; panel++) {
    const l = outerStretch + panel * h;
    sum += f(l) + 4 * f(l + h / 2) + f(l + h);
  }
  return (sum * h) / 6;
}

/** The nominal stress of a block with free sides, when W − p0 ln J + (ln J)² / 2ε stands for the law. */
export function penalisedExtension(law: Ogden, epsilon: number, stretch: number): number {
  const kirchhoff = (along: number, across: number): number =>
    principal(law, along) - principal(law, 1) + Math.log(along * across) / epsilon;
  const lateral = root((across) => kirchhoff(across, stretch), 0.5 / stretch, 2 / stretch);
  return kirchhoff(stretch, lateral) / stretch;
}
