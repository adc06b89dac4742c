// From a cell's unknowns to F at each point through its thickness. Transverse shears are tied to the middles of the
// edges (Bathe and Dvorkin 1985), and the membrane strains have four enhanced modes. Those add to the tangents (Simo
// and Armero 1992), and not as in the paper to Green's strain, in which a stretched rubber's energy is not convex.
import { Algebra, type Place, type Vector } from "./algebra.ts";
import { Configuration, PAIRS, type Series } from "./configuration.ts";
import { type Scalar, Tape, type Term } from "./tape.ts";

export const MODES = 4;
/** The entries of F that the kinematics give. It is upper triangular, and the law finds F33. */
export const ENTRIES = [0, 1, 2, 4, 5];

export interface Layer {
  /** At `ENTRIES`, in axes along the first reference coordinate, across it and square to the surface. */
  readonly F: readonly Scalar[];
  /** Per unit of each reference coordinate and of z. */
  readonly volume: Scalar;
}

export interface Strains {
  /** Its unknowns are the cell's: 12 displacements, 12 changes of the directors, and the modes. */
  readonly tape: Tape;
  readonly given: { readonly coordinates: Vector; readonly directors: Vector; readonly thickness: Scalar };
  /** Of the nodes' directors, before they are made unit vectors. */
  readonly lengths: readonly Scalar[];
  readonly points: readonly { readonly along: Vector; readonly layers: readonly Layer[] }[];
}

/** `degree` is the highest power of z in the strains, and `heights` run from −1 to 1. */
export function recordStrains(degree: number, places: readonly Place[], heights: readonly number[]): Strains {
  const algebra = new Algebra(24 + MODES);
  const { unknowns } = algebra;
  const byNode = (component: (node: number, i: number) => Scalar): Vector[] =>
    [0, 1, 2, 3].map((node) => [0, 1, 2].map((i) => component(node, i)));
  const [X, N] = [0, 1].map(() => byNode(() => algebra.given()));
  const thickness = algebra.given();
  const x = byNode((node, i) => algebra.sum([1, X[node][i]], [1, unknowns[3 * node + i]]));
  const d = byNode((node, i) => algebra.sum([1, N[node][i]], [1, unknowns[12 + 3 * node + i]]));
  const rest = new Configuration(algebra, X, N, degree);
  const units = d.map((director) => algebra.unit(director));
  const now = new Configuration(algebra, x, units, degree, rest);

  const coefficients = (series: Series): Scalar[] => series.map((terms) => algebra.sum(...terms));
  const [tiedNow, tiedAtRest] = [now, rest].map((state) =>
    [0, 1].map((direction) =>
      [-1, 1].map((side) =>
        coefficients(state.transverse(direction === 0 ? [0, side] : [side, 0], direction)),
      ),
    ),
  );

  const points = places.map((xi) => {
    const after = now.inPlane(xi, enhancement(algebra, X, x, xi, unknowns.slice(24)));
    const before = rest.inPlane(xi).map(coefficients);
    const changes = after.map((series, k) =>
      series.map((terms, n) => algebra.sum(...terms, [-1, before[k][n]])),
    );
    // The undeformed metric is tied too, or a curved cell that only stretches would seem to shear.
    const [shearsNow, shearsAtRest] = [tiedNow, tiedAtRest].map((tied) =>
      tied.map(([low, high], direction) => {
        const share = (1 + xi[1 - direction]) / 2;
        return low.map((_, n) => algebra.sum([1 - share, low[n]], [share, high[n]]));
      }),
    );
    const layers = heights.map((height) => {
      const z = algebra.sum([height / 2, thickness]);
      const powers = [algebra.one, z, algebra.product(z, z)];
      const atHeight = (series: Vector, ...more: Term[]): Scalar =>
        algebra.sum(...more, ...series.map((c, n): Term => [1, c, powers[n]]));
      const G = rest.base(xi, z);
      const inPlane = PAIRS.map(([i, j]) => algebra.dot(G[i], G[j]));
      return layer(
        algebra,
        [
          ...changes.map((change, k) => atHeight(change, [1, inPlane[k]])),
          ...shearsNow.map((series) => atHeight(series)),
        ],
        [...inPlane, ...shearsAtRest.map((series) => atHeight(series))],
        algebra.triple(G[0], G[1], G[2]),
      );
    });
    return { along: algebra.derivatives(X, xi)[0], layers };
  });
  const lengths = d.map((director) => algebra.length(director));
  const given = { coordinates: X.flat(), directors: N.flat(), thickness };
  return { tape: new Tape(algebra), given, lengths, points };
}

/** What the modes add to the two tangents. They are set at the cell's centre and have no mean, for the patch test. */
function enhancement(
  algebra: Algebra,
  X: readonly Vector[],
  x: readonly Vector[],
  xi: Place,
  amplitudes: Vector,
): Vector[] {
  const [centre, here] = [algebra.derivatives(X, [0, 0]), algebra.derivatives(X, xi)];
  const [normal, ownNormal] = [centre, here].map(([a, b]) => algebra.cross(a, b));
  const ratio = algebra.product(algebra.length(normal), algebra.power(algebra.length(ownNormal), -1));
  const duals = [algebra.cross(centre[1], normal), algebra.cross(normal, centre[0])].map((v) =>
    algebra.unit(v),
  );
  const inverseLengths = centre.map((tangent) => algebra.power(algebra.dot(tangent, tangent), -0.5));
  const deformed = algebra.derivatives(x, [0, 0]);
  return here.map((tangent) => {
    const shapes = duals.map((dual) => algebra.product(ratio, algebra.dot(tangent, dual)));
    const shares = inverseLengths.map((inverse, l) =>
      algebra.sum(
        ...shapes.map((shape, k): Term => [xi[k], amplitudes[2 * k + l], algebra.product(shape, inverse)]),
      ),
    );
    return [0, 1, 2].map((i) => algebra.dot(shares, [deformed[0][i], deformed[1][i]]));
  });
}

/** F = U V⁻¹, where U and V are the Cholesky factors of the deformed and the undeformed metric. */
function layer(algebra: Algebra, deformed: Vector, undeformed: Vector, volume: Scalar): Layer {
  const over = (divisor: Scalar, ...terms: Term[]): Scalar =>
    algebra.product(algebra.sum(...terms), algebra.power(divisor, -1));
  const factorise = ([g11, g22, g12, g13, g23]: Vector): Vector => {
    const u11 = algebra.power(g11, 0.5);
    const inverse = algebra.power(g11, -0.5);
    const [u12, u13] = [g12, g13].map((g) => algebra.product(g, inverse));
    const u22 = algebra.power(algebra.sum([1, g22], [-1, u12, u12]), 0.5);
    return [u11, u12, u13, u22, over(u22, [1, g23], [-1, u12, u13])];
  };
  const [u11, u12, u13, u22, u23] = factorise(deformed);
  const [v11, v12, v13, v22, v23] = factorise(undeformed);
  const v33 = over(algebra.product(v11, v22), [1, volume]);
  const F11 = over(v11, [1, u11]);
  const F12 = over(v22, [1, u12], [-1, F11, v12]);
  const F22 = over(v22, [1, u22]);
  const F13 = over(v33, [1, u13], [-1, F11, v13], [-1, F12, v23]);
  const F23 = over(v33, [1, u23], [-1, F22, v23]);
  return { F: [F11, F12, F13, F22, F23], volume };
}
