// One thread's view of a FastMatrix.
import type { Task } from "./team/types.ts";

export interface SharedMatrix {
  module: WebAssembly.Module;
  memory: WebAssembly.Memory;
  size: number;
  symmetric: boolean;
  /** The first column and the first entry of each part, and the end of the last. */
  columns: number[];
  entries: number[];
  addresses: Record<"columnStart" | "rowIndex" | "values" | "vector", number>;
  /** The address of each part's product. */
  products: number[];
}

export const MULTIPLY = 0;
export const CLEAR = 1;

type Kernels = Record<"multiplyLower" | "multiplyWhole" | "add" | "clear", (...parameters: number[]) => void>;

export function instantiateMultiply({ module, memory }: SharedMatrix): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
}

export const multiplyTask: Task<SharedMatrix> = {
  name: "@isochor/sparse multiply",
  prepare(shared) {
    const { size, symmetric, columns, entries, products } = shared;
    const { columnStart, rowIndex, values, vector } = shared.addresses;
    const kernels = instantiateMultiply(shared);
    const multiply = symmetric ? kernels.multiplyLower : kernels.multiplyWhole;
    return (part, phase) => {
      if (phase === CLEAR) kernels.clear(values, entries[part], entries[part + 1]);
      else
        multiply(
          columns[part],
          columns[part + 1],
          size,
          columnStart,
          rowIndex,
          values,
          vector,
          products[part],
        );
    };
  },
};
