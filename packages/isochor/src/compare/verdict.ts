import type { Verdict } from "./comparison.ts";

/** A run locks if it is too stiff by more than this, beyond what the mesh accounts for. */
const LOCKING = 0.05;
/** No more than this is put down to the mesh. Cells on which even the cure is stiffer lock in shear. */
const COARSEST = 0.25;

/** A run beside the reference at one load. */
export interface Reading {
  readonly loadFactor: number;
  /** Its stiffness over the reference's, less 1. */
  readonly stiffness: number;
  /** The same for the cure on its cells, which is what the mesh accounts for. */
  readonly coarseness: number;
}

export interface Evidence {
  readonly failure?: string;
  readonly error: number | null;
  /** At each load that it shares with the reference. */
  readonly readings: readonly Reading[];
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly stiffness: number | null;
  readonly coarse?: true;
  readonly remark?: string;
}

/** `more / less − 1`, kept finite where a locked run does not move at all. */
export function excess(more: number, less: number): number {
  return 1 / Math.max(less / more, 1e-9) - 1;
}

/** Goes by what was measured; it never sees the formulation's name. */
export function judge({ failure, error, readings }: Evidence): Judgement {
  if (failure) return { verdict: "failed", stiffness: null, remark: failure };
  const last = readings.at(-1);
  if (!last) {
    return {
      verdict: "ok",
      stiffness: null,
      remark: "It converged, but there is no reference to judge it by.",
    };
  }
  // A locked run's curve can cross the true one, so the whole of it counts.
  const locked = readings.filter(isLocked);
  if (locked.length > 0) {
    const worst = isLocked(last) ? last : locked.reduce((a, b) => (b.stiffness > a.stiffness ? b : a));
    return { verdict: "locks", stiffness: worst.stiffness, remark: describeLocking(worst) };
  }
  const { stiffness } = last;
  const doubt = describeDoubt(stiffness, error);
  return { verdict: "ok", stiffness, ...(doubt && { coarse: true, remark: `${doubt}: refine the mesh.` }) };
}

function isLocked({ stiffness, coarseness }: Reading): boolean {
  return stiffness > LOCKING + Math.min(Math.max(coarseness, 0), COARSEST);
}

function describeLocking({ loadFactor, stiffness, coarseness }: Reading): string {
  const where = loadFactor < 1 ? `at ${Number((100 * loadFactor).toPrecision(3))}% of the load ` : "";
  const amount = stiffness < 1 ? percent(stiffness) : `${Number((1 + stiffness).toPrecision(2))} times`;
  const cure =
    coarseness > LOCKING + COARSEST
      ? " These cells are too stiff here even without volumetric locking: use quadratic ones, or many more."
      : "";
  return `It converged to a wrong answer: ${where}the body is ${amount} too stiff.${cure}`;
}

function describeDoubt(stiffness: number, error: number | null): string | undefined {
  if (stiffness > LOCKING)
    return `It is ${percent(stiffness)} too stiff, most of which the mesh accounts for`;
  if (stiffness < -LOCKING) return `It is ${percent(-stiffness)} too soft, which is not locking`;
  if (error === null || error <= LOCKING) return undefined;
  return `Its overall stiffness is right, but this value is ${percent(error)} off`;
}

function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}
