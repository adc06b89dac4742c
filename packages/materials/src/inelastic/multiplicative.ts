// F = Fe Fp, with a flow that keeps volume (Weber and Anand 1990; Eterovic and Bathe 1990). With Fp frozen, the trial
// Fe is R U. A flow takes dev ln U to an elastic strain E and a stress T. Then τ = R T Rᵀ, and the new Fe is
// J^(1/3) R exp E, which leaves det Fp = 1. All that is remembered lies before R, so no rotation can change it.
import {
  addDyad,
  doubleDot,
  fromSpectral,
  identity,
  inverse,
  multiply,
  multiplyTransposed,
  principalStretches,
  pushForward,
  spectral,
  type Tensor2,
  type Tensor4,
  tensor2,
} from "@isochor/tensor";
import type { History, Memory } from "../types.ts";
import type { Behaviour } from "./behaviour.ts";

/** The memory starts with Fp⁻¹. A flow's own part starts here. */
export const FLOW_MEMORY = 9;

/** A step of a flow rule. Its tensors are deviatoric, and in the principal axes of U. */
export interface Flow {
  /** Its `atRest` is of its own part alone. */
  readonly history: History;
  readonly unsymmetric: boolean;
  /** T and E. */
  readonly stress: Tensor2;
  readonly strain: Tensor2;
  /** Takes the principal values of dev ln U, whose axes are the columns of `axes`. Returns the stored energy, or NaN. */
  update(trial: Float64Array, axes: Tensor2, memory: Memory): number;
  /** The change of T that goes with a change of dev ln U, at the last update. */
  rate(change: Tensor2, out: Tensor2): void;
}

const principal = principalStretches(identity());
const { stretches, material: N, spatial: n } = principal;
const ofStrain = spectral(identity());
const trial = new Float64Array(3);
const [plasticInverse, work, pulled, change, local, column, basis] = Array.from({ length: 7 }, () =>
  tensor2(),
);

export function multiplicative(flow: Flow): Behaviour {
  return {
    history: { ...flow.history, atRest: [...identity(), ...flow.history.atRest] },
    unsymmetric: flow.unsymmetric,
    respond(F, out, withTangent, memory) {
      memory.trial.set(memory.committed);
      for (let k = 0; k < 9; k++) plasticInverse[k] = memory.committed[k];
      principalStretches(multiply(F, plasticInverse, work), principal);
      const mean = Math.log(stretches[0] * stretches[1] * stretches[2]) / 3;
      for (let a = 0; a < 3; a++) trial[a] = Math.log(stretches[a]) - mean;
      out.energy = flow.update(trial, N, memory);
      if (Number.isNaN(out.energy)) return;
      if (trial.some((value, a) => value !== flow.strain[4 * a]))
        storePlasticInverse(flow.strain, memory.trial);
      multiply(inverse(F, work), n, pulled);
      toPiola(flow.stress, out.stress);
      if (withTangent) differentiate(flow, out.tangent);
    },
  };
}

function storePlasticInverse(strain: Tensor2, out: Float64Array): void {
  const { values, vectors } = spectral(strain, ofStrain);
  for (let a = 0; a < 3; a++) values[a] = Math.exp(values[a]);
  fromSpectral(values, vectors, local);
  for (let k = 0; k < 9; k++) local[k] *= Math.exp(-trial[Math.floor(k / 3)]);
  out.set(multiply(plasticInverse, pushForward(local, N, work), local));
}

/** τ F⁻ᵀ, from τ in the deformed principal axes. */
function toPiola(kirchhoff: Tensor2, out: Tensor2): Tensor2 {
  return multiplyTransposed(multiply(n, kirchhoff, work), pulled, out);
}

/** x / sinh x. */
export function overSinh(x: number): number {
  return x === 0 ? 1 : x / Math.sinh(x);
}

/** For each velocity gradient l = n_c ⊗ n_d, dP = (dT + Ω T − T Ω − T lᵀ) F⁻ᵀ, where Ω is the spin of R. */
function differentiate(flow: Flow, tangent: Tensor4): void {
  const T = flow.stress;
  tangent.fill(0);
  for (let c = 0; c < 3; c++) {
    for (let d = 0; d < 3; d++) {
      change.fill(0);
      if (c === d) for (let a = 0; a < 3; a++) change[4 * a] = a === c ? 2 / 3 : -1 / 3;
      else change[3 * c + d] = change[3 * d + c] = overSinh(trial[c] - trial[d]) / 2;
      flow.rate(change, local);
      const spin = c === d ? 0 : stretches[d] / (stretches[c] + stretches[d]);
      for (let a = 0; a < 3; a++) {
        local[3 * c + a] += spin * T[3 * d + a];
        local[3 * d + a] -= spin * T[3 * c + a];
        local[3 * a + d] -= spin * T[3 * a + c];
        local[3 * a + c] += (spin - 1) * T[3 * a + d];
        for (let b = 0; b < 3; b++) basis[3 * a + b] = n[3 * a + c] * pulled[3 * b + d];
      }
      addDyad(tangent, toPiola(local, column), basis, 1);
    }
  }
}

/** Von Mises's measure of a deviatoric tensor. */
export function equivalent(deviator: Tensor2): number {
  return Math.sqrt(1.5 * doubleDot(deviator, deviator));
}
