// A fit as least squares in coordinates that are free of units.
import { MaterialError, type MaterialSpec, principalLaws } from "@isochor/materials";
import { statesOf } from "./homogeneous.ts";
import type { Box, Residuals } from "./least-squares.ts";
import { clamp, largestMagnitude, rootMeanSquare } from "./numbers.ts";
import type { FitOptions } from "./options.ts";
import { secantModuli, type TestData } from "./test-data.ts";
import type { Unknown, Unknowns } from "./unknowns.ts";

type Law = ReturnType<ReturnType<typeof principalLaws>>;

/** What stands for a law whose constants make no sense. */
const NO_LAW: Law = { incompressible: true, shearModulus: NaN, stresses: () => Float64Array.of(NaN, NaN) };
/** How far a positive constant may stray from its scale, as Gent's limit does on data that never stiffen. */
const REACH = 1e9;

export class Problem implements Box {
  readonly unknowns: readonly Unknown[];
  /** For each unknown, whether it is a modulus: one of a set in which the stress is linear. */
  readonly linear: readonly boolean[];
  readonly least: readonly number[];
  readonly most: readonly number[];
  /** A typical secant shear modulus of the data. */
  readonly modulus: number;
  /** A solid needs a positive shear modulus, which the best fit of a polynomial may lack. It is held above this. */
  readonly leastModulus: number;
  readonly volume: Unknowns["volume"];
  readonly specOf: Unknowns["specOf"];
  private readonly compile = principalLaws();
  private readonly relative: boolean;

  constructor({ unknowns, volume, specOf }: Unknowns, { tests, residuals }: FitOptions) {
    const moduli = secantModuli(tests);
    this.modulus = moduli[moduli.length >> 1];
    this.leastModulus = moduli[moduli.length >> 3] / 100;
    this.unknowns = unknowns;
    this.volume = volume;
    this.specOf = specOf;
    this.relative = residuals === "relative";
    this.linear = this.findModuli();
    const limit = (value: number, k: number): number =>
      this.coordinate(
        unknowns[k].positive ? clamp(value, this.scale(k) / REACH, this.scale(k) * REACH) : value,
        k,
      );
    this.least = unknowns.map(({ least }, k) => limit(least, k));
    this.most = unknowns.map(({ most }, k) => limit(most, k));
  }

  /** Moduli are measured by the data's, and other positive constants by their logarithms. */
  coordinate(value: number, k: number): number {
    return this.isLogarithmic(k) ? Math.log(value / this.scale(k)) : value / this.scale(k);
  }

  valuesAt(x: readonly number[]): number[] {
    return x.map((value, k) => this.scale(k) * (this.isLogarithmic(k) ? Math.exp(value) : value));
  }

  lawOf(spec: MaterialSpec): Law {
    try {
      return this.compile(spec);
    } catch (error) {
      if (error instanceof MaterialError) return NO_LAW;
      throw error;
    }
  }

  lawAt(x: readonly number[]): Law {
    return this.lawOf(this.specOf(this.valuesAt(x)));
  }

  /** For each row, what turns its error of stress into a residual. The stresses themselves then have length 1. */
  weightsOf(tests: readonly TestData[]): number[][] {
    const weights = tests.map(({ stress }) => {
      const peak = largestMagnitude(stress);
      // A row at no stress has no relative error, and one near it would outweigh the rest.
      return stress.map((value) =>
        !this.relative ? 1 : value && 1 / Math.max(Math.abs(value), peak / 1000),
      );
    });
    const weighted = tests.flatMap(({ stress }, t) => stress.map((value, k) => value * weights[t][k]));
    const length = rootMeanSquare(weighted) * Math.sqrt(weighted.length);
    return weights.map((row) => row.map((weight) => weight / length));
  }

  /** The last of them is the shortfall of the shear modulus. */
  residualsOf(tests: readonly TestData[], atConstantVolume = false): Residuals {
    const weights = this.weightsOf(tests);
    const strains = tests.flatMap(({ stretch }) => stretch.map(Math.log));
    const strainWeight = 1 / (rootMeanSquare(strains) * Math.sqrt(strains.length));
    return (x) => {
      const law = atConstantVolume ? { ...this.lawAt(x), incompressible: true } : this.lawAt(x);
      const residuals: number[] = [];
      for (const [t, { mode, stretch, stress, lateralStretch }] of tests.entries()) {
        const states = statesOf(law, mode, stretch);
        for (let k = 0; k < states.length; k++) {
          residuals.push((states[k].stress - stress[k]) * weights[t][k]);
          if (lateralStretch)
            residuals.push(
              law.incompressible ? 0 : strainWeight * Math.log(states[k].lateralStretch / lateralStretch[k]),
            );
        }
      }
      residuals.push(Math.max(0, 1 - law.shearModulus / this.leastModulus));
      return residuals;
    };
  }

  private scale(k: number): number {
    return this.linear[k] || this.unknowns[k].constant.kind === "bulk" ? this.modulus : 1;
  }

  private isLogarithmic(k: number): boolean {
    return this.unknowns[k].positive && !this.linear[k];
  }

  /** Found by trial at one state, so that a user's formula needs no declaration. */
  private findModuli(): boolean[] {
    const { unknowns } = this;
    const base = unknowns.map(
      ({ initial, constant }, k) =>
        initial || (constant.name === "nu" ? 0.1 : constant.kind === "bulk" ? this.modulus : 1.3 + 0.17 * k),
    );
    const chosen: number[] = [];
    for (const [k, { constant }] of unknowns.entries()) {
      const [low, middle, high] = [1, 2, 3].map((factor) => {
        const values = base.map((value, j) => (j === k || chosen.includes(j) ? factor * value : value));
        return this.lawOf(this.specOf(values)).stresses(1.25, 1, 0.8)[0];
      });
      const change = Math.abs(high - low);
      const alone = this.lawOf(this.specOf(base.with(k, 2 * base[k]))).stresses(1.25, 1, 0.8)[0] - low;
      if (
        !constant.ofVolume &&
        alone !== 0 &&
        Math.abs(low - 2 * middle + high) < 1e-9 * Math.min(change, 1e5 * Math.abs(alone))
      )
        chosen.push(k);
    }
    return unknowns.map((_, k) => chosen.includes(k));
  }
}
