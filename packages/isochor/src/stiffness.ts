import type { Step } from "./result.ts";

/** A run locks if it is too stiff by more than this, beyond what the mesh accounts for. */
export const LOCKING = 0.05;
/** No more than this is put down to a coarse mesh. Cells on which even the cure is stiffer lock in shear. */
export const SHEAR_LOCKING = 0.3;

/** `more / less − 1`, kept finite where a locked run does not move at all. */
export function excess(more: number, less: number): number {
  return 1 / Math.max(less / more, 1e-9) - 1;
}

/**
 * A stiffer body pushes harder against prescribed displacements, and moves less under its loads. The two works
 * measure each, and so cover any mix of them.
 */
export function excessStiffness(own: Step["work"], exact: Step["work"]): number {
  const scale = Math.abs(exact.constraints) + Math.abs(exact.loads);
  return scale === 0
    ? 0
    : excess(scale + own.constraints - exact.constraints, scale + own.loads - exact.loads);
}

export function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}

/** To go before "too stiff". */
export function describeExcess(stiffness: number): string {
  return stiffness < 0.95 ? percent(stiffness) : `${Number((1 + stiffness).toPrecision(2))} times`;
}
