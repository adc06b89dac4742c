import type { Result } from "isochor";
import * as z from "zod";

/**
 * `diverged`: it stopped short of the full load. `invalid`: its values make no model that can be solved.
 * `crashed`: its thread or its workers died.
 */
export type Status = "converged" | "diverged" | "invalid" | "crashed";

/** JSON has null for a number that is not finite. */
type Probes = Readonly<Record<string, readonly (number | null)[]>>;

interface Point {
  readonly loadFactor: number;
  readonly time?: number;
  readonly stage?: string;
  readonly probes: Probes;
}

/** What is kept of a run. The keys mean what they do in a solve's result, and are missing if nothing was solved. */
export interface Outcome {
  readonly status: Status;
  /** Why it did not converge. */
  readonly message?: string;
  readonly formulation?: string;
  readonly variant?: string;
  readonly cell?: string;
  readonly dofs?: number;
  readonly loadFactor?: number;
  readonly iterations?: number;
  readonly seconds?: number;
  /** At the last step that converged. */
  readonly probes: Probes;
  readonly steps: readonly Point[];
  readonly criticalPoints?: readonly (Point & { readonly kind: string })[];
  /** The kinds of its findings, such as `locking`. Their messages are among the warnings. */
  readonly findings: readonly string[];
  readonly warnings: readonly string[];
}

const probes = z.record(z.string(), z.array(z.number().nullable()));
const point = z.object({
  loadFactor: z.number(),
  time: z.number().optional(),
  stage: z.string().optional(),
  probes,
});

export const outcomeSchema: z.ZodType<Outcome> = z.object({
  status: z.enum(["converged", "diverged", "invalid", "crashed"]),
  message: z.string().optional(),
  formulation: z.string().optional(),
  variant: z.string().optional(),
  cell: z.string().optional(),
  dofs: z.number().optional(),
  loadFactor: z.number().optional(),
  iterations: z.number().optional(),
  seconds: z.number().optional(),
  probes,
  steps: z.array(point),
  criticalPoints: z.array(point.extend({ kind: z.string() })).optional(),
  findings: z.array(z.string()),
  warnings: z.array(z.string()),
});

export function outcomeOf(result: Result): Outcome {
  const outcome = {
    ...result,
    status: result.converged ? "converged" : "diverged",
    message: result.failure,
    findings: result.findings.map(({ kind }) => kind),
  };
  // Through JSON, so that a fresh outcome is just like a stored one.
  return outcomeSchema.parse(JSON.parse(JSON.stringify(outcome)));
}

export function unsolved(status: "invalid" | "crashed", message: string): Outcome {
  return { status, message, probes: {}, steps: [], findings: [], warnings: [] };
}

/** The others may be the fault of one machine, such as too little memory, and so are tried again. */
export function isFinal({ status }: Outcome): boolean {
  return status === "converged" || status === "diverged";
}
