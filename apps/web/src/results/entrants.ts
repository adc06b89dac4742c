import { formatRun } from "@isochor/report/internal/format";
import type { Run } from "isochor";
import { useRef } from "preact/hooks";
import type { Frame } from "../bodies/frame.ts";
import type { Surface } from "../bodies/surface.ts";
import type { CompareInput } from "../work/comparing.ts";
import type { Outcome } from "../work/use-tasks.ts";

/** One formulation on one mesh, as far as it has got. */
export interface Entrant {
  readonly label: string;
  readonly formulation: string;
  readonly cell: string;
  /** The task that it comes from. */
  readonly input: CompareInput;
  readonly frames: Frame[];
  surface?: Surface;
  /** Once it has been judged. */
  run?: Run;
  /** Set if it is from before the last change, and only holds its successor's place. */
  isStale?: boolean;
}

export function entrantsOf(
  inputs: readonly CompareInput[],
  outcomes: readonly Outcome<"compare">[],
): Entrant[] {
  return outcomes.flatMap(({ events, value }, k) => {
    const own = new Map<string, Entrant>();
    const find = ({ formulation, cell }: Pick<Run, "formulation" | "cell">): Entrant => {
      const label = formatRun({ formulation, cell });
      if (!own.has(label)) own.set(label, { label, formulation, cell, input: inputs[k], frames: [] });
      return own.get(label) as Entrant;
    };
    for (const run of value?.runs ?? []) find(run).run = run;
    for (const event of events) {
      const entrant = find(event);
      entrant.surface ??= event.surface;
      entrant.frames.push(event.frame);
    }
    return [...own.values()];
  });
}

/** The last value that this subject had. */
export function useLast<Value>(subject: string, value: Value | undefined): Value | undefined {
  const last = useRef({ subject, value });
  if (value !== undefined || last.current.subject !== subject) last.current = { subject, value };
  return last.current.value;
}

/** While a subject is solved again, each of its last runs keeps its place until the new one has a verdict. */
export function useSteady(
  subject: string,
  entrants: readonly Entrant[],
  isBusy: boolean,
): readonly Entrant[] {
  const last = useLast(subject, isBusy ? undefined : entrants) ?? [];
  if (!isBusy) return entrants;
  const successors = new Map(entrants.map((entrant) => [entrant.label, entrant]));
  const held = last.map((old) => {
    const successor = successors.get(old.label);
    successors.delete(old.label);
    return successor?.run ? successor : { ...old, isStale: true };
  });
  return [...held, ...successors.values()];
}

/** A run that has fewer steps shows its last. */
export function frameAt({ frames }: Entrant, step: number): Frame {
  return frames[Math.min(step, frames.length) - 1];
}

/** From 1: the step of the value in the table, or else the last. A curve starts at step 0. */
export function judgedStep({ run, frames }: Entrant): number {
  const step = run?.curve.findLastIndex(({ value }) => value === run.value) ?? 0;
  return step > 0 ? step : frames.length;
}
