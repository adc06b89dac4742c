// The energy w(F, θ) = W(F̃), where F̃ = (θ/J)^(1/n) F has the shape of F and the volume ratio θ. With n = 2 only
// the plane is scaled. The chain rule goes through φ = ln(θ/J)/n, for which ∂F̃/∂φ is the scaled part of F̃.
import { type Material, type Response, response, type Site } from "@isochor/materials";
import {
  addCofactorDerivative,
  addDyad,
  apply4,
  cofactor,
  determinant,
  doubleDot,
  type Tensor2,
  tensor2,
  tensor4,
  transpose4,
} from "@isochor/tensor";

const turned = tensor4();

export class Rescaled {
  /** F̃. */
  readonly F: Tensor2 = tensor2();
  /** The distortional law at F̃. */
  readonly law: Response = response();
  /** (θ/J)^(1/n). */
  factor = 1;
  /** F⁻ᵀ. */
  readonly inverseTranspose: Tensor2 = tensor2();
  /** The tangent's product with ∂F̃/∂φ. */
  readonly stressRate: Tensor2 = tensor2();
  /** ∂w/∂θ, ∂²w/∂θ² and ∂²w/∂θ∂F. */
  slope = 0;
  curvature = 0;
  readonly coupling: Tensor2 = tensor2();
  /** The derivative of the stress by θ, which in a symmetric law is the same. */
  readonly transposed: Tensor2 = tensor2();
  private readonly material: Material;
  private readonly dimension: 2 | 3;
  private readonly given: Tensor2 = tensor2();
  /** ∂F̃/∂φ. */
  private readonly rate: Tensor2 = tensor2();
  /** The derivatives of the stress by φ, and of ∂W/∂φ by F, at constant J. */
  private readonly mixed: Tensor2 = tensor2();
  private readonly reverse: Tensor2 = tensor2();
  /** The first two derivatives of W(F̃) by φ. */
  private first = 0;
  private second = 0;

  constructor(material: Material, dimension: 2 | 3) {
    this.material = material;
    this.dimension = dimension;
  }

  /** Evaluates the law at F̃, as `Material.distortional` does. */
  set(site: Site | undefined, F: Tensor2, theta: number, meanStress = 0, stiffness = 0): void {
    const { dimension: n, law, rate, stressRate, inverseTranspose: inverseT, mixed } = this;
    const J = determinant(F);
    const factor = n === 3 ? Math.cbrt(theta / J) : Math.sqrt(theta / J);
    this.factor = factor;
    this.given.set(F);
    cofactor(F, inverseT);
    for (let k = 0; k < 9; k++) {
      this.F[k] = rate[k] = factor * F[k];
      inverseT[k] /= J;
    }
    if (n === 2) {
      this.F[8] = 1;
      rate[8] = inverseT[8] = 0;
    }
    this.material.distortional(this.F, law, meanStress, stiffness, true, site);
    apply4(law.tangent, rate, stressRate);
    this.first = doubleDot(law.stress, rate);
    this.second = this.first + doubleDot(rate, stressRate);
    this.slope = this.first / (n * theta);
    this.curvature = (this.second / n - this.first) / (n * theta * theta);
    const { reverse } = this;
    const rateOfRows = this.material.unsymmetric
      ? apply4(transpose4(law.tangent, turned), rate, reverse)
      : stressRate;
    for (let k = 0; k < 9; k++) {
      mixed[k] = factor * (law.stress[k] + stressRate[k]);
      reverse[k] = factor * (law.stress[k] + rateOfRows[k]);
      this.coupling[k] = (reverse[k] - (this.second / n) * inverseT[k]) / (n * theta);
      this.transposed[k] = (mixed[k] - (this.second / n) * inverseT[k]) / (n * theta);
    }
  }

  /** Overwrites `out` with the derivatives by F of w + meanStress · J. With n = 2 the 33 stress is the mean stress's alone. */
  differentiate(out: Response, meanStress: number, withTangent: boolean): void {
    const { dimension: n, law, factor, inverseTranspose: inverseT, mixed, given, first, second } = this;
    const J = determinant(given);
    out.energy = law.energy + meanStress * (J - 1);
    for (let k = 0; k < 9; k++)
      out.stress[k] = factor * law.stress[k] + (meanStress * J - first / n) * inverseT[k];
    if (n === 2) out.stress[8] = meanStress * J;
    if (!withTangent) return;
    for (let k = 0; k < 81; k++) out.tangent[k] = factor * factor * law.tangent[k];
    addDyad(out.tangent, mixed, inverseT, -1 / n);
    addDyad(out.tangent, inverseT, this.reverse, -1 / n);
    addDyad(out.tangent, inverseT, inverseT, second / (n * n) + first / n);
    addCofactorDerivative(out.tangent, given, meanStress - first / (n * J));
  }
}
