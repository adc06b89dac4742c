// A solve's check of its own result. The signs are cheap, and only they decide whether a trial solve is worth making.
import { measureSigns, type Signs } from "@isochor/diagnostics";
import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import { isSimplex, referenceCell } from "@isochor/mesh";
import type { CheckedModel } from "./model/checked.ts";
import { flows } from "./model/law.ts";
import { cellsOfParts, poseProblem } from "./model/pose.ts";
import { describeMoment, loadedSteps, peakOf } from "./moments.ts";
import type { Finding, Step } from "./result.ts";
import { describeExcess, excessStiffness, LOCKING, percent, SHEAR_LOCKING } from "./stiffness.ts";
import { cureFor, raiseOrder } from "./suitability.ts";
import { sizeOf } from "./threads.ts";

/** Above these a result is reported. Sound elements stay under half of them on the benchmarks. */
const LIMITS = { pressureNoise: 0.5, checkerboard: 0.3, hourglass: 0.25 };
/** Above these a cure is tried. */
const SUSPECT = { pressure: 0.1, bending: 0.35 };
/** The most displacements that a trial on quadratic cells may have. */
const LARGEST_RAISED = 60_000;

export function signsOf(model: CheckedModel, solution: Solution): Signs {
  return measureSigns({
    mesh: model.mesh,
    parts: cellsOfParts(model),
    displacement: solution.displacement(),
    samples: solution.samples(),
  });
}

/** A stable element for the same mesh, with its order raised if need be. */
function stableElement(model: CheckedModel): string {
  const { mesh, analysis } = model;
  if (analysis === "plane-stress") return "plane-stress";
  if (flows(model)) return "augmented-lagrangian";
  return mesh.cells.every(({ type }) => isSimplex(referenceCell(type).shape)) ? "p2p1" : "q2q1";
}

function advice(model: CheckedModel, instead: string): string {
  if (model.analysis !== "plane-stress") return `Use ${instead}`;
  return "Use quadratic cells (mesh.order: 2 in a model file, CPS6 or CPS8 in a deck)";
}

/** What the signs alone show. */
export function findPatterns(
  model: CheckedModel,
  formulation: Formulation,
  { pressureNoise, checkerboard, hourglass }: Signs,
): Finding[] {
  const instead = stableElement(model);
  const isStable = instead === formulation.name && referenceCell(model.mesh.cells[0].type).order > 1;
  const cure = isStable ? "Refine the mesh" : advice(model, instead);
  const findings: Finding[] = [];
  if (hourglass > LIMITS.hourglass) {
    const message = `The mesh hourglasses: its nodes zigzag with ${share(hourglass)} the true strain. ${cure}, and spread any point loads.`;
    findings.push({ kind: "hourglassing", measure: hourglass, instead, message });
  }
  if (model.analysis === "plane-stress") return findings;
  if (checkerboard > LIMITS.checkerboard) {
    const smoothing = model.smoothPressure
      ? "; the cells' pressures are given smoothed"
      : ", or --smooth-pressure (smoothPressure: true in a model file)";
    const message = `The pressure checkerboards: it alternates from cell to cell by ${share(checkerboard)} the typical stress. ${cure}${smoothing}.`;
    findings.push({ kind: "checkerboard", measure: checkerboard, instead, message });
  } else if (pressureNoise > LIMITS.pressureNoise) {
    const message = `The pressure swings inside cells by ${share(pressureNoise)} the typical stress, so stresses at points cannot be trusted. ${cure}.`;
    findings.push({ kind: "checkerboard", measure: pressureNoise, instead, message });
  }
  return findings;
}

/** The steps to solve again: the first under load, or all up to the peak if the body may lock only once it flows. */
function stepsToRetrace(model: CheckedModel, steps: readonly Step[]): readonly Step[] {
  return flows(model) && !model.arcLength
    ? steps.slice(0, steps.indexOf(peakOf(steps) as Step) + 1)
    : loadedSteps(steps).slice(0, 1);
}

/** If the signs are suspect, solves some steps again with a cure, and compares the two in stiffness. */
export function checkStiffness(
  model: CheckedModel,
  formulation: Formulation,
  signs: Signs,
  all: readonly Step[],
): Finding | undefined {
  const steps = stepsToRetrace(model, all);
  if (steps.length === 0) return undefined;
  const at = `at ${describeMoment(steps[steps.length - 1])}`;
  const isAffordable = 2 ** model.mesh.dimension * sizeOf(model) <= LARGEST_RAISED;
  const quadratic =
    signs.bending > SUSPECT.bending && isAffordable ? trial(raiseOrder(model), steps) : undefined;
  const isPressureSuspect = Math.max(signs.pressureNoise, signs.checkerboard) > SUSPECT.pressure;
  const cure =
    isPressureSuspect && cureFor(model)?.name !== formulation.name ? trial(model, steps) : undefined;

  // The cure for linear cells is no yardstick where it is itself far from quadratic ones.
  const isCureSound = cure && !(quadratic && isFar(excessStiffness(cure.work, quadratic.work)));
  if (isCureSound && cure.excess > LOCKING) {
    // The cure for linear simplices is stiff in bending, which a locked run gives no sign of.
    const instead = cure.name === "mini" ? stableElement(model) : cure.name;
    const message = `${formulation.name} locks: ${at} the body is ${describeExcess(cure.excess)} too stiff, beside ${cure.name} on the same cells. Use ${instead}.`;
    return { kind: "locking", measure: cure.excess, instead, message };
  }
  if (!quadratic || !isFar(quadratic.excess)) return undefined;
  const [measure, instead] = [quadratic.excess, stableElement(model)];
  const remedy = `${advice(model, instead)}, or more cells where the strain varies.`;
  if (measure > 0) {
    const message = `These cells lock in bending or shear: ${at} the body is ${describeExcess(measure)} too stiff, beside quadratic ones. ${remedy}`;
    return { kind: "locking", measure, instead, message };
  }
  const message = `These cells bend too easily: ${at} the body is ${percent(-measure)} too soft, beside quadratic ones. ${remedy}`;
  return { kind: "softness", measure: -measure, instead, message };
}

/** Whether either of two stiffnesses is further above the other than a coarse mesh accounts for. */
function isFar(excess: number): boolean {
  return Math.max(1 + excess, 1 / (1 + excess)) > 1 + SHEAR_LOCKING;
}

interface Trial {
  readonly name: string;
  readonly work: Step["work"];
  /** How much stiffer than this the last step was. */
  readonly excess: number;
}

/** The same steps with the best cure for the model's cells, if that can get there. */
function trial(model: CheckedModel, steps: readonly Step[]): Trial | undefined {
  const cure = cureFor(model);
  if (!cure) return undefined;
  try {
    const solution = new Solution(poseProblem(model, cure), {
      tolerance: 1e-5,
      smallestIncrement: (steps[0].loadFactor % 1 || 1) / 8,
    });
    const work = steps.some(({ loadFactor }) => solution.advance(loadFactor).failure)
      ? undefined
      : solution.work();
    solution.dispose();
    return work && { name: cure.name, work, excess: excessStiffness(steps[steps.length - 1].work, work) };
  } catch (error) {
    if (error instanceof ProblemError) return undefined;
    throw error;
  }
}

function share(ratio: number): string {
  return ratio < 1 ? `${Math.round(100 * ratio)}% of` : `${Number(ratio.toPrecision(2))} times`;
}
