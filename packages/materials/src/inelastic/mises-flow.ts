// The return map of von Mises plasticity in logarithmic strain, with T = 2μ E. The back stress B follows Armstrong and
// Frederick (1966), integrated exactly along the step's direction of flow: with ω = exp(−γ Δp) and η = T_trial − ω B,
//   |η| − 3μ Δp − C (1 − ω)/γ = yield(p + Δp) + overstress(Δp/Δt)
// in von Mises's measure. That is one equation in the growth Δp of the equivalent plastic strain.
import { diagonal, doubleDot, pushForward, type Tensor2, tensor2, transpose } from "@isochor/tensor";
import { type Equation, findRoot } from "../root.ts";
import type { History, Memory } from "../types.ts";
import type { Hardening } from "./hardening.ts";
import { equivalent, FLOW_MEMORY, type Flow } from "./multiplicative.ts";

export interface Kinematic {
  readonly C: number;
  readonly gamma?: number;
}

/** Perzyna (1966): dp/dt = fluidity · (overstress / first yield stress)^exponent. */
export interface Viscous {
  readonly fluidity: number;
  readonly exponent: number;
}

const [PLASTIC_STRAIN, DISSIPATION, BACK_STRESS] = [0, 1, 2].map((k) => FLOW_MEMORY + k);
/** A state this near the yield surface is elastic, so that the first tangent after a reversal is. */
const ON_SURFACE = 1e-10;
const ROUND_OFF = 1e-14;

export class MisesFlow implements Flow, Equation {
  readonly history: History;
  readonly unsymmetric: boolean;
  readonly stress = tensor2();
  readonly strain = tensor2();
  value = NaN;
  slope = NaN;

  private readonly mu: number;
  private readonly hardening: Hardening;
  private readonly C: number;
  private readonly gamma: number;
  private readonly viscous?: Viscous;
  private readonly firstYield: number;

  // Of the step in hand: p and B at its start, and the Δp of an overstress equal to the first yield stress.
  private start = 0;
  private readonly back = tensor2();
  private pace = 0;
  // At the Δp last tried: ω, C (1 − ω)/γ, |η|, η/|η|, and the yield stress with the overstress.
  private growth = 0;
  private fading = 1;
  private shift = 0;
  private size = 0;
  private readonly direction = tensor2();
  private resistance = 0;
  private readonly work = tensor2();

  constructor(mu: number, hardening: Hardening, kinematic?: Kinematic, viscous?: Viscous) {
    this.mu = mu;
    this.hardening = hardening;
    this.C = kinematic?.C ?? 0;
    this.gamma = kinematic?.gamma ?? 0;
    this.viscous = viscous;
    this.firstYield = hardening(0).stress;
    this.unsymmetric = kinematic !== undefined;
    this.history = {
      atRest: Array(kinematic ? 11 : 2).fill(0),
      rateDependent: viscous !== undefined,
      variables: {
        plasticStrain: (values) => [values[PLASTIC_STRAIN]],
        ...(kinematic && { backStress: (values) => [0, 4, 8, 1, 5, 2].map((k) => values[BACK_STRESS + k]) }),
        dissipation: (values) => [values[DISSIPATION]],
      },
    };
  }

  update(trial: Float64Array, axes: Tensor2, memory: Memory): number {
    const { mu, C, stress, strain, back, work, viscous } = this;
    diagonal(trial[0], trial[1], trial[2], strain);
    this.start = memory.committed[PLASTIC_STRAIN];
    if (C > 0) {
      for (let k = 0; k < 9; k++) stress[k] = memory.committed[BACK_STRESS + k];
      pushForward(stress, transpose(axes, work), back);
    }
    this.pace = viscous ? viscous.fluidity * memory.timeStep : Infinity;
    this.evaluate(0);
    const [excess, before] = [-this.value, this.resistance];
    if (Number.isNaN(excess)) return NaN;
    const guess = Math.min(
      excess / (3 * mu),
      this.pace * (excess / this.firstYield) ** (viscous?.exponent ?? 1),
    );
    let held = equivalent(back);
    if (excess > ON_SURFACE * before && guess > 0) {
      if (Number.isNaN(findRoot(this, guess))) return NaN;
      held = this.flow(axes, memory.trial, before, held);
    }
    for (let k = 0; k < 9; k++) stress[k] = 2 * mu * strain[k];
    return mu * doubleDot(strain, strain) + (C > 0 ? held ** 2 / (2 * C) : 0);
  }

  evaluate(growth: number): void {
    const { mu, C, gamma, back, direction, viscous } = this;
    this.growth = growth;
    this.fading = Math.exp(-gamma * growth);
    this.shift = gamma > 0 ? (-C * Math.expm1(-gamma * growth)) / gamma : C * growth;
    for (let k = 0; k < 9; k++) direction[k] = 2 * mu * this.strain[k] - this.fading * back[k];
    this.size = equivalent(direction);
    for (let k = 0; k < 9; k++) direction[k] /= this.size;
    const { stress, slope } = this.hardening(this.start + growth);
    this.resistance = stress > 0 ? stress : NaN;
    this.slope = 3 * mu + slope + this.fading * (C - 1.5 * gamma * doubleDot(direction, back));
    if (viscous && growth > 0) {
      const overstress = this.firstYield * (growth / this.pace) ** (1 / viscous.exponent);
      this.resistance += overstress;
      this.slope += overstress / (viscous.exponent * growth);
    }
    const value = 3 * mu * growth + this.shift + this.resistance - this.size;
    this.value = Math.abs(value) < ROUND_OFF * this.size ? 0 : value;
  }

  rate(change: Tensor2, out: Tensor2): void {
    const { mu, growth, direction, back, work } = this;
    for (let k = 0; k < 9; k++) out[k] = 2 * mu * change[k];
    if (growth === 0) return;
    const further = (1.5 * doubleDot(direction, out)) / this.slope;
    for (let k = 0; k < 9; k++) work[k] = out[k] + this.gamma * this.fading * further * back[k];
    const along = 1.5 * doubleDot(direction, work);
    for (let k = 0; k < 9; k++)
      out[k] -= 3 * mu * (further * direction[k] + (growth * (work[k] - along * direction[k])) / this.size);
  }

  /** Takes the step that was last evaluated, from this yield stress and size of B. Returns B's new size. */
  private flow(axes: Tensor2, trial: Float64Array, yieldStress: number, held: number): number {
    const { C, growth, direction, work } = this;
    for (let k = 0; k < 9; k++) {
      this.strain[k] -= 1.5 * growth * direction[k];
      work[k] = this.fading * this.back[k] + this.shift * direction[k];
    }
    const now = equivalent(work);
    const reached = this.hardening(this.start + growth).stress;
    const recalled = C > 0 ? (this.gamma * (held ** 2 + now ** 2)) / (2 * C) : 0;
    trial[PLASTIC_STRAIN] += growth;
    trial[DISSIPATION] += growth * (this.resistance + (yieldStress - reached) / 2 + recalled);
    if (C > 0) trial.set(pushForward(work, axes, this.stress), BACK_STRESS);
    return now;
  }
}
