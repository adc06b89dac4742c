import { type Derivatives, differentiate, type Expression } from "@isochor/formula";
import { type Equation, findRoot } from "./root.ts";
import type { Dilatation, Volumetric } from "./types.ts";

/** How a material resists a change of volume. */
export interface Volume {
  /** Sets `out` to U(J). */
  evaluate(J: number, out: Volumetric): Volumetric;
  dilatation(meanStress: number): Dilatation;
}

export const fixedVolume: Volume = {
  evaluate(_, out) {
    out.energy = 0;
    out.slope = NaN;
    out.curvature = Infinity;
    return out;
  },
  dilatation: () => undilated,
};

const undilated: Dilatation = { volumeRatio: 1, compliance: 0 };

/** The ratio between the values of J at which convexity is sampled, and the range that they cover. */
const SAMPLING = 1.02;
const RANGE = 1e3;

/** An energy U(J), measured from its value at rest. */
export class ElasticVolume implements Volume {
  private readonly derivatives: Derivatives;
  private readonly argument = Float64Array.of(1);
  private readonly restEnergy: number;
  private readonly modulus: number;
  /** Bounds on the convex branch through J = 1, which keep a Newton step from leaping to another. Found on first use. */
  private low = NaN;
  private high = NaN;
  private readonly trial: Volumetric = { energy: 0, slope: 0, curvature: 0 };
  private readonly found: Dilatation = { volumeRatio: NaN, compliance: NaN };
  private readonly balance: Equation & { meanStress: number } = {
    meanStress: NaN,
    value: NaN,
    slope: NaN,
    evaluate: (J) => {
      const { slope, curvature } = this.evaluate(J, this.trial);
      this.balance.value = curvature > 0 ? slope - this.balance.meanStress : NaN;
      this.balance.slope = curvature;
    },
  };

  constructor(energy: Expression) {
    this.derivatives = differentiate(energy, { variables: ["J"] });
    this.restEnergy = this.derivatives.evaluate(this.argument);
    this.modulus = this.derivatives.hessian[0];
  }

  evaluate(J: number, out: Volumetric): Volumetric {
    const { derivatives, argument } = this;
    argument[0] = J;
    const energy = derivatives.evaluate(argument) - this.restEnergy;
    const admissible = J > 0 && Number.isFinite(energy);
    out.energy = admissible ? energy : NaN;
    out.slope = admissible ? derivatives.gradient[0] : NaN;
    out.curvature = admissible ? derivatives.hessian[0] : NaN;
    return out;
  }

  dilatation(meanStress: number): Dilatation {
    if (Number.isNaN(this.low)) {
      this.low = this.firstNonConvex(1 / SAMPLING) ?? 0;
      this.high = this.firstNonConvex(SAMPLING) ?? Infinity;
    }
    const { balance, found, low, high } = this;
    if (meanStress === balance.meanStress) return found;
    balance.meanStress = meanStress;
    // The first start is exact for the quadratic law.
    let J = findRoot(balance, 1 + meanStress / this.modulus, low, high);
    if (Number.isNaN(J)) J = findRoot(balance, 1, low, high);
    // One more Newton step is free, and a stiff material turns the last digits of J into pressure.
    found.volumeRatio = J - balance.value / balance.slope;
    found.compliance = Number.isNaN(J) ? NaN : 1 / balance.slope;
    return found;
  }

  private firstNonConvex(ratio: number): number | undefined {
    for (let J = ratio; J < RANGE && J > 1 / RANGE; J *= ratio) {
      if (!(this.evaluate(J, this.trial).curvature > 0)) return J;
    }
    return undefined;
  }
}
