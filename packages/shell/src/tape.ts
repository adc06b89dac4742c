// Exact first and second derivatives of an energy that depends on its unknowns through a long chain of algebra.
// The chain is recorded once. Each use runs it forward with gradients, then backward with adjoints and theirs.

/** A quantity on a tape. */
export type Scalar = number & { readonly brand: "Scalar" };

/** A constant times one quantity, or two. */
export type Term = readonly [factor: number, first: Scalar, second?: Scalar];

/** Adds factor · first · second to `out`; with an exponent, makes it first to that power. */
interface Step {
  readonly out: number;
  readonly factor: number;
  readonly first: number;
  readonly second: number;
  readonly exponent: number;
}

export class Recorder {
  /** The quantities from 0, in order. */
  readonly unknowns: readonly Scalar[];
  readonly one: Scalar;
  readonly steps: Step[] = [];
  /** By quantity: whether it depends on the unknowns. */
  readonly varies: boolean[] = [];

  constructor(unknowns: number) {
    this.unknowns = Array.from({ length: unknowns }, () => this.next(true));
    this.one = this.given();
  }

  /** A quantity that is set before each run, and is not differentiated by. */
  given(): Scalar {
    return this.next(false);
  }

  sum(...terms: readonly Term[]): Scalar {
    const { varies, one } = this;
    const kept = terms.filter(([factor]) => factor !== 0);
    const out = this.next(kept.some(([, a, b = one]) => varies[a] || varies[b]));
    for (const [factor, a, b = one] of kept) {
      const [first, second] = varies[a] ? [a, b] : [b, a];
      this.steps.push({ out, factor, first, second, exponent: 0 });
    }
    return out;
  }

  product(first: Scalar, second: Scalar): Scalar {
    return this.sum([1, first, second]);
  }

  power(first: Scalar, exponent: number): Scalar {
    const out = this.next(this.varies[first]);
    this.steps.push({ out, factor: 1, first, second: this.one, exponent });
    return out;
  }

  private next(varies: boolean): Scalar {
    return (this.varies.push(varies) - 1) as Scalar;
  }
}

export class Tape {
  /** By quantity. Set the unknowns and what is given. */
  readonly values: Float64Array;
  private readonly width: number;
  private readonly steps: readonly Step[];
  private readonly varying: readonly Step[];
  private readonly varies: readonly boolean[];
  private readonly adjoints: Float64Array;
  /** By quantity and unknown. */
  private readonly gradients: Float64Array;
  private readonly adjointGradients: Float64Array;
  private withTangent = false;

  constructor({ unknowns, one, steps, varies }: Recorder) {
    this.width = unknowns.length;
    this.steps = steps;
    this.varying = steps.filter(({ first }) => varies[first]);
    this.varies = varies;
    this.values = new Float64Array(varies.length);
    this.values[one] = 1;
    this.adjoints = new Float64Array(varies.length);
    this.gradients = new Float64Array(varies.length * this.width);
    this.adjointGradients = new Float64Array(varies.length * this.width);
    for (const k of unknowns) this.gradients[k * this.width + k] = 1;
  }

  /** Finds every value, and starts a new energy. */
  run(withTangent: boolean): void {
    const { values, gradients, varies, width } = this;
    let last = -1;
    for (const { out, factor, first, second, exponent } of this.steps) {
      const term = exponent ? values[first] ** exponent : factor * values[first] * values[second];
      values[out] = out === last ? values[out] + term : term;
      last = out;
    }
    this.adjoints.fill(0);
    this.withTangent = withTangent;
    if (!withTangent) return;
    this.adjointGradients.fill(0);
    gradients.fill(0, width * width);
    for (const step of this.varying) {
      const { out, factor, first, second } = step;
      this.addRow(gradients, out, this.slope(step), gradients, first);
      if (varies[second]) this.addRow(gradients, out, factor * values[first], gradients, second);
    }
  }

  /** The energy's derivative by a quantity. */
  addSlope(quantity: Scalar, derivative: number): void {
    this.adjoints[quantity] += derivative;
  }

  /** Its second derivative by two; give both orders of a pair. */
  addCurvature(first: Scalar, second: Scalar, derivative: number): void {
    if (this.withTangent) this.addRow(this.adjointGradients, first, derivative, this.gradients, second);
  }

  /** Adds the energy's derivatives by the unknowns. */
  differentiate(residual: Float64Array, tangent: Float64Array): void {
    const { values, adjoints, gradients, adjointGradients: rates, varies, varying, width } = this;
    for (let k = varying.length - 1; k >= 0; k--) {
      const { out, factor, first, second, exponent } = varying[k];
      const slope = this.slope(varying[k]);
      const adjoint = adjoints[out];
      adjoints[first] += adjoint * slope;
      if (varies[second]) adjoints[second] += adjoint * factor * values[first];
      if (!this.withTangent) continue;
      this.addRow(rates, first, slope, rates, out);
      if (exponent)
        this.addRow(rates, first, (adjoint * slope * (exponent - 1)) / values[first], gradients, first);
      if (!varies[second]) continue;
      this.addRow(rates, second, factor * values[first], rates, out);
      this.addRow(rates, first, adjoint * factor, gradients, second);
      this.addRow(rates, second, adjoint * factor, gradients, first);
    }
    for (let k = 0; k < width; k++) residual[k] += adjoints[k];
    if (this.withTangent) for (let k = 0; k < width * width; k++) tangent[k] += rates[k];
  }

  /** Of a step's result, by its first operand. */
  private slope({ out, factor, first, second, exponent }: Step): number {
    const { values } = this;
    return exponent ? (exponent * values[out]) / values[first] : factor * values[second];
  }

  private addRow(to: Float64Array, row: number, factor: number, from: Float64Array, source: number): void {
    const { width } = this;
    for (let i = row * width, j = source * width, end = i + width; i < end; i++, j++)
      to[i] += factor * from[j];
  }
}
