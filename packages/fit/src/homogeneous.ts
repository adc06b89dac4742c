// The standard tests of a solid. Direction 1 is pulled, and direction 3 is free of stress.
import { type Material, type PrincipalLaw, response } from "@isochor/materials";
import { diagonal, tensor2 } from "@isochor/tensor";
import { clamp } from "./numbers.ts";

export const MODES = ["uniaxial", "planar", "equibiaxial", "volumetric"] as const;

/** `planar` is pure shear, in which the width is held. In `volumetric` all three stretches are equal. */
export type Mode = (typeof MODES)[number];

/** The tests that a law can be put through. */
export function modesOf({ incompressible }: { readonly incompressible: boolean }): Mode[] {
  return MODES.filter((mode) => mode !== "volumetric" || !incompressible);
}

/** NaN where the law has no such state. */
export interface State {
  /** Nominal. */
  readonly stress: number;
  /** The stretch of the free direction. */
  readonly lateralStretch: number;
}

export function secondStretch(mode: Mode, stretch: number, lateral: number): number {
  return mode === "uniaxial" ? lateral : mode === "planar" ? 1 : stretch;
}

/** At constant volume, the lateral stretch is this power of the stretch. */
export const ISOCHORIC_POWER = { uniaxial: -0.5, planar: -1, equibiaxial: -2, volumetric: 1 };

/** In a uniaxial test, fibres make the two free directions differ; the law is then given their geometric mean. */
export function principalLawOf(material: Material, mode?: Mode): PrincipalLaw {
  const [F, out, stresses] = [tensor2(), response(), new Float64Array(2)];
  return {
    incompressible: material.incompressible,
    stresses(first, second, third) {
      const J = first * second * third;
      const imbalance = (skew: number): number => {
        material.distortional(
          diagonal(first, second * Math.exp(skew), third * Math.exp(-skew), F),
          out,
          0,
          0,
          false,
        );
        return F[4] * out.stress[4] - F[8] * out.stress[8];
      };
      imbalance(mode === "uniaxial" && material.fibres.length > 0 ? rootNear(0, imbalance) : 0);
      stresses[0] = first * out.stress[0] - F[8] * out.stress[8];
      stresses[1] = F[8] * out.stress[8] + J * material.volumetric(J).slope;
      return stresses;
    },
  };
}

/** The state at each stretch, in any order. */
export function statesOf(law: PrincipalLaw, mode: Mode, stretches: readonly number[]): State[] {
  const laterals =
    law.incompressible || mode === "volumetric"
      ? stretches.map((stretch) => isochoricLateral(mode, stretch))
      : freeLaterals(law, mode, stretches);
  return stretches.map((stretch, k) => {
    const lateralStretch = laterals[k];
    const stresses = law.stresses(stretch, secondStretch(mode, stretch, lateralStretch), lateralStretch);
    return { stress: stresses[mode === "volumetric" ? 1 : 0] / stretch, lateralStretch };
  });
}

function isochoricLateral(mode: Mode, stretch: number): number {
  return mode === "uniaxial" ? 1 / Math.sqrt(stretch) : stretch ** ISOCHORIC_POWER[mode];
}

/** In logarithmic strain. */
const LONGEST_STEP = 0.25;
const SHORTEST_STEP = 1e-3;

/** A compressible law may have several lateral stretches, so the one that is reached from rest is followed. */
function freeLaterals(law: PrincipalLaw, mode: Mode, stretches: readonly number[]): number[] {
  const laterals = stretches.map(() => 1);
  const strains = stretches.map(Math.log);
  for (const side of [-1, 1]) {
    const outward = [...strains.keys()].filter((k) => side * strains[k] > 0);
    outward.sort((a, b) => side * (strains[a] - strains[b]));
    let [strain, lateral, rate] = [0, 0, ISOCHORIC_POWER[mode]];
    let step = LONGEST_STEP;
    for (const k of outward) {
      while (strain !== strains[k] && !Number.isNaN(lateral)) {
        const next = clamp(strains[k], strain - step, strain + step);
        const stretch = Math.exp(next);
        const found = rootNear(lateral + rate * (next - strain), (trial) => {
          const third = Math.exp(trial);
          return law.stresses(stretch, secondStretch(mode, stretch, third), third)[1];
        });
        const taken = Math.abs(next - strain);
        // Near a limit such as Gent's, a long step can land beyond it although the path stays within.
        if (Number.isNaN(found) && taken > SHORTEST_STEP) {
          step = taken / 4;
          continue;
        }
        step = Math.min(1.5 * step, LONGEST_STEP);
        if (taken > 1e-6) rate = (found - lateral) / (next - strain);
        [strain, lateral] = [next, found];
      }
      laterals[k] = Math.exp(lateral);
    }
  }
  return laterals;
}

/** Where a function rises through zero, by secants kept within a bracket; NaN if it does not nearby. */
function rootNear(start: number, f: (x: number) => number): number {
  let [x, value] = [start, f(start)];
  let [low, high] = [-Infinity, Infinity];
  let step = value > 0 ? -1e-6 : 1e-6;
  for (let count = 0; count < 80 && !Number.isNaN(value); count++) {
    if (value === 0 || Math.abs(step) < 1e-13) return x + (value === 0 ? 0 : step);
    if (value < 0) low = x;
    else high = x;
    const next = x + step > low && x + step < high ? x + step : (low + high) / 2;
    const reached = f(next);
    if (Number.isNaN(reached)) {
      step /= 2;
      if (Math.abs(step) < 1e-9) break;
      continue;
    }
    const slope = (reached - value) / (next - x);
    step = clamp(slope > 0 ? -reached / slope : -4 * Math.sign(reached) * Math.abs(next - x), -0.2, 0.2);
    [x, value] = [next, reached];
  }
  return NaN;
}
