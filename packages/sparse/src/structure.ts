import { FactorTooLargeError } from "./errors.ts";
import type { Matching } from "./matching.ts";
import type { SparsePattern } from "./matrix.ts";
import { MAX_BYTES, reserveMemory } from "./memory.ts";
import { wasmModule } from "./modules.ts";

const ARRAYS = [
  // The caller's column and row at each position of the permuted matrix. All below is in positions.
  "columnOrder",
  "rowOrder",
  // A panel is a run of columns that share their rows. Panels are in postorder; a root's parent is -1.
  "columnFirst",
  "panelOf",
  "panelParent",
  // Each panel's rows below its diagonal block, ascending, then padded with `size` to whole tiles.
  "rowStart",
  "rowCount",
  "rows",
  // For each panel, the earlier panels that update it, and where in their rows its columns begin.
  "updateStart",
  "updateSource",
  "updateRow",
  // For each position, the matrix's entries in its column and row, and their index among the values.
  "entryStart",
  "entryOther",
  "entrySource",
] as const;

/** The shape of the factor. */
export type Structure = Record<(typeof ARRAYS)[number], Int32Array>;

type Analyser = Record<keyof Structure, WebAssembly.Global> & {
  ints(length: bigint): number;
  analyse(...parameters: number[]): void;
};

/** Enough for most patterns. The rest start again with more. */
const BYTES_PER_ENTRY = 64;
const BYTES_PER_COLUMN = 512;
const LEAST_BYTES = 2 ** 20;

export function findStructure(pattern: SparsePattern, matching: Matching): Structure {
  const guess = LEAST_BYTES + BYTES_PER_ENTRY * pattern.rowIndex.length + BYTES_PER_COLUMN * pattern.size;
  for (let bytes = guess; ; bytes *= 4) {
    const memory = reserveMemory(Math.min(bytes, MAX_BYTES), false);
    try {
      return analyseIn(memory, pattern, matching);
    } catch (error) {
      if (!(error instanceof FactorTooLargeError) || bytes >= MAX_BYTES) throw error;
    }
  }
}

function outOfMemory(bytes: number): never {
  throw new FactorTooLargeError(
    bytes,
    "or more, just to analyse this matrix, and cannot have it: use fewer unknowns",
  );
}

function analyseIn(memory: WebAssembly.Memory, pattern: SparsePattern, matching: Matching): Structure {
  const imports = { env: { memory }, arena: { outOfMemory } };
  const analyser = new WebAssembly.Instance(wasmModule("analysis"), imports).exports as Analyser;
  const put = (array: Int32Array): number => {
    const address = analyser.ints(BigInt(array.length)) >>> 0;
    new Int32Array(memory.buffer, address, array.length).set(array);
    return address;
  };
  const inputs = [pattern.columnStart, pattern.rowIndex, matching.rowTarget, matching.groupOf].map(put);
  analyser.analyse(pattern.size, Number(pattern.symmetric), ...inputs, matching.groups);

  const words = new Int32Array(memory.buffer);
  const take = (name: keyof Structure): Int32Array => {
    const start = analyser[name].value >>> 2;
    return words.slice(start, start + words[start - 1]);
  };
  return Object.fromEntries(ARRAYS.map((name) => [name, take(name)])) as Structure;
}
