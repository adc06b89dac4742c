import { checkLength } from "./errors.ts";
import { checkPattern, type SparseMatrix, type SparsePattern } from "./matrix.ts";
import { MODULE_BYTES, reserveMemory } from "./memory.ts";
import { wasmModule } from "./modules.ts";

/** A matrix that lives in WebAssembly's memory, for many products. Write its `values` in place. */
export interface FastMatrix extends SparseMatrix {
  /** Writes A x over `out`, which may be `x`. */
  multiply(x: Float64Array, out: Float64Array): void;
  /** Sets every value to zero. */
  clear(): void;
}

export interface FastMatrixOptions {
  /** Whether `values` is in shared memory, where other threads can write it. */
  shared?: boolean;
}

type Kernels = Record<"multiplyLower" | "multiplyWhole" | "clear", (...parameters: number[]) => void>;

/** A matrix of zeros, with a copy of the pattern. */
export function fastMatrix(pattern: SparsePattern, { shared = false }: FastMatrixOptions = {}): FastMatrix {
  checkPattern(pattern);
  const { size, symmetric } = pattern;
  const entries = pattern.rowIndex.length;
  const memory = reserveMemory(MODULE_BYTES + 12 * entries + 20 * size + 4, shared);
  const { buffer } = memory;
  const after = ({ byteOffset, byteLength }: ArrayBufferView): number => byteOffset + byteLength;
  const values = new Float64Array(buffer, MODULE_BYTES, entries);
  const vector = new Float64Array(buffer, after(values), size);
  const product = new Float64Array(buffer, after(vector), size);
  const columnStart = new Int32Array(buffer, after(product), size + 1);
  const rowIndex = new Int32Array(buffer, after(columnStart), entries);
  columnStart.set(pattern.columnStart);
  rowIndex.set(pattern.rowIndex);

  const module = wasmModule(shared ? "multiplyShared" : "multiply");
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as Kernels;
  const addresses = [columnStart, rowIndex, values, vector, product].map(({ byteOffset }) => byteOffset);
  return {
    size,
    symmetric,
    columnStart,
    rowIndex,
    values,
    multiply(x, out) {
      checkLength("x", x, size);
      checkLength("out", out, size);
      vector.set(x);
      (symmetric ? kernels.multiplyLower : kernels.multiplyWhole)(size, ...addresses);
      out.set(product);
    },
    clear: () => kernels.clear(values.byteOffset, entries),
  };
}
