// The chain rule for an energy W(Ī1, Ī2, J).
//
// It is first restated as w(i1, i2, J) in the plain invariants i1 = F : F and i2 = H : H, where H = cof F,
// Ī1 = J^(−2/3) i1 and Ī2 = J^(−4/3) i2. Their derivatives by F are polynomials (Malkus and Fuller 1981):
//   ∂i1 = 2F              ∂²i1 = 2 δik δjl
//   ∂i2 = G = 2(i1 F − b F)   ∂²i2 = 2(F ⊗ F + ε ε H + i1 δik δjl − δik C_jl − b_ik δjl)
//   ∂J = H                ∂²J = ε ε F
// where ε ε X stands for ε_ikm ε_jln X_mn.
import { differentiate, type Expression, namesIn } from "@isochor/formula";
import {
  addCofactorDerivative,
  addDyad,
  cofactor,
  leftCauchyGreen,
  multiply,
  rightCauchyGreen,
  type Tensor2,
  type Tensor4,
  tensor2,
} from "@isochor/tensor";
import { type Distortional, inadmissible, type Response } from "./types.ts";

const state = new Float64Array(3);
const H = tensor2();
const G = tensor2();
const b = tensor2();
const C = tensor2();
const work = tensor2();
/** The tangent's dyads are alongF ⊗ F + alongH ⊗ H + alongG ⊗ G. */
const alongF = tensor2();
const alongH = tensor2();
const alongG = tensor2();

export function invariantForm(energy: Expression): Distortional {
  const derivatives = differentiate(energy, { variables: ["I1", "I2", "J"] });
  const { gradient, hessian } = derivatives;
  const usesI2 = namesIn(energy).has("I2");

  return (F: Tensor2, out: Response, meanStress: number, stiffness: number, withTangent: boolean): void => {
    const { stress, tangent } = out;
    cofactor(F, H);
    const J = F[0] * H[0] + F[1] * H[1] + F[2] * H[2];
    const overJ = 1 / J;
    const scale1 = Math.cbrt(J) * overJ;
    const scale2 = scale1 * scale1;
    const i1 = square(F);
    // Neither invariant can be below 3. Round-off must not say otherwise to a law such as (I1 − 3)^2.5.
    const I1 = Math.max(scale1 * i1, 3);
    const I2 = usesI2 ? Math.max(scale2 * square(H), 3) : 3;
    state[0] = I1;
    state[1] = I2;
    state[2] = J;
    const W = derivatives.evaluate(state, withTangent ? 2 : 1);
    if (!(J > 0 && Number.isFinite(W))) {
      inadmissible(out, withTangent);
      return;
    }
    out.energy = W + meanStress * (J - 1);

    const W1 = gradient[0];
    const W2 = gradient[1];
    const I1byJ = (-2 / 3) * I1 * overJ;
    const I2byJ = (-4 / 3) * I2 * overJ;
    const w1 = W1 * scale1;
    const w2 = W2 * scale2;
    const wJ = W1 * I1byJ + W2 * I2byJ + gradient[2] + meanStress;
    for (let i = 0; i < 9; i++) stress[i] = 2 * w1 * F[i] + wJ * H[i];
    if (usesI2) {
      multiply(leftCauchyGreen(F, b), F, G);
      for (let i = 0; i < 9; i++) {
        G[i] = 2 * (i1 * F[i] - G[i]);
        stress[i] += w2 * G[i];
      }
    }
    if (!withTangent) return;

    // The rates of W1, W2 and WJ as J changes at fixed i1 and i2.
    const W1byJ = hessian[0] * I1byJ + hessian[1] * I2byJ + hessian[2];
    const W2byJ = hessian[3] * I1byJ + hessian[4] * I2byJ + hessian[5];
    const WJbyJ = hessian[6] * I1byJ + hessian[7] * I2byJ + hessian[8];
    const w11 = hessian[0] * scale2;
    const w1J = scale1 * (W1byJ - (2 / 3) * W1 * overJ);
    const wJJ =
      (W1byJ - (5 / 3) * W1 * overJ) * I1byJ + (W2byJ - (7 / 3) * W2 * overJ) * I2byJ + WJbyJ + stiffness;
    for (let i = 0; i < 9; i++) {
      alongF[i] = (4 * w11 + 2 * w2) * F[i] + 2 * w1J * H[i];
      alongH[i] = 2 * w1J * F[i] + wJJ * H[i];
    }
    if (usesI2) {
      const w12 = hessian[1] * scale1 * scale2;
      const w22 = hessian[4] * scale2 * scale2;
      const w2J = scale2 * (W2byJ - (4 / 3) * W2 * overJ);
      for (let i = 0; i < 9; i++) {
        alongF[i] += 2 * w12 * G[i];
        alongH[i] += w2J * G[i];
        alongG[i] = 2 * w12 * F[i] + w2J * H[i] + w22 * G[i];
      }
    }
    setDyads(tangent, F);
    const diagonal = 2 * (w1 + w2 * i1);
    for (let at = 0; at < 81; at += 10) tangent[at] += diagonal;
    if (!usesI2) {
      addCofactorDerivative(tangent, F, wJ);
      return;
    }
    addDyad(tangent, alongG, G, 1);
    for (let i = 0; i < 9; i++) work[i] = wJ * F[i] + 2 * w2 * H[i];
    addCofactorDerivative(tangent, work, 1);
    rightCauchyGreen(F, C);
    addCauchyGreenTerms(tangent, -2 * w2);
  };
}

/** A : A, unrolled. */
// biome-ignore format: three rows
function square(a: Tensor2): number {
  return (a[0] * a[0] + a[1] * a[1] + a[2] * a[2])
       + (a[3] * a[3] + a[4] * a[4] + a[5] * a[5])
       + (a[6] * a[6] + a[7] * a[7] + a[8] * a[8]);
}

/** A = alongF ⊗ F + alongH ⊗ H, in one pass. */
function setDyads(A: Tensor4, F: Tensor2): void {
  // biome-ignore format: one row
  const f0 = F[0], f1 = F[1], f2 = F[2], f3 = F[3], f4 = F[4], f5 = F[5], f6 = F[6], f7 = F[7], f8 = F[8];
  // biome-ignore format: one row
  const h0 = H[0], h1 = H[1], h2 = H[2], h3 = H[3], h4 = H[4], h5 = H[5], h6 = H[6], h7 = H[7], h8 = H[8];
  for (let i = 0, at = 0; i < 9; i++, at += 9) {
    const x = alongF[i];
    const y = alongH[i];
    A[at] = x * f0 + y * h0;
    A[at + 1] = x * f1 + y * h1;
    A[at + 2] = x * f2 + y * h2;
    A[at + 3] = x * f3 + y * h3;
    A[at + 4] = x * f4 + y * h4;
    A[at + 5] = x * f5 + y * h5;
    A[at + 6] = x * f6 + y * h6;
    A[at + 7] = x * f7 + y * h7;
    A[at + 8] = x * f8 + y * h8;
  }
}

/** A_ijkl += factor · (δik C_jl + b_ik δjl). */
function addCauchyGreenTerms(A: Tensor4, factor: number): void {
  for (let m = 0; m < 3; m++) {
    for (let n = 0; n < 3; n++) {
      const right = factor * C[3 * m + n];
      const jl = 9 * m + n;
      A[jl] += right;
      A[jl + 30] += right;
      A[jl + 60] += right;
      const left = factor * b[3 * m + n];
      const ik = 27 * m + 3 * n;
      A[ik] += left;
      A[ik + 10] += left;
      A[ik + 20] += left;
    }
  }
}
