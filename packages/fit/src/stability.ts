// Drucker's condition dτ : dε > 0, in Kirchhoff stress and logarithmic strain: the energy is convex in the
// logarithms of the principal stretches, at constant volume if the law is incompressible.
import { type Material, response } from "@isochor/materials";
import { diagonal } from "@isochor/tensor";
import { type Mode, modesOf, principalLawOf, secondStretch, statesOf } from "./homogeneous.ts";
import { spaced } from "./numbers.ts";

/** The range of stretch around 1 in which a law is Drucker-stable, and has a state at all. */
export interface Stability {
  readonly mode: Mode;
  /** Where it ends in compression; null if it is stable down to 0.1. */
  readonly from: number | null;
  /** Where it ends in tension; null if it is stable up to 10. */
  readonly to: number | null;
}

const FURTHEST_STRAIN = Math.log(10);
/** Steps of half a percent. */
const SAMPLES = 461;
const BISECTIONS = 30;

export function stabilityOf(material: Material): Stability[] {
  return modesOf(material).map((mode) => ({
    mode,
    from: limitOf(material, mode, -FURTHEST_STRAIN),
    to: limitOf(material, mode, FURTHEST_STRAIN),
  }));
}

function limitOf(material: Material, mode: Mode, furthest: number): number | null {
  const law = principalLawOf(material);
  const firstUnstable = (stretches: number[]): number =>
    statesOf(law, mode, stretches).findIndex(
      ({ lateralStretch }, k) =>
        !isStable(material, [
          stretches[k],
          secondStretch(mode, stretches[k], lateralStretch),
          lateralStretch,
        ]),
    );
  const stretches = spaced(0, furthest, SAMPLES).map(Math.exp);
  const first = firstUnstable(stretches);
  if (first < 0) return null;
  let [stable, unstable] = [stretches[Math.max(first - 1, 0)], stretches[first]];
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (stable + unstable) / 2;
    if (firstUnstable([middle]) < 0) stable = middle;
    else unstable = middle;
  }
  return stable;
}

const out = response();
/** Two directions of strain that keep the volume, and one that does not. */
const DIRECTIONS = [
  [1, -1, 0],
  [0, 1, -1],
  [1, 1, 1],
];

function isStable(material: Material, stretches: [number, number, number]): boolean {
  material.distortional(diagonal(...stretches), out, 0, 0, true);
  const hessian = (a: number, b: number): number =>
    stretches[a] * (stretches[b] * out.tangent[36 * a + 4 * b] + (a === b ? out.stress[4 * a] : 0));
  const [[aa, ab, av], [, bb, bv], [, , vv]] = DIRECTIONS.map((u) =>
    DIRECTIONS.map((v) =>
      u.reduce((sum, ua, a) => sum + ua * v.reduce((row, vb, b) => row + vb * hessian(a, b), 0), 0),
    ),
  );
  const minor = aa * bb - ab * ab;
  if (!(aa > 0 && minor > 0)) return false;
  if (material.incompressible) return true;
  // U(J) enters last, so that a large bulk modulus takes no digits from the rest.
  const J = stretches[0] * stretches[1] * stretches[2];
  const { slope, curvature } = material.volumetric(J);
  return vv + 9 * J * (slope + J * curvature) > (bb * av * av - 2 * ab * av * bv + aa * bv * bv) / minor;
}
