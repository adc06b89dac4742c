// The chain rule for an energy W(λ1, λ2, λ3), with F = Σ λa n_a ⊗ N_a (Ogden 1984). With M_ab = n_a ⊗ N_b,
//   P = Σ Wa M_aa
//   ∂P/∂F = Σ Wab M_aa ⊗ M_bb + Σ over pairs of (flip · S ⊗ S + twist · T ⊗ T)/2
// where S = M_ab + M_ba, T = M_ab − M_ba, flip = (Wa − Wb)/(λa − λb) and twist = (Wa + Wb)/(λa + λb).
import { differentiate, type Expression } from "@isochor/formula";
import { addDyad, determinant, identity, principalStretches, type Tensor2, tensor2 } from "@isochor/tensor";
import { type Distortional, inadmissible, type Response } from "./types.ts";
import { addVolumeTerms } from "./volume-terms.ts";

export const invariantsOfStretches = { I1: "l1^2 + l2^2 + l3^2", I2: "(l1*l2)^2 + (l2*l3)^2 + (l3*l1)^2" };

/** The variables of a law, in terms of the true stretches. */
const definitions = {
  J: "s1*s2*s3",
  l1: "s1*J^(-1/3)",
  l2: "s2*J^(-1/3)",
  l3: "s3*J^(-1/3)",
  ...invariantsOfStretches,
};

/**
 * Below this relative gap, `flip` is replaced by its limit. The quotient's round-off, ε/gap, and the limit's
 * error, gap², are both near 1e-10 here.
 */
const CLOSE = 1e-5;

const principal = principalStretches(identity());
const { stretches, material: N, spatial: n } = principal;
const M = [tensor2(), tensor2(), tensor2()];
const row = tensor2();
const S = tensor2();
const T = tensor2();

export function stretchForm(energy: Expression): Distortional {
  const derivatives = differentiate(energy, { variables: ["s1", "s2", "s3"], definitions });
  const { gradient, hessian } = derivatives;

  return (F: Tensor2, out: Response, meanStress: number, stiffness: number, withTangent: boolean): void => {
    const { stress, tangent } = out;
    const J = determinant(F);
    principalStretches(F, principal);
    out.energy = derivatives.evaluate(stretches, withTangent ? 2 : 1);
    if (!(J > 0 && Number.isFinite(out.energy))) {
      inadmissible(out, withTangent);
      return;
    }
    for (let a = 0; a < 3; a++) setBasis(a, a, M[a]);
    combine(gradient, 0, stress);
    if (withTangent) {
      tangent.fill(0);
      for (let a = 0; a < 3; a++) {
        combine(hessian, 3 * a, row);
        addDyad(tangent, M[a], row, 1);

        const b = (a + 1) % 3;
        const gap = stretches[a] - stretches[b];
        const sum = stretches[a] + stretches[b];
        const flip =
          2 * Math.abs(gap) > CLOSE * sum
            ? (gradient[a] - gradient[b]) / gap
            : (hessian[4 * a] + hessian[4 * b]) / 2 - hessian[3 * a + b];
        setShears(a, b);
        addDyad(tangent, S, S, flip / 2);
        addDyad(tangent, T, T, (gradient[a] + gradient[b]) / sum / 2);
      }
    }
    out.energy += meanStress * (J - 1);
    addVolumeTerms(F, out, meanStress, stiffness, withTangent);
  };
}

/** out = M_ab. */
function setBasis(a: number, b: number, out: Tensor2): void {
  for (let i = 0; i < 9; i += 3) {
    out[i] = n[i + a] * N[b];
    out[i + 1] = n[i + a] * N[3 + b];
    out[i + 2] = n[i + a] * N[6 + b];
  }
}

/** Sets S and T for one pair of directions. */
function setShears(a: number, b: number): void {
  setBasis(a, b, S);
  setBasis(b, a, T);
  for (let i = 0; i < 9; i++) {
    const ab = S[i];
    S[i] = ab + T[i];
    T[i] = ab - T[i];
  }
}

/** out = Σ weights[start + a] M_aa. */
function combine(weights: Float64Array, start: number, out: Tensor2): void {
  for (let i = 0; i < 9; i++) {
    out[i] = weights[start] * M[0][i] + weights[start + 1] * M[1][i] + weights[start + 2] * M[2][i];
  }
}
