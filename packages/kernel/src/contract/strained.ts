import { pushForward, rotation, type Tensor2, tensor2 } from "@isochor/tensor";
import { factorsAt } from "../amplitude.ts";
import { type Body, discretise } from "../body.ts";
import { FULL_STRESS, STRESS_ENTRIES, sample } from "../samples.ts";
import { scatter } from "../scatter.ts";
import { Newton } from "../solver/newton.ts";
import { prescribedValues } from "../stage.ts";
import { distortedBox, hold, mismatch, problemOn, type Specimen, side, transform } from "./specimen.ts";

/** A box that is clamped on two sides, then stretched and sheared: a state far from homogeneous. */
class StrainedBox {
  readonly body: Body;
  readonly newton: Newton;
  readonly state: Float64Array;

  constructor(specimen: Specimen) {
    const mesh = distortedBox(specimen, 2);
    const { coordinates, dimension } = mesh;
    const pull = coordinates.map((_, k) => [0.05, 0.1, -0.03][k % dimension]);
    const constraints = [
      ...hold(mesh, side(mesh, "ymin").nodes, new Float64Array(pull.length)),
      ...hold(mesh, side(mesh, "ymax").nodes, pull),
    ];
    this.body = discretise(problemOn(mesh, specimen, constraints));
    this.newton = new Newton(this.body, 0);
    this.state = this.body.unknowns.atRest.slice();
    for (let step = 1; step <= 10; step++) {
      this.moveTo(prescribedValues(this.body, factorsAt(step / 10)));
    }
  }

  /** Solves to round-off. */
  moveTo(targets: Float64Array): void {
    const { failure } = this.newton.equilibrate(this.state, 1, targets);
    if (failure) throw new Error(`The strained box of the contract was not solved: ${failure}.`);
  }

  snapshot(): Record<"displacement" | "reaction" | "stress", Float64Array> {
    const { displacements } = this.body.unknowns;
    return {
      displacement: this.state.slice(0, displacements),
      reaction: this.newton.assembly.residual.slice(0, displacements),
      stress: sample(this.body, this.state).stress,
    };
  }
}

/**
 * How far displacements, reactions and stresses are from simply turning with the body when its
 * supports are carried through 200°. In axisymmetry the only rigid motion is along the axis.
 */
export function rigidMotionError(specimen: Specimen): number {
  const box = new StrainedBox(specimen);
  const { problem, unknowns } = box.body;
  const { coordinates, dimension } = problem.mesh;
  const before = box.snapshot();
  const positions = before.displacement.map((u, k) => u + coordinates[k]);
  const axis = dimension === 3 ? [1 / 3, 2 / 3, 2 / 3] : [0, 0, 1];
  const turn = (share: number): Tensor2 =>
    rotation(axis, problem.analysis === "axisymmetric" ? 0 : 3.5 * share);
  const carried = (share: number): Float64Array =>
    transform(turn(share), positions, dimension).map(
      (x, k) => x - coordinates[k] + (k % dimension === 1 ? 5 * share : 0),
    );

  // The inner fields are the formulation's own, so they are left to follow in small turns.
  for (let step = 1; step <= 14; step++) {
    box.state.set(carried(step / 14));
    box.moveTo(Float64Array.from(unknowns.prescribed, (unknown) => box.state[unknown]));
  }
  const after = box.snapshot();
  return Math.max(
    mismatch(after.displacement, carried(1)),
    mismatch(after.reaction, transform(turn(1), before.reaction, dimension)),
    mismatch(after.stress, turnStresses(turn(1), before.stress)),
  );
}

function turnStresses(Q: Tensor2, stresses: Float64Array): number[] {
  return Array.from({ length: stresses.length / 6 }, (_, point) => {
    const stress = tensor2(FULL_STRESS.map((k) => stresses[6 * point + k]));
    const turned = pushForward(stress, Q);
    return STRESS_ENTRIES.map((k) => turned[k]);
  }).flat();
}

/**
 * The order of Newton's method on the assembled, condensed system: the power of an error that is
 * left after one update, from two sizes of error. An inexact tangent gives 1.
 */
export function newtonOrder(specimen: Specimen): number {
  const { body, newton, state } = new StrainedBox(specimen);
  const { scale, prescribed, displacements } = body.unknowns;
  const errorAfterUpdate = (size: number): number => {
    const disturbed = state.map((x, k) => (prescribed.includes(k) ? x : x + size * scale[k] * scatter(k)));
    const update = newton.direction(disturbed, 1);
    const errors = Array.from(
      { length: displacements },
      (_, k) => disturbed[k] + (update?.[k] ?? 0) - state[k],
    );
    return Math.hypot(...errors);
  };
  return Math.log10(errorAfterUpdate(1e-5) / errorAfterUpdate(1e-6));
}
