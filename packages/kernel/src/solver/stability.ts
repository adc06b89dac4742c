import type { Body } from "../body.ts";
import { scatter } from "../scatter.ts";
import { byEquation } from "../unknowns.ts";
import { closeIn, type Reading } from "./bracket.ts";
import type { Newton } from "./newton.ts";
import type { Station, Within } from "./path.ts";

/** A critical point is located to this share of the increment that passed it. */
const CLOSE = 1e-5;
/** Those within this share of one another are one, with several modes. */
const TOGETHER = 1e-3;
const INVERSE_ITERATIONS = 4;
const MOST_MODES = 6;

/** A state at which the tangent is singular. */
export interface CriticalPoint {
  /** At a limit point the load factor turns back. At a bifurcation another path crosses this one. */
  readonly kind: "limit" | "bifurcation";
  /** The displacements, node by node, that meet no stiffness there. The largest of each is 1. */
  readonly modes: readonly Float64Array[];
}

/** A state just beyond a critical point. */
export interface Crossing {
  readonly station: Station;
  /** Of the increment. */
  readonly share: number;
  readonly wasStable: boolean;
  /** Of every unknown, for each eigenvalue that has changed its sign. */
  readonly modes: readonly Float64Array[];
}

export function criticalPoint(
  { unknowns }: Body,
  { modes }: Crossing,
  kind: CriticalPoint["kind"],
): CriticalPoint {
  const scaled = (mode: Float64Array): Float64Array => {
    const largest = mode.reduce((most, u) => (Math.abs(u) > (1 + 1e-6) * Math.abs(most) ? u : most));
    return mode.map((u) => u / largest);
  };
  return { kind, modes: modes.map((mode) => scaled(mode.subarray(0, unknowns.displacements))) };
}

interface Probed extends Reading {
  readonly station: Station;
  readonly unstable: number;
}

/** Watches the eigenvalues of the constrained tangent along a path. */
export class Stability {
  /** How many of them are negative at the last state that was accepted. */
  unstable = 0;
  private readonly newton: Newton;
  /** 1 for the equation of a displacement, and 0 for any other. */
  private readonly mass: Float64Array;
  private nearest = Infinity;

  constructor(body: Body, newton: Newton, start: Station) {
    this.newton = newton;
    const { unknowns } = body;
    this.mass = byEquation(unknowns, new Float64Array(unknowns.count).fill(1, 0, unknowns.displacements));
    this.resume(start);
  }

  /** Takes up the watch at a state, whatever lay between it and the last. */
  resume(station: Station): void {
    this.unstable = this.count(station);
    this.nearest = this.softest(1).distance;
  }

  /**
   * Looks at the end of an increment. If an eigenvalue has changed its sign on the way, returns the first state at
   * which one has, and leaves the cells in some other. `attempt` gives the equilibrium at a share of the increment.
   */
  inspect(end: Station, attempt: Within): Crossing | undefined {
    const before = this.unstable;
    const probe = (station: Station, share: number): Probed => {
      const unstable = this.count(station);
      return { station, share, unstable, value: (unstable === before ? 1 : -1) * this.softest(1).distance };
    };
    const read = (share: number): Probed | undefined => {
      const station = attempt(share);
      return station && probe(station, share);
    };
    const last = probe(end, 1);
    const isClose = (near: Reading, far: Reading): boolean => far.share - near.share <= CLOSE;
    let found = last;
    if (last.unstable !== before) {
      found = closeIn({ share: 0, value: this.nearest }, last, read, isClose);
      const beyond = last.unstable === found.unstable ? undefined : read(Math.min(1, found.share + TOGETHER));
      if (beyond && Math.abs(beyond.unstable - before) > Math.abs(found.unstable - before)) found = beyond;
    }
    this.unstable = found.unstable;
    this.nearest = Math.abs(found.value);
    if (found.unstable === before) return undefined;
    const { station, share } = found;
    this.count(station);
    const { vectors } = this.softest(Math.min(Math.abs(found.unstable - before), MOST_MODES));
    const modes = vectors.map((vector) => this.newton.assembly.rate(vector));
    return { station, share, wasStable: before === 0, modes };
  }

  private count({ state, loadFactor }: Station): number {
    this.newton.assembly.linearise(state, loadFactor);
    return this.newton.linear.unstableModes("double") ?? this.unstable;
  }

  /** The eigenvectors nearest zero, by inverse iteration with the factor in hand, and how far the first is from it. */
  private softest(count: number): { vectors: Float64Array[]; distance: number } {
    const { mass } = this;
    const dot = (a: Float64Array, b: Float64Array): number =>
      a.reduce((sum, x, k) => sum + mass[k] * x * b[k], 0);
    const vectors = Array.from({ length: count }, (_, m) => mass.map((_, k) => scatter(k + m * mass.length)));
    let distance = Infinity;
    for (let iteration = 0; iteration < INVERSE_ITERATIONS; iteration++) {
      vectors.forEach((vector, m) => {
        this.newton.linear.substitute(
          vector.map((x, k) => mass[k] * x),
          vector,
        );
        for (const other of vectors.slice(0, m)) {
          const along = dot(vector, other);
          for (let k = 0; k < vector.length; k++) vector[k] -= along * other[k];
        }
        const length = Math.sqrt(dot(vector, vector));
        for (let k = 0; k < vector.length; k++) vector[k] /= length;
        if (m === 0) distance = 1 / length || Infinity;
      });
    }
    return { vectors, distance };
  }
}
