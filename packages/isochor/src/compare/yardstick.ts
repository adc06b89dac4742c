// What a user's model is judged by, where no benchmark says.

import type { CheckedModel } from "../model/checked.ts";
import { componentLabel } from "../model/quantities.ts";
import { loadedSteps, peakOf } from "../moments.ts";
import type { Result, Step } from "../result.ts";
import { excess, excessStiffness } from "../stiffness.ts";
import { atLoad, type Gauge, gaugeOf } from "./contest.ts";
import type { Reading } from "./verdict.ts";

export interface Yardstick {
  readonly label: string;
  readonly gauge: Gauge;
  /** What the curves show, which may be another thing. */
  readonly curve: { readonly label: string; readonly gauge: Gauge };
  /** The step at which a run is gauged. */
  stepOf(result: Result): Step | undefined;
  readingsOf(own: Result, cure?: Result, reference?: Result): Reading[];
}

/** `all` has the reference first, if there is one. */
export function yardstickOf(model: CheckedModel, all: readonly Result[]): Yardstick {
  if (model.arcLength) return atPathsEnd(model, all);
  const peak = peakOf(all.find(({ converged }) => converged)?.steps ?? []);
  const stepOf = ({ steps }: Result): Step | undefined =>
    peak ? atLoad(steps, peak.loadFactor) : steps.at(-1);
  const curve = chooseQuantity(model, all, stepOf);
  const when = peak?.time === undefined ? "" : ` at time ${Number(peak.time.toPrecision(4))}`;
  return { label: curve.label + when, gauge: curve.gauge, curve, stepOf, readingsOf };
}

/** Runs by arc length share only their end. If a probe's value sets that, it is the load there that differs. */
function atPathsEnd(model: CheckedModel, all: readonly Result[]): Yardstick {
  const stepOf = ({ steps }: Result): Step | undefined => steps.at(-1);
  const until = model.arcLength?.until;
  const load: Gauge = (step) => (step ? step.loadFactor - (model.stages.length - 1) : 0);
  const reach: Gauge = (step) => {
    const values = (until && step?.probes[until.probe]) || [0];
    return until?.component === undefined ? Math.hypot(...values) : (values[until.component] ?? 0);
  };
  const curve = until ? { label: until.probe, gauge: reach } : chooseQuantity(model, all, stepOf);
  const stiffnessOf = (own: Step, exact: Step): number =>
    until ? excess(Math.abs(load(own)), Math.abs(load(exact))) : excessStiffness(own.work, exact.work);
  return {
    ...(until ? { label: "load factor at the end", gauge: load } : curve),
    curve,
    stepOf,
    readingsOf(...results) {
      const [own, cure, exact] = results.map((result) => (result?.converged ? stepOf(result) : undefined));
      if (!own || !exact) return [];
      return [
        {
          loadFactor: 1,
          stiffness: stiffnessOf(own, exact),
          coarseness: cure ? stiffnessOf(cure, exact) : 0,
        },
      ];
    },
  };
}

function readingsOf(own: Result, cure?: Result, reference?: Result): Reading[] {
  const steps = loadedSteps(reference?.steps ?? []);
  const peak = peakOf(steps);
  return steps
    .toSorted((a, b) => Number(a === peak) - Number(b === peak))
    .flatMap((exact) => {
      const { loadFactor, time, stage } = exact;
      const [step, control] = [own, cure].map((result) => result && atLoad(result.steps, loadFactor));
      if (!step) return [];
      return [
        {
          loadFactor,
          time,
          stage,
          stiffness: excessStiffness(step.work, exact.work),
          coarseness: control ? excessStiffness(control.work, exact.work) : 0,
        },
      ];
    });
}

/** The largest component of the first probe that tells the runs apart; failing that, the work. */
function chooseQuantity(
  model: CheckedModel,
  all: readonly Result[],
  stepOf: Yardstick["stepOf"],
): { label: string; gauge: Gauge } {
  // A run that stopped short differs in every probe, even one that equilibrium alone decides.
  const finished = all.filter(({ converged }) => converged);
  const [leader, ...others] = (finished.length > 1 ? finished : all).map(
    (result) => stepOf(result) ?? result,
  );
  const largestOf = (probes: CheckedModel["probes"]): number =>
    Math.max(0, ...probes.flatMap(({ name }) => leader?.probes[name] ?? []).map(Math.abs));
  for (const { name: probe, quantity } of leader ? model.probes : []) {
    const values = leader.probes[probe];
    const alike = model.probes.filter((other) => other.quantity === quantity);
    const roundOff = Math.max(1e-6 * largestOf(alike), 1e-12 * largestOf(model.probes));
    const sizes = values.map(Math.abs);
    const size = Math.max(...sizes);
    const component = sizes.indexOf(size);
    const differs = others.some(
      ({ probes }) => Math.abs(probes[probe][component] - values[component]) > 1e-6 * size,
    );
    const label = componentLabel(probe, values, component);
    if (differs && size > roundOff) return { label, gauge: gaugeOf({ label, probe, component }) };
  }
  return {
    label: "force × displacement",
    gauge: (step?: Step) => (step ? step.work.loads + step.work.constraints : 0),
  };
}
