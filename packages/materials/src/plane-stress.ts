// Plane stress for any law: the thickness stretch t = F33 is whatever makes P33 = 0. It is 1/j for an
// incompressible law, where j is the in-plane determinant (Malkus and Fuller 1981), and otherwise the root of a
// scalar equation (Ahmadi et al. 2025).
//
// Once t is known, the bulk modulus K stays out of the sums, whose round-off would be of size Kε. The mean stress
// comes from P33 = 0 and not from U′(J). The tangent is taken along the path that keeps J constant, and K enters
// only the divisor of a correction. Both kinds of law then share one code, with K = ∞ for the incompressible.
import { addCofactorDerivative, cofactor, type Tensor2, tensor2 } from "@isochor/tensor";
import { type Equation, findRoot } from "./root.ts";
import { inadmissible, type Material, type Response, response, type Site } from "./types.ts";

/** The entries of F that are given. */
const IN_PLANE = [0, 1, 3, 4];
const WITH_SHEAR = [0, 1, 2, 3, 4, 5];
/** A guess that changes the volume by this factor is ignored: round-off in ∂I2/∂F can fake a root far out. */
const WILD = 1e4;

/** The deformation, its in-plane cofactor and the distortional response, at the thickness last tried. */
const trial = tensor2();
const planeCofactor = tensor2();
const wholeCofactor = tensor2();
const solid = response();
/** ∂t/∂F at constant J, and the rate of P33 along that path. */
const isochoricRate = tensor2();
const imbalance = tensor2();

/** P33 as a function of t. */
class NormalStress implements Equation {
  material!: Material;
  site?: Site;
  area = NaN;
  value = NaN;
  slope = NaN;

  evaluate(thickness: number): void {
    const { material, area } = this;
    trial[8] = thickness;
    material.distortional(trial, solid, 0, 0, true, this.site);
    const { slope, curvature } = material.volumetric(area * thickness);
    this.value = solid.stress[8] + slope * area;
    this.slope = solid.tangent[80] + curvature * area * area;
  }
}

const normalStress = new NormalStress();

/**
 * Reads the in-plane block of F, writes the thickness stretch into F[8], and overwrites `out` with the stress and
 * the condensed tangent, whose out-of-plane entries are zero. A positive F[8] serves as the first guess.
 * `thicknessGradient` receives ∂F33/∂F. If there is no admissible thickness, all of these are NaN.
 */
export function planeStress(
  material: Material,
  F: Tensor2,
  out: Response,
  withTangent: boolean,
  site?: Site,
  thicknessGradient?: Tensor2,
): void {
  trial[2] = trial[5] = 0;
  condense(IN_PLANE, material, F, out, withTangent, site, thicknessGradient);
}

/** As `planeStress`, for a shell: it also reads the transverse shears F13 and F23, and gives their stresses. */
export function zeroNormalStress(
  material: Material,
  F: Tensor2,
  out: Response,
  withTangent: boolean,
  site?: Site,
): void {
  trial[2] = F[2];
  trial[5] = F[5];
  condense(WITH_SHEAR, material, F, out, withTangent, site);
  // P31 and P32 do no work, but without them the Cauchy stress would not be symmetric.
  cofactor(trial, wholeCofactor);
  for (const a of [6, 7])
    out.stress[a] = solid.stress[a] - (solid.stress[8] / wholeCofactor[8]) * wholeCofactor[a];
}

function condense(
  given: readonly number[],
  material: Material,
  F: Tensor2,
  out: Response,
  withTangent: boolean,
  site?: Site,
  thicknessGradient?: Tensor2,
): void {
  const needsRates = withTangent || thicknessGradient !== undefined;
  const area = F[0] * F[4] - F[1] * F[3];
  planeCofactor[4] = trial[0] = F[0];
  planeCofactor[3] = -F[1];
  planeCofactor[1] = -F[3];
  planeCofactor[0] = trial[4] = F[4];
  trial[1] = F[1];
  trial[3] = F[3];
  const thickness = area > 0 ? findThickness(material, area, F[8], needsRates, site) : NaN;
  F[8] = thickness;
  if (Number.isNaN(thickness)) {
    inadmissible(out, withTangent);
    thicknessGradient?.fill(NaN);
    return;
  }

  const { energy, curvature } = material.volumetric(area * thickness);
  const meanStress = -solid.stress[8] / area;
  out.energy = solid.energy + energy;
  out.stress.fill(0);
  for (const a of given) out.stress[a] = solid.stress[a] + meanStress * thickness * planeCofactor[a];
  if (!needsRates) return;

  const A = solid.tangent;
  addCofactorDerivative(A, trial, meanStress);
  const compliance = 1 / (A[80] + curvature * area * area);
  thicknessGradient?.fill(0);
  for (const a of given) {
    isochoricRate[a] = (-thickness / area) * planeCofactor[a];
    imbalance[a] = A[72 + a] + A[80] * isochoricRate[a];
    if (thicknessGradient) thicknessGradient[a] = isochoricRate[a] - compliance * imbalance[a];
  }
  if (!withTangent) return;
  out.tangent.fill(0);
  for (const a of given) {
    // In a symmetric tangent this is the imbalance again.
    const byThickness = A[9 * a + 8] + A[80] * isochoricRate[a];
    for (const b of given) {
      const isochoric = A[9 * a + b] + A[9 * a + 8] * isochoricRate[b] + isochoricRate[a] * imbalance[b];
      out.tangent[9 * a + b] = isochoric - compliance * byThickness * imbalance[b];
    }
  }
}

/** The thickness stretch, with `trial` and `solid` left at it, or NaN. */
function findThickness(
  material: Material,
  area: number,
  guess: number,
  needsRates: boolean,
  site?: Site,
): number {
  if (material.incompressible) {
    trial[8] = 1 / area;
    material.distortional(trial, solid, 0, 0, needsRates, site);
    return Number.isNaN(solid.energy) ? NaN : trial[8];
  }
  normalStress.material = material;
  normalStress.site = site;
  normalStress.area = area;
  const J = guess * area;
  let thickness = J > 1 / WILD && J < WILD ? findRoot(normalStress, guess) : NaN;
  if (Number.isNaN(thickness)) thickness = findRoot(normalStress, 1 / area);
  if (!Number.isNaN(thickness)) return thickness;
  // The thickness with the least Ī1 is admissible for a law of limited extensibility if any is.
  return findRoot(normalStress, Math.hypot(trial[0], trial[1], trial[3], trial[4]) / Math.SQRT2);
}
