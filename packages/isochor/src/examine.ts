// A solve's check of its own result. The signs are cheap, and only they decide whether a trial solve is worth making.
import { measureSigns, type Signs } from "@isochor/diagnostics";
import { type Formulation, ProblemError, Solution } from "@isochor/kernel";
import { referenceCell } from "@isochor/mesh";
import { cureFor, raiseOrder } from "./fit.ts";
import type { CheckedModel } from "./model/check.ts";
import { cellsOfParts, poseProblem } from "./model/pose.ts";
import type { Finding, Step } from "./result.ts";
import { describeExcess, excessStiffness, LOCKING, SHEAR_LOCKING } from "./stiffness.ts";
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
function stableElement({ mesh, analysis }: CheckedModel): string {
  const { shape } = referenceCell(mesh.cells[0].type);
  if (analysis === "plane-stress") return "plane-stress";
  return shape === "triangle" || shape === "tetrahedron" ? "p2p1" : "q2q1";
}

function advice(model: CheckedModel, instead: string): string {
  return model.analysis === "plane-stress" ? `Use ${instead} with mesh.order: 2` : `Use ${instead}`;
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
      : ", or set smoothPressure: true";
    const message = `The pressure checkerboards: it alternates from cell to cell by ${share(checkerboard)} the typical stress. ${cure}${smoothing}.`;
    findings.push({ kind: "checkerboard", measure: checkerboard, instead, message });
  } else if (pressureNoise > LIMITS.pressureNoise) {
    const message = `The pressure swings inside cells by ${share(pressureNoise)} the typical stress, so stresses at points cannot be trusted. ${cure}.`;
    findings.push({ kind: "checkerboard", measure: pressureNoise, instead, message });
  }
  return findings;
}

/** If the signs are suspect, solves the first step again with a cure, and sees how much softer that is. */
export function findLocking(
  model: CheckedModel,
  formulation: Formulation,
  signs: Signs,
  first: Step,
): Finding | undefined {
  const at = `at ${Number((100 * first.loadFactor).toPrecision(3))}% of the load`;
  const cure = cureFor(model);
  if (
    cure &&
    cure.name !== formulation.name &&
    Math.max(signs.pressureNoise, signs.checkerboard) > SUSPECT.pressure
  ) {
    const measure = trial(model, cure, first);
    if (measure > LOCKING) {
      const message = `${formulation.name} locks: ${at} the body is ${describeExcess(measure)} too stiff, beside ${cure.name} on the same cells. Use ${cure.name}.`;
      return { kind: "locking", measure, instead: cure.name, message };
    }
  }
  if (signs.bending <= SUSPECT.bending || 2 ** model.mesh.dimension * sizeOf(model) > LARGEST_RAISED)
    return undefined;
  const raised = raiseOrder(model);
  const quadratic = cureFor(raised);
  const measure = quadratic ? trial(raised, quadratic, first) : 0;
  if (!quadratic || measure <= SHEAR_LOCKING) return undefined;
  const message = `These cells lock in bending: ${at} the body is ${describeExcess(measure)} too stiff, beside quadratic ones. ${advice(model, quadratic.name)}, or more cells across what bends.`;
  return { kind: "locking", measure, instead: quadratic.name, message };
}

/** How much stiffer a step is than the same with another formulation; 0 if that cannot get there. */
function trial(model: CheckedModel, formulation: Formulation, step: Step): number {
  try {
    const solution = new Solution(poseProblem(model, formulation), {
      tolerance: 1e-5,
      smallestIncrement: step.loadFactor / 8,
    });
    return solution.advance(step.loadFactor).failure ? 0 : excessStiffness(step.work, solution.work());
  } catch (error) {
    if (error instanceof ProblemError) return 0;
    throw error;
  }
}

function share(ratio: number): string {
  return ratio < 1 ? `${Math.round(100 * ratio)}% of` : `${Number(ratio.toPrecision(2))} times`;
}
