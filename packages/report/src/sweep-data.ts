// What the report reads of a `Sweep`. To import that type from @isochor/sweep would install its queue too.
import { readComponent } from "isochor/internal";

export type Label = number | string;

export interface SweepAxis {
  readonly name: string;
  readonly values: readonly Label[];
}

interface SweepQuantity {
  readonly name: string;
  readonly probe: string;
  readonly component: number;
  readonly negligible: boolean;
}

export interface SweepRun {
  readonly run: number;
  readonly values: Readonly<Record<string, Label>>;
  readonly status: string;
  readonly message?: string;
  readonly dofs?: number;
  readonly iterations?: number;
  readonly seconds?: number;
  readonly probes: Readonly<Record<string, readonly (number | null)[]>>;
  readonly findings: readonly string[];
  readonly warnings: readonly string[];
}

/** A `Sweep` of @isochor/sweep is one. */
export interface SweepData {
  readonly title?: string;
  readonly version: string;
  readonly axes: readonly SweepAxis[];
  readonly quantities: readonly SweepQuantity[];
  /** Beside these two, a count for each status. */
  readonly counts: Readonly<Record<string, number> & Record<"runs" | "reused", number>>;
  readonly runs: Iterable<SweepRun>;
}

/** Nothing for a run that stopped short. */
export function atFullLoad({ status, probes }: SweepRun, quantity: SweepQuantity): number | undefined {
  return status === "converged" ? readComponent(probes, quantity) : undefined;
}

/** Such as "8 converged, 1 diverged". */
export function formatStatuses({ runs: _, reused: __, ...statuses }: SweepData["counts"]): string {
  return Object.entries(statuses)
    .flatMap(([status, count]) => (count > 0 ? `${count} ${status}` : []))
    .join(", ");
}
