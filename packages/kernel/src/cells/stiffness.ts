// The sum of ∂F/∂u : A : ∂F/∂u over a cell's points is most of the arithmetic of assembly, so the points are
// queued and summed together by assembly/stiffness.ts. A thread has one cell in hand, and so needs one queue.

import type { Tensor4 } from "@isochor/tensor";
import { binaries } from "#binaries";
import type { Kinematics } from "./kinematics.ts";

type Constant = "CAPACITY" | "MOST_ENTRIES" | "volumes" | "moduli" | "gradients" | "matrix";
type Exports = Record<Constant, WebAssembly.Global> & {
  memory: WebAssembly.Memory;
  clear(entries: number): void;
  contract(dimension: number, nodes: number, points: number, width: number): void;
};

const code = Uint8Array.from(atob(binaries.stiffness), (character) => character.charCodeAt(0));
const kernel = new WebAssembly.Instance(new WebAssembly.Module(code)).exports as Exports;
const { clear, contract } = kernel;
const CAPACITY: number = kernel.CAPACITY.value;
const [volumes, moduli, gradients] = [kernel.volumes, kernel.moduli, kernel.gradients].map(
  ({ value }) => new Float64Array(kernel.memory.buffer, value),
);

/** The displacement rows of a cell's tangent, which are `width` long. Only the lower triangle is summed. */
export class Stiffness {
  private readonly dimension: number;
  private readonly nodeCount: number;
  private readonly width: number;
  private readonly rows: Float64Array;
  private queued = 0;

  constructor(dimension: number, nodeCount: number, width: number) {
    const entries = dimension * nodeCount * width;
    if (entries > kernel.MOST_ENTRIES.value) {
      const most = Math.floor(kernel.MOST_ENTRIES.value / (dimension * nodeCount));
      throw new RangeError(`The formulation gives a cell ${width} unknowns, and the limit is ${most}.`);
    }
    this.dimension = dimension;
    this.nodeCount = nodeCount;
    this.width = width;
    this.rows = new Float64Array(kernel.memory.buffer, kernel.matrix.value, entries);
  }

  begin(): void {
    this.queued = 0;
    clear(this.rows.length);
  }

  add(point: Kinematics, A: Tensor4): void {
    const q = this.queued++;
    volumes[q] = point.volume;
    moduli.set(A, 81 * q);
    point.copyGradients(gradients, 6 * (q >> 1) + (q & 1), 3 * CAPACITY);
    if (this.queued === CAPACITY) this.flush();
  }

  /** Writes the sum over the first rows of `tangent`. */
  finish(tangent: Float64Array): void {
    if (this.queued > 0) this.flush();
    tangent.set(this.rows);
  }

  private flush(): void {
    contract(this.dimension, this.nodeCount, this.queued, this.width);
    this.queued = 0;
  }
}
