import { type Analysis, type Plan, planOf } from "./analyse.ts";
import { checkFinite, checkLength, SingularMatrixError } from "./errors.ts";
import { BACKWARD, FACTORISE, FORWARD, factorTask, instantiate, type Kernels } from "./kernels.ts";
import { layOut, type Precision } from "./layout.ts";
import { MAX_BYTES, reserveMemory } from "./memory.ts";
import { wasmModule } from "./modules.ts";
import { refine } from "./refine.ts";
import { soloTeam } from "./team/solo.ts";
import type { Job, Team } from "./team/types.ts";

export interface RefactorOptions {
  /** Added to the diagonal in the factor only: `solve` still solves with the matrix as given. */
  shift?: Float64Array;
}

export interface FactorOptions extends RefactorOptions {
  /** Of the factor; "double" by default. "single" halves its memory and doubles the width of its arithmetic. */
  precision?: Precision;
  /** Threads to share the work. The results are the same, bit for bit, with any team or none. */
  team?: Team;
}

export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}

export interface Factor {
  /** Factorises new values of the same pattern, in the same memory. No earlier shift carries over. */
  refactor(values: Float64Array, options?: RefactorOptions): void;
  /** One forward and back substitution, unrefined and unchecked: a preconditioner. `out` may be `b`. */
  apply(b: Float64Array, out?: Float64Array): Float64Array;
  /** Refines to a backward error near round-off, or throws SingularMatrixError. `out` may be `b`. */
  solve(b: Float64Array, out?: Float64Array): Float64Array;
  /**
   * The signs of the shifted matrix's eigenvalues; if `perturbedPivots` exceeds `zero`, of a nearby matrix's.
   * Reading it throws if the matrix is unsymmetric, or if replaced pivots have hidden the signs.
   */
  readonly inertia: Inertia;
  /** The sign of the shifted matrix's determinant, 1 or −1; of a nearby matrix's, if any pivot was replaced. */
  readonly determinantSign: number;
  /** How many pivots were too small, and were replaced. */
  readonly perturbedPivots: number;
  /** Lets go of the memory now, in workers too, and not when the factor is collected. */
  dispose(): void;
}

/** A larger change to a pivot of the scaled matrix, whose entries are near 1, makes it another matrix. */
const MAX_REPLACEMENT = 1e-3;
/** A smaller factor is done before a worker could wake. */
const LEAST_SHARED_ENTRIES = 100_000;

/** LDLᵀ if the pattern is symmetric, and otherwise LU. The values are copied. */
export function factor(analysis: Analysis, values: Float64Array, options: FactorOptions = {}): Factor {
  const { precision = "double", team = soloTeam } = options;
  if (precision !== "double" && precision !== "single") {
    throw new RangeError(`precision is ${JSON.stringify(precision)}, but must be "double" or "single".`);
  }
  const made = new SupernodalFactor(
    analysis,
    precision,
    analysis.factorEntries < LEAST_SHARED_ENTRIES ? soloTeam : team,
  );
  try {
    made.refactor(values, options);
  } catch (error) {
    made.dispose();
    throw error;
  }
  return made;
}

/** All that keeps a factor's memory alive. */
interface Storage {
  kernels: Kernels;
  job: Job;
  values: Float64Array;
  shift: Float64Array;
  rowScale: Float64Array;
  columnScale: Float64Array;
  vector: Float64Array;
  finished: Int32Array;
}

function createStorage(analysis: Analysis, precision: Precision, team: Team): Storage {
  const plan = planOf(analysis);
  const { size, rowIndex } = analysis.pattern;
  const layout = layOut(plan, precision, team.size);
  const singleWouldDo = precision === "double" && analysis.bytes.single <= MAX_BYTES;
  const memory = reserveMemory(
    layout.bytes,
    team.size > 1,
    `use ${singleWouldDo ? "single precision or " : ""}fewer unknowns`,
  );
  const { buffer } = memory;
  const at = layout.shared;
  for (const [name, array] of Object.entries(layout.constants))
    new Int32Array(buffer, at[name], array.length).set(array);
  const shared = {
    module: wasmModule(team.size > 1 ? `${precision}Shared` : precision),
    memory,
    size,
    symmetric: plan.symmetric,
    addresses: layout.threads.map((own) => ({ ...at, ...own })),
    tasks: plan.schedule.taskLast.length,
    subtrees: plan.schedule.subtrees,
  };
  return {
    kernels: instantiate(shared, 0),
    job: team.share(factorTask, shared),
    values: new Float64Array(buffer, at.values, rowIndex.length),
    shift: new Float64Array(buffer, at.values + 8 * rowIndex.length, size),
    rowScale: new Float64Array(buffer, at.rowScale, size),
    columnScale: new Float64Array(buffer, at.columnScale, size),
    vector: new Float64Array(buffer, at.vector, size),
    finished: new Int32Array(buffer, at.finished, shared.tasks),
  };
}

class SupernodalFactor implements Factor {
  readonly #analysis: Analysis;
  readonly #plan: Plan;
  readonly #precision: Precision;
  #storage: Storage | undefined;

  constructor(analysis: Analysis, precision: Precision, team: Team) {
    this.#analysis = analysis;
    this.#plan = planOf(analysis);
    this.#precision = precision;
    this.#storage = createStorage(analysis, precision, team);
  }

  get #live(): Storage {
    if (!this.#storage) throw new Error("This factor was disposed of, or its team failed: make a new one.");
    return this.#storage;
  }

  refactor(values: Float64Array, { shift }: RefactorOptions = {}): void {
    const storage = this.#live;
    checkLength("values", values, storage.values.length);
    checkFinite("values", values);
    if (shift) {
      checkLength("shift", shift, storage.shift.length);
      checkFinite("shift", shift);
      storage.shift.set(shift);
    } else {
      storage.shift.fill(0);
    }
    storage.values.set(values);

    const { scales, structure } = this.#plan;
    if (scales) {
      for (const [position, i] of structure.rowOrder.entries()) storage.rowScale[position] = scales.row[i];
      for (const [position, j] of structure.columnOrder.entries())
        storage.columnScale[position] = scales.column[j];
    } else {
      storage.kernels.scaleByDiagonal();
    }
    storage.kernels.equilibrate();
    this.#run(FACTORISE);
  }

  #run(phase: number): void {
    const { job, finished } = this.#live;
    finished.fill(0);
    try {
      job.run(finished.length, phase);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  apply(b: Float64Array, out: Float64Array = new Float64Array(b.length)): Float64Array {
    const { kernels, vector } = this.#live;
    checkLength("b", b, vector.length);
    checkLength("out", out, vector.length);
    vector.set(b);
    const norm = kernels.loadVector();
    this.#run(FORWARD);
    this.#run(BACKWARD);
    kernels.storeVector(norm);
    out.set(vector);
    return out;
  }

  solve(b: Float64Array, out: Float64Array = new Float64Array(b.length)): Float64Array {
    const { kernels, values, shift, rowScale } = this.#live;
    checkLength("b", b, shift.length);
    checkLength("out", out, shift.length);
    checkFinite("b", b);
    const nullity = kernels.countNull();
    const isOfTrueMatrix = this.#precision === "double" && shift.every((entry) => entry === 0);
    if (nullity > 0 && nullity === this.perturbedPivots && isOfTrueMatrix) {
      throw new SingularMatrixError(
        `The matrix is singular: to round-off, its rank is ${b.length - nullity} and its size ${b.length}.`,
      );
    }
    const rowWeight = new Float64Array(b.length);
    const { rowOrder } = this.#plan.structure;
    for (let position = 0; position < b.length; position++)
      rowWeight[rowOrder[position]] = rowScale[position];
    const x = refine({ ...this.#analysis.pattern, values }, rowWeight, (r, z) => this.apply(r, z), b);
    if (!x) throw new SingularMatrixError(`No accurate solution was found: ${this.#likelyCause()}.`);
    out.set(x);
    return out;
  }

  #likelyCause(): string {
    if (this.#precision === "single")
      return "the matrix is singular, or it needs a factor in double precision";
    if (this.perturbedPivots > 0 && !this.#plan.scales)
      return "the matrix is singular, or analyse needs its values";
    return "the matrix is singular, or too nearly so";
  }

  get inertia(): Inertia {
    if (!this.#plan.symmetric) throw new TypeError("Only a symmetric matrix has an inertia.");
    const { kernels, vector } = this.#live;
    const negative = kernels.countNegative();
    const zero = kernels.countNull();
    const changed = this.perturbedPivots > zero && !(kernels.largestReplacement() <= MAX_REPLACEMENT);
    if (changed && this.#precision === "double") {
      throw new SingularMatrixError(`Replaced pivots have hidden the inertia: ${this.#likelyCause()}.`);
    }
    return { positive: vector.length - negative - zero, negative, zero };
  }

  get determinantSign(): number {
    const { kernels } = this.#live;
    const { symmetric, structure } = this.#plan;
    const { rowOrder, columnOrder, columnFirst } = structure;
    let flips = kernels.countNegative();
    if (!symmetric) {
      flips += exchanges(rowOrder) + exchanges(columnOrder);
      for (let panel = 0; panel + 1 < columnFirst.length; panel++)
        flips += kernels.isOddPanel(columnFirst[panel], columnFirst[panel + 1] - columnFirst[panel]);
    }
    return flips % 2 === 0 ? 1 : -1;
  }

  get perturbedPivots(): number {
    return this.#live.kernels.countPerturbed();
  }

  dispose(): void {
    this.#storage?.job.release();
    this.#storage = undefined;
  }
}

/** How many it takes to put a permutation in order. */
function exchanges(permutation: Int32Array): number {
  const order = permutation.slice();
  let count = 0;
  for (let k = 0; k < order.length; k++) {
    for (; order[k] !== k; count++) [order[order[k]], order[k]] = [order[k], order[order[k]]];
  }
  return count;
}
