// What an energy must satisfy to describe a solid, and the moduli that it then has.
import { differentiate, type Expression } from "@isochor/formula";
import { diagonal, identity, norm, type Tensor4 } from "@isochor/tensor";
import { MaterialError, rounded } from "./error.ts";
import { invariantsOfStretches } from "./stretch-form.ts";
import { type Distortional, type Material, response, type Volumetric } from "./types.ts";

/** The constant that an error about the whole law names, and the law as the message quotes it. */
export interface Subject {
  readonly key: string;
  /** The one that an error about its bulk modulus names. */
  readonly volumeKey: string;
  readonly text: string;
}

function notFinite({ key, text }: Subject): MaterialError {
  return new MaterialError(
    key,
    `The energy, or its first or second derivative, is not finite at rest (I1 = I2 = 3, l1 = l2 = l3 = J = 1) for ${text}. Look for a root, a logarithm or a divisor that is zero or negative there.`,
  );
}

/** The fraction of a law's stiffness below which a stress or a modulus is round-off. */
const NEGLIGIBLE = 1e-10;

export function shearModulusOf(distortional: Distortional, subject: Subject, hasFibres: boolean): number {
  const [rest, strained] = [response(), response()];
  distortional(identity(), rest, 0, 0, true);
  if (!rest.tangent.every(Number.isFinite)) throw notFinite(subject);
  // Terms that cancel at rest leave round-off of either sign, which only the stress elsewhere can give a scale.
  distortional(diagonal(1.1, 1, 1), strained, 0, 0, false);
  const stiffness = hasFibres ? meanShear(rest.tangent) : rest.tangent[10];
  const noise = NEGLIGIBLE * Math.max(norm(strained.stress) || 0, Math.abs(stiffness));
  const modulus = Math.abs(stiffness) > noise ? stiffness : 0;
  if (modulus > 0 && norm(rest.stress) <= noise) return modulus;
  throw new MaterialError(
    subject.key,
    norm(rest.stress) > noise
      ? `There is a shear stress of ${rounded(norm(rest.stress))} at rest for ${subject.text}. Remove the kink, or the slope in I4 to I7, that the energy has there.`
      : `The shear modulus is ${rounded(modulus)} for ${subject.text}. Choose constants that make it positive.`,
  );
}

/** Voigt's mean: (3 Aijij − Aiijj)/30. */
function meanShear(A: Tensor4): number {
  let sum = 0;
  for (let k = 0; k < 9; k++) sum += 3 * A[10 * k] - A[36 * Math.floor(k / 3) + 4 * (k % 3)];
  return sum / 30;
}

/** With fibres, two positive moduli are not enough: every small strain must take energy. */
export function checkStable(material: Material, subject: Subject): Material {
  if (material.fibres.length === 0) return material;
  const { shearModulus, bulkModulus } = material;
  const rest = response();
  material.distortional(identity(), rest, 0, Math.min(bulkModulus, 1e6 * shearModulus), true);
  const strains = [0, 4, 8, 1, 5, 2];
  const rows = strains.map((i) => strains.map((j) => rest.tangent[9 * i + j]));
  for (const [k, pivot] of rows.entries()) {
    if (!(pivot[k] > NEGLIGIBLE * shearModulus)) {
      throw new MaterialError(
        subject.key,
        `Some small strain takes no energy for ${subject.text}. Choose constants that make the solid stiff in every direction.`,
      );
    }
    for (const row of rows.slice(k + 1))
      for (let j = 5; j >= k; j--) row[j] -= (row[k] / pivot[k]) * pivot[j];
  }
  return material;
}

export function bulkModulusOf(rest: Volumetric, shearModulus: number, subject: Subject): number {
  const { slope, curvature } = rest;
  if (!Number.isFinite(slope + curvature)) throw notFinite(subject);
  if (Math.abs(slope) > NEGLIGIBLE * shearModulus + 1e-14 * Math.abs(curvature)) {
    throw new MaterialError(
      subject.key,
      `There is a mean stress of ${rounded(slope)} at rest for ${subject.text}. I1, I2, l1, l2 and l3 are isochoric: for the plain I1 write I1*J^(2/3), or else drop the term in J that has a slope at J = 1.`,
    );
  }
  if (curvature > NEGLIGIBLE * shearModulus) return curvature;
  const { volumeKey, text } = subject;
  const cure =
    volumeKey === "bulk"
      ? 'Give bulk as a number that makes it positive, or as "incompressible"'
      : `Choose ${volumeKey} to make it positive`;
  throw new MaterialError(volumeKey, `The bulk modulus is ${rounded(curvature)} for ${text}. ${cure}.`);
}

/** Isochoric stretches l1 and l2, and J, from near rest, where any law has a value, to far from it. */
const SAMPLES = [
  [1.02, 0.995, 1.001],
  [1.4, 1.1, 0.9],
  [3.1, 0.9, 1.2],
];

/** Refuses an energy that depends on the order of the stretches, since a deformation gives them none. */
export function checkSymmetry(energy: Expression, subject: Subject): void {
  const derivatives = differentiate(energy, {
    variables: ["l1", "l2", "l3", "J"],
    definitions: invariantsOfStretches,
  });
  for (const [a, b, J] of SAMPLES) {
    const c = 1 / (a * b);
    const first = derivatives.evaluate([a, b, c, J]);
    // These two exchanges generate every order.
    for (const other of [derivatives.evaluate([b, a, c, J]), derivatives.evaluate([a, c, b, J])]) {
      if (Object.is(first, other) || Math.abs(first - other) <= 1e-7 * Math.abs(first)) continue;
      throw new MaterialError(
        subject.key,
        `The energy changes from ${rounded(first)} to ${rounded(other)} when two of the stretches ${a}, ${b}, ${rounded(c)} change places, for ${subject.text}. Make it symmetric in l1, l2 and l3.`,
      );
    }
  }
}
