// One thread's view of a factor.
import type { Addresses } from "./layout.ts";
import type { Task, Thread } from "./team/types.ts";

/** The exports of assembly/numeric. */
export type Kernels = {
  scaleByDiagonal(): void;
  equilibrate(): void;
  factorTask(task: number): void;
  countPerturbed(): number;
  countNull(): number;
  countNegative(): number;
  isOddPanel(first: number, width: number): number;
  largestReplacement(): number;
  loadVector(): number;
  forwardTask(task: number): void;
  backwardTask(task: number): void;
  storeVector(norm: number): void;
};

export interface SharedFactor {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  size: number;
  symmetric: boolean;
  /** By thread. */
  addresses: Addresses[];
  tasks: number;
  subtrees: number;
}

export const FACTORISE = 0;
export const FORWARD = 1;
export const BACKWARD = 2;

export function instantiate(
  shared: SharedFactor,
  thread: number,
  awaitTask = (_task: number): void => {},
): Kernels {
  const { memory, size, symmetric } = shared;
  const addressOf = (name: number, length: number): number =>
    shared.addresses[thread][String.fromCharCode(...new Uint16Array(memory.buffer, name, length))];
  const imports = { env: { memory }, layout: { size, symmetric: Number(symmetric), addressOf, awaitTask } };
  return new WebAssembly.Instance(shared.module, imports).exports as Kernels;
}

export const factorTask: Task<SharedFactor> = {
  name: "@isochor/sparse",
  prepare(shared: SharedFactor, thread: Thread) {
    const { tasks, subtrees } = shared;
    const finished = new Int32Array(shared.memory.buffer, shared.addresses[0].finished, tasks);
    const kernels = instantiate(shared, thread.index, (task) => thread.waitFor(finished, task));
    const phases = [kernels.factorTask, kernels.forwardTask, kernels.backwardTask];
    const above = tasks - subtrees;
    return (item, phase) => {
      // Backwards, the tree is taken from its root down, but the subtrees are still taken largest first.
      const task = phase !== BACKWARD ? item : item < above ? tasks - 1 - item : item - above;
      phases[phase](task);
      Atomics.store(finished, task, 1);
      Atomics.notify(finished, task);
    };
  },
};
