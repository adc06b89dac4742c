// The chain rule for an energy in the invariants of fibres. It is restated in plain invariants q(F), and then
//   P = Σ w_k ∂q_k,  ∂P/∂F = Σ w_kl ∂q_k ⊗ ∂q_l + Σ w_k ∂²q_k.
// With a = FA and c = CA, every q but J is a sum of a · a or of c · c over some directions A.
import { differentiate, type Expression, namesIn } from "@isochor/formula";
import {
  addDyad,
  cofactor,
  determinant,
  identity,
  type Tensor2,
  type Tensor4,
  tensor2,
} from "@isochor/tensor";
import { type Distortional, inadmissible } from "./types.ts";
import { addVolumeTerms } from "./volume-terms.ts";

const AXES = identity();

/** Σ a · a or Σ c · c, over the three axes or over one family. */
interface Invariant {
  readonly name: string;
  readonly ofC: boolean;
  readonly family?: number;
  /** The variables of a law that need it. */
  readonly serves: readonly string[];
}

const INVARIANTS: readonly Invariant[] = [
  { name: "traceC", ofC: false, serves: ["I1", "I2"] },
  { name: "traceCC", ofC: true, serves: ["I2"] },
  ...[4, 5, 6, 7].map((k) => ({ name: `i${k}`, ofC: k % 2 === 1, family: k < 6 ? 0 : 1, serves: [`I${k}`] })),
];

const definitions = {
  I1: "traceC * J^(-2/3)",
  I2: "(traceC^2 - traceCC)/2 * J^(-4/3)",
  I4: "i4 * J^(-2/3)",
  I5: "i5 * J^(-4/3)",
  I6: "i6 * J^(-2/3)",
  I7: "i7 * J^(-4/3)",
};

const [A, a, c] = [0, 1, 2].map(() => new Float64Array(3));
const row = tensor2();

/** `uniform` holds the directions for a site that has none of its own. */
export function fibreForm(energy: Expression, uniform: Float64Array): Distortional {
  const names = namesIn(energy);
  const used = INVARIANTS.filter(({ serves }) => serves.some((name) => names.has(name)));
  const variables = [...used.map(({ name }) => name), "J"];
  const derivatives = differentiate(energy, { variables, definitions });
  const { gradient, hessian } = derivatives;
  const count = variables.length;
  const values = new Float64Array(count);
  const rates = variables.map(() => tensor2());

  return (F, out, meanStress, stiffness, withTangent, site) => {
    const fibres = site?.fibres ?? uniform;
    const J = determinant(F);
    for (let k = 0; k < used.length; k++) values[k] = measure(used[k], F, fibres, rates[k]);
    values[count - 1] = J;
    cofactor(F, rates[count - 1]);
    const W = derivatives.evaluate(values, withTangent ? 2 : 1);
    if (!(J > 0 && Number.isFinite(W))) {
      inadmissible(out, withTangent);
      return;
    }
    out.energy = W + meanStress * (J - 1);
    combine(gradient, 0, rates, used.length, out.stress);
    if (withTangent) {
      out.tangent.fill(0);
      for (let k = 0; k < count; k++)
        addDyad(out.tangent, rates[k], combine(hessian, k * count, rates, count, row), 1);
      for (let k = 0; k < used.length; k++) addCurvature(used[k], F, fibres, gradient[k], out.tangent);
    }
    addVolumeTerms(F, out, meanStress + gradient[count - 1], stiffness, withTangent);
  };
}

function combine(
  weights: Float64Array,
  first: number,
  rates: Tensor2[],
  count: number,
  out: Tensor2,
): Tensor2 {
  out.fill(0);
  for (let k = 0; k < count; k++) for (let i = 0; i < 9; i++) out[i] += weights[first + k] * rates[k][i];
  return out;
}

/** Sets A, a and c for an invariant's nth direction. Returns false if it has no more. */
function enter({ family }: Invariant, n: number, F: Tensor2, fibres: Float64Array): boolean {
  if (n >= (family === undefined ? 3 : 1)) return false;
  for (let i = 0; i < 3; i++) A[i] = family === undefined ? AXES[3 * n + i] : fibres[3 * family + i];
  for (let i = 0; i < 3; i++) a[i] = F[3 * i] * A[0] + F[3 * i + 1] * A[1] + F[3 * i + 2] * A[2];
  for (let j = 0; j < 3; j++) c[j] = a[0] * F[j] + a[1] * F[3 + j] + a[2] * F[6 + j];
  return true;
}

/** Returns the invariant, and writes its derivative by F: 2 a ⊗ A, or 2 (a ⊗ c + Fc ⊗ A). */
function measure(invariant: Invariant, F: Tensor2, fibres: Float64Array, rate: Tensor2): number {
  let value = 0;
  rate.fill(0);
  for (let n = 0; enter(invariant, n, F, fibres); n++) {
    for (let i = 0; i < 3; i++) {
      const Fc = F[3 * i] * c[0] + F[3 * i + 1] * c[1] + F[3 * i + 2] * c[2];
      value += invariant.ofC ? c[i] * c[i] : a[i] * a[i];
      for (let j = 0; j < 3; j++)
        rate[3 * i + j] += 2 * (invariant.ofC ? a[i] * c[j] + Fc * A[j] : a[i] * A[j]);
    }
  }
  return value;
}

/** Adds the second derivative: 2 δik Aj Al, or 2 δik (cj Al + Aj cl) + 2 Σ ∂cm ⊗ ∂cm. */
function addCurvature(
  invariant: Invariant,
  F: Tensor2,
  fibres: Float64Array,
  weight: number,
  out: Tensor4,
): void {
  for (let n = 0; enter(invariant, n, F, fibres); n++) {
    for (let j = 0; j < 3; j++) {
      for (let l = 0; l < 3; l++) {
        const entry = 2 * weight * (invariant.ofC ? c[j] * A[l] + A[j] * c[l] : A[j] * A[l]);
        for (let i = 0; i < 3; i++) out[30 * i + 9 * j + l] += entry;
      }
    }
    for (let m = 0; invariant.ofC && m < 3; m++) {
      for (let i = 0; i < 3; i++)
        for (let j = 0; j < 3; j++) row[3 * i + j] = F[3 * i + m] * A[j] + (j === m ? a[i] : 0);
      addDyad(out, row, row, 2 * weight);
    }
  }
}
