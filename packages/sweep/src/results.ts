import { componentLabel, readComponent } from "isochor/internal";
import type { Outcome, Status } from "./outcome.ts";

/** A number as it is, the name of a case, or any other value as text. */
export type Label = number | string;

export interface Axis {
  /** Its key in the study's `vary`. */
  readonly name: string;
  readonly values: readonly Label[];
}

/** One number of a probe. */
export interface Quantity {
  /** Such as "tip y". */
  readonly name: string;
  readonly probe: string;
  readonly component: number;
  /** Whether it ends as round-off in every run, beside the probe's other numbers. */
  readonly negligible: boolean;
}

export interface Run extends Outcome {
  /** Its place in the study, from 1. */
  readonly run: number;
  /** By the axes' names. */
  readonly values: Readonly<Record<string, Label>>;
  /** Of its inputs and the version. */
  readonly hash: string;
}

/** A finished study. */
export interface Sweep {
  readonly title?: string;
  /** Of Isochor. */
  readonly version: string;
  readonly axes: readonly Axis[];
  /** Those that any run has. */
  readonly quantities: readonly Quantity[];
  /** `reused` were found in the store, and are counted under their status too. */
  readonly counts: Readonly<Record<Status | "runs" | "reused", number>>;
  /** In order, with the last axis changing fastest. Each pass reads them from the store, one at a time. */
  readonly runs: Iterable<Run>;
}

export function quantitiesOf(outcomes: Iterable<Outcome>): Quantity[] {
  const found = new Map<string, { name: string; probe: string; component: number; size: number }>();
  const largest = new Map<string, number>();
  for (const { probes } of outcomes) {
    for (const [probe, values] of Object.entries(probes)) {
      for (const [component, value] of values.entries()) {
        const name = componentLabel(probe, values, component);
        const key = JSON.stringify([probe, name]);
        const size = Math.max(found.get(key)?.size ?? 0, Math.abs(value ?? 0));
        found.set(key, { name, probe, component, size });
        largest.set(probe, Math.max(largest.get(probe) ?? 0, size));
      }
    }
  }
  return [...found.values()].map(({ size, ...quantity }) => ({
    ...quantity,
    negligible: size <= 1e-9 * (largest.get(quantity.probe) as number),
  }));
}

/** A quantity's value in a run, or in one of its steps; nothing if it has none. */
export function readQuantity({ probes }: Pick<Outcome, "probes">, quantity: Quantity): number | undefined {
  return readComponent(probes, quantity);
}
