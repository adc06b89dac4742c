import type { Formulation } from "@isochor/kernel";
import type { CheckedModel } from "../model/checked.ts";
import type { Result, Step } from "../result.ts";
import type { ComparedProblem, Comparison, CurvePoint, Quantity, Run, Skip } from "./comparison.ts";
import { judge, type Reading } from "./verdict.ts";

/** One solve of a comparison. */
export interface Entry {
  readonly model: CheckedModel;
  readonly formulation: Formulation;
  /** Set if it only serves to judge the others. */
  readonly isAside?: boolean;
}

export type Solver = (problem: string, entries: readonly Entry[]) => Promise<Result[]>;

/** A problem, checked and ready for its formulations to run. */
export interface Contest {
  /** How many solves it expects to need. */
  readonly size: number;
  hold(solve: Solver): Promise<Comparison>;
}

export interface Finish {
  readonly formulation: Formulation;
  readonly result: Result;
}

/** Reads the quantity that is compared from a step; from nothing, its value at rest. */
export type Gauge = (step?: Step) => number;

export function gaugeOf({ probe, component, scale = 1, offset = 0 }: Quantity): Gauge {
  return (step) => offset + scale * (step?.probes[probe][component] ?? 0);
}

export function curveOf({ steps }: Result, gauge: Gauge): CurvePoint[] {
  const timed = steps[0]?.time !== undefined;
  return [undefined, ...steps].map((step) => ({
    loadFactor: step?.loadFactor ?? 0,
    ...(timed && { time: step?.time ?? 0 }),
    value: gauge(step),
  }));
}

/** Of a list along the load path, the entry at one load factor. */
export function atLoad<Item extends { loadFactor: number }>(
  items: readonly Item[],
  loadFactor: number,
): Item | undefined {
  return items.find((item) => Math.abs(item.loadFactor - loadFactor) < 1e-9);
}

export async function finishAll(
  problem: string,
  entries: readonly Entry[],
  solve: Solver,
): Promise<Finish[]> {
  const results = await solve(problem, entries);
  return entries.map(({ formulation }, k) => ({ formulation, result: results[k] }));
}

export function skip(problem: string, { name }: Formulation, misfit: string | undefined): Skip {
  return { problem, formulation: name, reason: `it ${misfit}` };
}

/** What a warning says of the formulation, if that is its subject. */
export function caveatIn(warning: string, formulation: string): string | undefined {
  return warning.startsWith(`${formulation} `) ? warning.slice(formulation.length + 1) : undefined;
}

export function describeRun(
  { name, reference }: ComparedProblem,
  { formulation, result }: Finish,
  gauge: Gauge,
  readings: readonly Reading[],
  step = result.steps.at(-1),
): Run {
  const { variant, cell, dofs, converged, probes, iterations, seconds, failure, state } = result;
  const value = converged ? gauge(step) : null;
  const error = value !== null && reference?.value ? Math.abs(value / reference.value - 1) : null;
  return {
    problem: name,
    formulation: formulation.name,
    family: formulation.family,
    ...(variant && { variant }),
    cell,
    dofs,
    converged,
    probes,
    value,
    error,
    ...judge({
      readings,
      failure,
      error,
      findings: result.findings,
      caveats: result.warnings.flatMap((warning) => caveatIn(warning, result.formulation) ?? []),
    }),
    signs: result.signs,
    iterations,
    seconds,
    curve: curveOf(result, gauge),
    ...(state && {
      shape: { mesh: state.mesh, displacement: state.displacement, pressure: state.fields.cells.pressure },
    }),
  };
}
