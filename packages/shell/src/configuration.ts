// The kinematics of Başar and Grytz (2004): x = x0 + z (λ0 + z λ1) d, with |d| = 1. The stretches λ0 and λ1 keep the
// volume to the first order in z (their 5.9 and 5.10). They are found at the nodes, and interpolated (8.3).
import { type Algebra, type Place, QUAD, type Vector } from "./algebra.ts";
import type { Scalar, Term } from "./tape.ts";

/** The terms of each power of z. */
export type Series = readonly (readonly Term[])[];

/** The in-plane components, in the order that they are listed. */
export const PAIRS = [
  [0, 0],
  [1, 1],
  [0, 1],
] as const;

/** One state of a cell. Its metric is g_i · g_j in the reference coordinates, cut off as in 6.3 to 6.10. */
export class Configuration {
  readonly positions: readonly Vector[];
  private readonly algebra: Algebra;
  private readonly directors: readonly Vector[];
  /** The highest power of z. */
  private readonly degree: number;
  /** By node: the undeformed area, λ0² e^αβ [a_α d,β d], and [λ0, λ1]. */
  private readonly nodes: readonly { area: Scalar; spread: Scalar; stretches: Vector }[];

  /** Without `rest`, this is the undeformed state. Its λ0 is above 1 where a fold tilts the director. */
  constructor(
    algebra: Algebra,
    positions: readonly Vector[],
    directors: readonly Vector[],
    degree: number,
    rest?: Configuration,
  ) {
    this.algebra = algebra;
    this.positions = positions;
    this.directors = directors;
    this.degree = degree;
    this.nodes = QUAD.nodes.map((xi, node) => {
      const d = directors[node];
      const [a1, a2] = algebra.derivatives(positions, xi);
      const normal = algebra.cross(a1, a2);
      const area = rest?.nodes[node].area ?? algebra.length(normal);
      // Through a root, so that a director that has passed through the surface gives NaN.
      const root = algebra.power(algebra.dot(normal, d), -0.5);
      const uniform = algebra.product(area, algebra.product(root, root));
      const zero = algebra.sum();
      if (degree < 2) return { area, spread: zero, stretches: [uniform, zero] };
      const [d1, d2] = algebra.derivatives(directors, xi);
      const square = algebra.product(uniform, uniform);
      const spread = algebra.sum(
        [1, square, algebra.triple(d1, a2, d)],
        [1, square, algebra.triple(a1, d2, d)],
      );
      const excess = rest ? algebra.sum([0.5, rest.nodes[node].spread], [-0.5, spread]) : zero;
      const linear = algebra.product(algebra.product(uniform, algebra.power(area, -1)), excess);
      return { area, spread, stretches: [uniform, linear] };
    });
  }

  /** g_α · g_β, for each of `PAIRS`. `modes` add to the tangents in the membrane's part. */
  inPlane(xi: Place, modes?: readonly Vector[]): Series[] {
    const { algebra } = this;
    const { a, d, l0, l1, rates } = this.at(xi);
    const turns = algebra.derivatives(this.directors, xi);
    const enhanced = modes?.map((mode, k) => mode.map((x, i) => algebra.sum([1, x], [1, a[k][i]]))) ?? a;
    const tilts = a.map((tangent) => algebra.dot(tangent, d));
    return PAIRS.map(([i, j]) => {
      const bend = algebra.sum([1, algebra.dot(a[i], turns[j])], [1, algebra.dot(a[j], turns[i])]);
      /** a_i · (λ d),j + a_j · (λ d),i, for either stretch. */
      const lever = (stretch: Scalar, n: number): Term[] => [
        [1, stretch, bend],
        [1, rates[j][n], tilts[i]],
        [1, rates[i][n], tilts[j]],
      ];
      const series: Term[][] = [[[1, algebra.dot(enhanced[i], enhanced[j])]], lever(l0, 0)];
      if (this.degree < 2) return series;
      const fan: Term = [1, algebra.product(l0, l0), algebra.dot(turns[i], turns[j])];
      return [...series, [[1, rates[i][0], rates[j][0]], fan, ...lever(l1, 1)]];
    });
  }

  /** g_α · g_3. */
  transverse(xi: Place, direction: number): Series {
    const { a, d, l0, l1, rates } = this.at(xi);
    const tilt = this.algebra.dot(a[direction], d);
    const [rate0, rate1] = rates[direction];
    // biome-ignore format: a power of z a line
    const series: Term[][] = [
      [[1, l0, tilt]],
      [[1, l0, rate0], [2, l1, tilt]],
      [[1, l0, rate1], [2, l1, rate0]],
    ];
    return series.slice(0, this.degree + 1);
  }

  /** Of the undeformed state: G_1, G_2 and G_3, exactly. */
  base(xi: Place, z: Scalar): Vector[] {
    const { algebra } = this;
    const { a, d, l0, rates } = this.at(xi);
    const tangents = algebra
      .derivatives(this.directors, xi)
      .map((turn, k) =>
        turn.map((x, i) =>
          algebra.sum([1, a[k][i]], [1, z, algebra.sum([1, l0, x], [1, rates[k][0], d[i]])]),
        ),
      );
    return [...tangents, d.map((x) => algebra.product(l0, x))];
  }

  private at(xi: Place): { a: Vector[]; d: Vector; l0: Scalar; l1: Scalar; rates: Vector[] } {
    const { algebra } = this;
    const stretches = this.nodes.map((node) => node.stretches);
    const [l0, l1] = algebra.interpolate(stretches, xi);
    return {
      a: algebra.derivatives(this.positions, xi),
      d: algebra.interpolate(this.directors, xi),
      l0,
      l1,
      rates: algebra.derivatives(stretches, xi),
    };
  }
}
