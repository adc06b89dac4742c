// σ = λ tr(A) I + 2μ A, with A = (b − I)/2, of "Three-dimensional material models". It is objective, but has no energy:
// a cycle of strain can gain work. Its distortional part is σ = μ b + s I, with s = λ (tr b − 3 J^(2/3))/2 − μ J^(2/3).
import { addCofactorDerivative, addDyad, cofactor, determinant, doubleDot, tensor2 } from "@isochor/tensor";
import type { Law } from "../law.ts";
import { type Bulk, bulkConstants, type Lame, type Shear, shearConstants } from "../moduli.ts";

const [H, sizeRate] = [tensor2(), tensor2()];

export const linearCauchy: Law<Shear & Bulk, Lame> = {
  constants: [...shearConstants, ...bulkConstants],
  takesLambda: true,
  alwaysCompressible: "an infinite lambda holds the trace of b, not the volume",
  // This has the law's moduli, and its stress in pure dilatation.
  energy: ({ mu, lambda }) => ({
    formula: "mu/2*(I1 - 3) + (3*lambda/2 + mu)*(0.6*J^(5/3) - J)",
    parameters: { mu, lambda },
  }),
  behaviour: ({ mu, lambda }) => ({
    unsymmetric: true,
    // P = μ J F + s cof F.
    respond(F, out, withTangent) {
      const J = determinant(F);
      const dilated = (1.5 * lambda + mu) * Math.cbrt(J * J);
      const size = (lambda / 2) * doubleDot(F, F) - dilated;
      cofactor(F, H);
      out.energy = 0;
      for (let k = 0; k < 9; k++) out.stress[k] = mu * J * F[k] + size * H[k];
      if (!withTangent) return;
      out.tangent.fill(0);
      for (let k = 0; k < 9; k++) {
        out.tangent[10 * k] = mu * J;
        sizeRate[k] = lambda * F[k] - ((2 / 3) * dilated * H[k]) / J;
      }
      addDyad(out.tangent, F, H, mu);
      addDyad(out.tangent, H, sizeRate, 1);
      addCofactorDerivative(out.tangent, F, size);
    },
  }),
};
