// Leonov's flow, dCp/dt = (G/η) (C̃ − tr B̃e Cp/3), with T = G dev B̃e. Backward Euler, scaled to keep det Cp = 1, has
// a closed form in k = G Δt/η (Shutov, Landgraf and Ihlemann 2013): B̃e⁻¹ is proportional to its trial value plus k I.
// That leaves one equation in k, since η depends on the stress and the plastic strain that k gives.
import { doubleDot, type Tensor2, tensor2 } from "@isochor/tensor";
import { type Equation, findRoot } from "../root.ts";
import type { History, Memory } from "../types.ts";
import { equivalent, FLOW_MEMORY, type Flow, overSinh } from "./multiplicative.ts";
import type { Viscosity } from "./viscosities.ts";

const [PLASTIC_STRAIN, DISSIPATION, PRESSURE] = [0, 1, 2].map((k) => FLOW_MEMORY + k);
/** A smaller k changes no digit. */
const FROZEN = 1e-16;
const ROUND_OFF = 1e-13;

export class LeonovFlow implements Flow, Equation {
  readonly history: History;
  readonly unsymmetric = true;
  readonly stress = tensor2();
  readonly strain = tensor2();
  value = NaN;
  slope = NaN;

  private readonly G: number;
  private readonly viscosity: Viscosity;
  private memory!: Memory;
  private trial!: Float64Array;
  // At the k last tried: the principal values of B̃e, and the share of each trial strain's change that they keep.
  private k = 0;
  private readonly b = new Float64Array(3);
  private readonly kept = new Float64Array(3);
  private size = 0;
  /** The derivatives of T by k, and of the equation by von Mises's stress over that stress. */
  private readonly byK = tensor2();
  private bySize = 0;
  private readonly logs = new Float64Array(3);

  constructor(G: number, viscosity: Viscosity, feelsPressure: boolean) {
    this.G = G;
    this.viscosity = viscosity;
    this.history = {
      atRest: [0, 0, 0],
      rateDependent: true,
      ...(feelsPressure && { pressureAt: PRESSURE }),
      variables: {
        plasticStrain: (values) => [values[PLASTIC_STRAIN]],
        dissipation: (values) => [values[DISSIPATION]],
      },
    };
  }

  update(trial: Float64Array, _: Tensor2, memory: Memory): number {
    const { G, b } = this;
    this.trial = trial;
    this.memory = memory;
    this.relax(0);
    const { log } = this.viscosity(this.size, memory.committed[PLASTIC_STRAIN], memory.committed[PRESSURE]);
    const explicit = memory.timeStep > 0 ? G * memory.timeStep * Math.exp(-log) : 0;
    if (explicit > FROZEN) {
      if (Number.isNaN(findRoot(this, Math.min(explicit, 1)))) return NaN;
      const growth = (this.k * this.size) / (3 * G);
      memory.trial[PLASTIC_STRAIN] += growth;
      memory.trial[DISSIPATION] += growth * this.size;
    }
    return (G * (b[0] + b[1] + b[2] - 3)) / 2;
  }

  /** ln(k η / (G Δt)). */
  evaluate(k: number): void {
    const { G, logs, trial } = this;
    const { committed, timeStep } = this.memory;
    this.relax(k);
    const { size } = this;
    const plasticStrain = committed[PLASTIC_STRAIN] + (k * size) / (3 * G);
    const { log, byStress, byStrain } = this.viscosity(size, plasticStrain, committed[PRESSURE]);
    for (let a = 0; a < 3; a++) logs[a] = -Math.exp(2 * trial[a]) * this.kept[a];
    this.stressChange(this.byK);
    this.bySize = size > 0 ? (1.5 * (byStress + (byStrain * k) / (3 * G))) / size : 0;
    this.slope = 1 / k + (byStrain * size) / (3 * G) + this.bySize * doubleDot(this.stress, this.byK);
    // A viscosity that overflows still says on which side the root lies.
    const value = Math.min(Math.log(k / (G * timeStep)) + log, Number.MAX_VALUE);
    this.value = Math.abs(value) < ROUND_OFF ? 0 : value;
  }

  rate(change: Tensor2, out: Tensor2): void {
    const { G, b, kept, logs, trial } = this;
    for (let a = 0; a < 3; a++) logs[a] = 2 * kept[a] * change[4 * a];
    this.stressChange(out);
    const further = this.k > 0 ? (-this.bySize * doubleDot(this.stress, out)) / this.slope : 0;
    for (let a = 0; a < 3; a++) {
      const c = (a + 1) % 3;
      // (T_a − T_c)/(trial_a − trial_c), in a form that holds where they meet.
      const shear = (2 * G * Math.sqrt(b[a] * b[c] * kept[a] * kept[c])) / overSinh(trial[a] - trial[c]);
      out[3 * a + c] = out[3 * c + a] = shear * change[3 * a + c];
      if (further !== 0) out[4 * a] += further * this.byK[4 * a];
    }
  }

  private relax(k: number): void {
    const { G, b, kept, strain, stress, trial } = this;
    this.k = k;
    for (let a = 0; a < 3; a++) kept[a] = 1 / (1 + k * Math.exp(2 * trial[a]));
    const mean = Math.log(kept[0] * kept[1] * kept[2]) / 3;
    for (let a = 0; a < 3; a++) {
      strain[4 * a] = trial[a] + (Math.log(kept[a]) - mean) / 2;
      b[a] = Math.exp(2 * strain[4 * a]);
    }
    for (let a = 0; a < 3; a++) stress[4 * a] = G * (b[a] - (b[0] + b[1] + b[2]) / 3);
    this.size = equivalent(stress);
  }

  /** The change of T, from those of ln b in `logs`, before they are scaled to keep volume. */
  private stressChange(out: Tensor2): void {
    const { G, b, logs } = this;
    const mean = (logs[0] + logs[1] + logs[2]) / 3;
    for (let a = 0; a < 3; a++) logs[a] = b[a] * (logs[a] - mean);
    out.fill(0);
    for (let a = 0; a < 3; a++) out[4 * a] = G * (logs[a] - (logs[0] + logs[1] + logs[2]) / 3);
  }
}
