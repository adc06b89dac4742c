// Simo's (1987) viscoelasticity over any law W. Take W's tangent plane in the strains z = (C̄/2, ln J). Each branch
// remembers a mean of the past planes, fading as exp(−t/τ), and stores the height of W above that mean. Its stress
// is then that of W less a remembered one, and it dissipates its energy at the rate 1/τ.
// A step is exact if the stress of W is linear in time over it (Taylor, Pister and Goudreau 1970).
import {
  addCofactorDerivative,
  addDyad,
  cofactor,
  determinant,
  doubleDot,
  multiply,
  rightCauchyGreen,
  scale,
  type Tensor2,
  tensor2,
  transpose,
} from "@isochor/tensor";
import { MaterialError, rounded, show } from "../error.ts";
import { type Constant, choice, group, list, NOT_NEGATIVE, POSITIVE } from "../law.ts";
import type { Response } from "../types.ts";
import type { Behaviour } from "./behaviour.ts";

export interface Prony {
  readonly g: readonly number[];
  readonly tau: readonly number[];
  readonly moduli?: "long-term" | "instantaneous";
}

export const pronyConstant: Constant = group("viscoelastic", "a Prony series for the distortional stress", [
  list("g", "the share of the instantaneous stress that each term relaxes", {
    bounds: NOT_NEGATIVE,
    maxItems: 40,
  }),
  list("tau", "each term's relaxation time", { bounds: POSITIVE, maxItems: 40 }),
  choice(
    "moduli",
    "the response that the law's constants give",
    { "long-term": 0, instantaneous: 0 },
    "long-term",
  ),
]);

/** A plane has its slopes by z, of which the last is the mean Kirchhoff stress, and then its height at z = 0. */
const [MEAN, HEIGHT, PLANE] = [9, 10, 11];
/** A branch has its plane and its energy. */
const BRANCH = PLANE + 1;
/** Below this Δt/τ, a weight is the first term of its series. */
const SHORT = 1e-5;

const [z, plane, remembered] = [0, 1, 2].map(() => new Float64Array(PLANE));
const [inverseT, work, other] = [tensor2(), tensor2(), tensor2()];

export function prony(law: Behaviour, series: Prony): Behaviour {
  const { lasting, weights } = weightsOf(series);
  const { atRest = [], variables = {} } = law.history ?? {};
  const DISSIPATION = atRest.length;
  const LAST = DISSIPATION + 1;
  const lostBy = (values: Float64Array): number => variables.dissipation?.(values)[0] ?? 0;
  return {
    history: {
      atRest: [...atRest, ...Array(1 + PLANE + BRANCH * weights.length).fill(0)],
      rateDependent: true,
      variables: { ...variables, dissipation: (values) => [values[DISSIPATION] + lasting * lostBy(values)] },
    },
    respond(F, out, withTangent, memory, site) {
      const { committed, trial, timeStep } = memory;
      law.respond(F, out, withTangent, memory, site);
      const W = out.energy + lostBy(trial);
      touch(F, out.stress, W);
      trial.set(plane, LAST);
      trial[DISSIPATION] = committed[DISSIPATION];
      remembered.fill(0);
      out.energy *= lasting;
      let share = lasting;
      const aboveLast = W - heightOf(committed, LAST);
      for (let i = 0, at = LAST + PLANE; i < weights.length; i++, at += BRANCH) {
        // The integrals of x exp(−x u) times 1, u and u², for u from 0 to 1, are 1 − fade, mean − fade and curved.
        const x = timeStep / series.tau[i];
        const fade = Math.exp(-x);
        const mean = x > 0 ? -Math.expm1(-x) / x : 1;
        const curved = x < SHORT ? x / 3 : (2 * (mean - fade)) / x - fade;
        const energy = fade * (W - heightOf(committed, at)) + curved * aboveLast;
        for (let k = 0; k < HEIGHT; k++) {
          const past = fade * committed[at + k] + (mean - fade) * committed[LAST + k];
          remembered[k] += weights[i] * past;
          trial[at + k] = past + (1 - mean) * plane[k];
        }
        trial[at + HEIGHT] = 0;
        trial[at + HEIGHT] = W - energy - heightOf(trial, at);
        trial[at + PLANE] = energy;
        trial[DISSIPATION] +=
          weights[i] * (energy * (1 / mean - 1) + committed[at + PLANE] * (1 - fade / mean));
        out.energy += weights[i] * energy;
        share += weights[i] * mean;
      }
      scale(out.stress, share, out.stress);
      if (withTangent) scale(out.tangent, share, out.tangent);
      subtractRemembered(F, out, withTangent);
    },
  };
}

/** The multiples of the law's stress that stay, and that each branch has at first. */
function weightsOf({ g, tau, moduli }: Prony): { lasting: number; weights: number[] } {
  const sum = g.reduce((total, share) => total + share);
  if (g.length !== tau.length) {
    throw new MaterialError(
      "viscoelastic",
      `viscoelastic has g = ${show(g)} but tau = ${show(tau)}. Give one time for each share.`,
    );
  }
  if (sum >= 1) {
    throw new MaterialError(
      "viscoelastic",
      `viscoelastic has g = ${show(g)}, whose sum of ${rounded(sum)} leaves no stiffness. Give each term's modulus over the instantaneous one, so that the sum is below 1.`,
    );
  }
  const instantaneous = moduli === "instantaneous" ? 1 : 1 / (1 - sum);
  return { lasting: instantaneous * (1 - sum), weights: g.map((share) => instantaneous * share) };
}

function heightOf(values: Float64Array, at: number): number {
  let sum = values[at + HEIGHT];
  for (let k = 0; k < HEIGHT; k++) sum += values[at + k] * z[k];
  return sum;
}

/** Sets z, F⁻ᵀ and the plane that touches W here. */
function touch(F: Tensor2, P: Tensor2, W: number): void {
  const J = determinant(F);
  const dilation = Math.cbrt(J * J);
  scale(cofactor(F, inverseT), 1 / J, inverseT);
  z.set(scale(rightCauchyGreen(F, work), 0.5 / dilation, work));
  z[MEAN] = Math.log(J);
  plane[MEAN] = doubleDot(P, F) / 3;
  for (let k = 0; k < 9; k++) other[k] = dilation * (P[k] - plane[MEAN] * inverseT[k]);
  plane.set(multiply(transpose(inverseT, work), other, work));
  plane[HEIGHT] = W - plane[MEAN] * z[MEAN];
}

/** Takes off the derivatives by F of the remembered slopes times z. */
function subtractRemembered(F: Tensor2, { stress, tangent }: Response, withTangent: boolean): void {
  const J = Math.exp(z[MEAN]);
  const slopes = other;
  let height = 0;
  for (let k = 0; k < 9; k++) {
    slopes[k] = remembered[k] / Math.cbrt(J * J);
    height += remembered[k] * z[k];
  }
  const pushed = multiply(F, slopes, work);
  const mean = remembered[MEAN] - (2 / 3) * height;
  for (let k = 0; k < 9; k++) stress[k] -= pushed[k] + mean * inverseT[k];
  if (!withTangent) return;
  for (let i = 0; i < 81; i += 30)
    for (let k = 0; k < 9; k++) tangent[i + 9 * Math.floor(k / 3) + (k % 3)] -= slopes[k];
  addDyad(tangent, pushed, inverseT, 2 / 3);
  addDyad(tangent, inverseT, pushed, 2 / 3);
  addDyad(tangent, inverseT, inverseT, mean - (4 / 9) * height);
  addCofactorDerivative(tangent, F, -mean / J);
}
