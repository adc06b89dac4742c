import type { Fields } from "@isochor/kernel";

/** The exact state at an undeformed position. */
export type ExactSolution = (position: readonly number[]) => {
  readonly displacement: readonly number[];
  /** F, row by row, in the mesh's own dimensions. */
  readonly deformation: readonly number[];
  /** Positive in compression. */
  readonly pressure: number;
};

/** Each relative to the same norm of the exact solution. */
export interface ErrorNorms {
  /** In L². */
  readonly displacement: number;
  readonly pressure: number;
  /** In the mixed problem's own norm, the root of ∫ μ |∇u|² + p²/μ dV. */
  readonly energy: number;
}

/** By the cells' own quadrature. */
export function errorNorms({ points }: Fields, exact: ExactSolution, shearModulus: number): ErrorNorms {
  const dimension = points.coordinates.length / points.volume.length;
  const [u, gradient, p] = [0, 1, 2].map(() => ({ error: 0, size: 0 }));
  points.volume.forEach((volume, q) => {
    const add = (sums: typeof u, actual: number, expected: number): void => {
      sums.error += volume * (actual - expected) ** 2;
      sums.size += volume * expected ** 2;
    };
    const state = exact([...points.coordinates.subarray(q * dimension, (q + 1) * dimension)]);
    add(p, points.pressure[q] / shearModulus, state.pressure / shearModulus);
    for (let i = 0; i < dimension; i++) {
      add(u, points.displacement[q * dimension + i], state.displacement[i]);
      for (let j = 0; j < dimension; j++) {
        add(
          gradient,
          points.deformation[9 * q + 3 * i + j] - Number(i === j),
          state.deformation[i * dimension + j] - Number(i === j),
        );
      }
    }
  });
  return {
    displacement: Math.sqrt(u.error / u.size),
    pressure: Math.sqrt(p.error / p.size),
    energy: Math.sqrt((gradient.error + p.error) / (gradient.size + p.size)),
  };
}

/** The power of x that y goes as, between the last two points. */
export function observedRate(points: readonly { x: number; y: number }[]): number {
  const [before, last] = points.slice(-2);
  return last ? Math.log(last.y / before.y) / Math.log(last.x / before.x) : Number.NaN;
}
