import { describeMoment } from "../moments.ts";
import type { Finding, Moment } from "../result.ts";
import { describeExcess, LOCKING, percent, SHEAR_LOCKING } from "../stiffness.ts";
import type { Verdict } from "./comparison.ts";

/** A run beside the reference at one load. */
export interface Reading extends Moment {
  /** Its stiffness over the reference's, less 1. */
  readonly stiffness: number;
  /** The same for the cure on its cells, which is what the mesh accounts for. */
  readonly coarseness: number;
}

export interface Evidence {
  readonly failure?: string;
  readonly error: number | null;
  /** At each load that it shares with the reference; the one to judge it by comes last. */
  readonly readings: readonly Reading[];
  readonly findings: readonly Finding[];
  /** What its elements say against themselves, each as the rest of a sentence about it. */
  readonly caveats: readonly string[];
}

export interface Judgement {
  readonly verdict: Verdict;
  readonly stiffness: number | null;
  readonly coarse?: true;
  readonly remark?: string;
}

const VERDICTS = {
  hourglassing: "hourglasses",
  checkerboard: "checkerboards",
  locking: "locks",
  softness: "ok",
} as const;

/** Goes by what was measured; it never sees the formulation's name. */
export function judge({ failure, error, readings, findings, caveats }: Evidence): Judgement {
  const [finding] = findings;
  if (failure) {
    return finding?.kind === "hourglassing"
      ? { verdict: "hourglasses", stiffness: null, remark: `${finding.message} ${failure}` }
      : { verdict: "failed", stiffness: null, remark: failure };
  }
  // A locked run's curve can cross the true one, so the whole of it counts.
  const last = readings.at(-1);
  const locked = readings.filter(isLocked);
  if (last && locked.length > 0) {
    const worst = isLocked(last) ? last : locked.reduce((a, b) => (b.stiffness > a.stiffness ? b : a));
    return { verdict: "locks", stiffness: worst.stiffness, remark: describeLocking(worst) };
  }
  const stiffness = last?.stiffness ?? null;
  if (finding) return { verdict: VERDICTS[finding.kind], stiffness, remark: finding.message };
  if (stiffness === null)
    return { verdict: "ok", stiffness, remark: "It converged, but there is no reference to judge it by." };
  const doubt = describeDoubt(stiffness, error);
  if (!doubt) return { verdict: "ok", stiffness };
  // Only excess stiffness has been traced to the mesh. Any other error may be the elements' own, and stay.
  const isOwn = stiffness <= LOCKING && caveats.length > 0;
  const remark = isOwn ? [`${doubt}.`, ...caveats].join(" It ") : `${doubt}: refine the mesh.`;
  return { verdict: "ok", stiffness, coarse: true, remark };
}

function isLocked({ stiffness, coarseness }: Reading): boolean {
  return stiffness > Math.min(LOCKING + Math.max(coarseness, 0), SHEAR_LOCKING);
}

function describeLocking({ stiffness, coarseness, ...moment }: Reading): string {
  const where = moment.loadFactor < 1 || moment.time !== undefined ? `at ${describeMoment(moment)} ` : "";
  const cure =
    coarseness > SHEAR_LOCKING
      ? " These cells are too stiff here even without volumetric locking: use quadratic ones, or many more."
      : "";
  return `It converged to a wrong answer: ${where}the body is ${describeExcess(stiffness)} too stiff.${cure}`;
}

function describeDoubt(stiffness: number, error: number | null): string | undefined {
  if (stiffness > LOCKING)
    return `It is ${percent(stiffness)} too stiff, most of which the mesh accounts for`;
  if (stiffness < -LOCKING) return `It is ${percent(-stiffness)} too soft, which is not locking`;
  if (error === null || error <= LOCKING) return undefined;
  return `Its overall stiffness is right, but this value is ${percent(error)} off`;
}
