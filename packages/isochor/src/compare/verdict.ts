import type { Verdict } from "./comparison.ts";

/** A run locks if it is too stiff by more than this, beyond what the mesh accounts for. */
const LOCKING = 0.05;

export interface Evidence {
  readonly failure?: string;
  readonly error: number | null;
  readonly stiffness: number | null;
  /** The stiffness that the mesh accounts for: what remains in the best run on the same cells. */
  readonly coarseness: number;
}

/** Goes by what was measured; it never sees the formulation's name. */
export function judge({ failure, error, stiffness, coarseness }: Evidence): {
  verdict: Verdict;
  remark?: string;
} {
  if (failure) return { verdict: "failed", remark: failure };
  if (stiffness === null)
    return { verdict: "ok", remark: "It converged, but there is no reference to judge it by." };
  if (stiffness > LOCKING + coarseness) {
    return { verdict: "locks", remark: `It converged to a wrong answer: ${percent(stiffness)} too stiff.` };
  }
  const coarse = (evidence: string): { verdict: Verdict; remark: string } => ({
    verdict: "ok",
    remark: `${evidence}: refine the mesh.`,
  });
  if (stiffness > LOCKING)
    return coarse(`It is ${percent(stiffness)} too stiff, but no run on these cells does much better`);
  if (stiffness < -LOCKING) return coarse(`It is ${percent(-stiffness)} too soft, which is not locking`);
  if (error !== null && error > LOCKING)
    return coarse(`Its overall stiffness is right, but this value is ${percent(error)} off`);
  return { verdict: "ok" };
}

function percent(share: number): string {
  return `${(100 * share).toFixed(share < 0.1 ? 1 : 0)}%`;
}
