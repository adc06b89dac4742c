import { checkLength } from "./errors.ts";
import { checkPattern, type SparseMatrix, type SparsePattern } from "./matrix.ts";
import { MODULE_BYTES, reserveMemory } from "./memory.ts";
import { wasmModule } from "./modules.ts";
import { CLEAR, instantiateMultiply, MULTIPLY, multiplyTask, type SharedMatrix } from "./multiply-task.ts";
import { soloTeam } from "./team/solo.ts";
import type { Team } from "./team/types.ts";

/** A matrix that lives in WebAssembly's memory, for many products. Write its `values` in place. */
export interface FastMatrix extends SparseMatrix {
  /** Writes A x over `out`, which may be `x`. */
  multiply(x: Float64Array, out: Float64Array): void;
  /** Sets every value to zero. */
  clear(): void;
  /** Has the team let go of the memory now, and not when the matrix is collected. */
  dispose(): void;
}

export interface FastMatrixOptions {
  /** Threads to share the products. If there are several, `values` is in shared memory, where they can write it. */
  team?: Team;
}

/** A large matrix is cut into parts, each with its own product. Their number does not depend on the team, so nor do results. */
const PARTS = 4;
const LEAST_CUT_ENTRIES = 200_000;

/** A matrix of zeros, with a copy of the pattern. */
export function fastMatrix(pattern: SparsePattern, { team = soloTeam }: FastMatrixOptions = {}): FastMatrix {
  checkPattern(pattern);
  const { size, symmetric } = pattern;
  const count = pattern.rowIndex.length;
  const parts = count < LEAST_CUT_ENTRIES ? 1 : PARTS;
  const memory = reserveMemory(MODULE_BYTES + 12 * count + (12 + 8 * parts) * size + 4, team.size > 1);
  const { buffer } = memory;
  const values = new Float64Array(buffer, MODULE_BYTES, count);
  const [vector, ...products] = Array.from(
    { length: 1 + parts },
    (_, k) => new Float64Array(buffer, MODULE_BYTES + 8 * (count + k * size), size),
  );
  const columnStart = new Int32Array(buffer, MODULE_BYTES + 8 * (count + (1 + parts) * size), size + 1);
  const rowIndex = new Int32Array(buffer, columnStart.byteOffset + columnStart.byteLength, count);
  columnStart.set(pattern.columnStart);
  rowIndex.set(pattern.rowIndex);

  const columns = [
    ...products.map((_, part) => columnStart.findIndex((start) => start >= (part * count) / parts)),
    size,
  ];
  const shared: SharedMatrix = {
    module: wasmModule(team.size > 1 ? "multiplyShared" : "multiply"),
    memory,
    size,
    symmetric,
    columns,
    entries: columns.map((column) => columnStart[column]),
    addresses: {
      columnStart: columnStart.byteOffset,
      rowIndex: rowIndex.byteOffset,
      values: values.byteOffset,
      vector: vector.byteOffset,
    },
    products: products.map(({ byteOffset }) => byteOffset),
  };
  const { add } = instantiateMultiply(shared);
  const job = (parts > 1 ? team : soloTeam).share(multiplyTask, shared);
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
      job.run(parts, MULTIPLY);
      for (let part = 1; part < parts; part++)
        add(symmetric ? columns[part] : 0, size, shared.products[part], shared.products[0]);
      out.set(products[0]);
    },
    clear: () => job.run(parts, CLEAR),
    dispose: () => job.release(),
  };
}
