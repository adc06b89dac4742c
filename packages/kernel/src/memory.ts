/** Where the arrays go that every thread of an assembly reads or writes. */
export interface Memory {
  doubles(length: number): Float64Array;
  ints(length: number): Int32Array;
}

export const ownMemory: Memory = {
  doubles: (length) => new Float64Array(length),
  ints: (length) => new Int32Array(length),
};

export const sharedMemory: Memory = {
  doubles: (length) => new Float64Array(new SharedArrayBuffer(8 * length)),
  ints: (length) => new Int32Array(new SharedArrayBuffer(4 * length)),
};

/** What WebAssembly can address, less a margin for each thread's own scratch. */
export const LARGEST_FACTOR = 3.9 * 2 ** 30;

export function gibibytes(bytes: number): string {
  return `${Number((bytes / 2 ** 30).toPrecision(3))} GiB`;
}
