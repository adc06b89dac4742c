/** Makes the arrays that every thread of an assembly reads or writes. */
export interface Allocator {
  doubles(length: number): Float64Array;
  ints(length: number): Int32Array;
}

export const ownMemory: Allocator = {
  doubles: (length) => new Float64Array(length),
  ints: (length) => new Int32Array(length),
};

export const sharedMemory: Allocator = {
  doubles: (length) => new Float64Array(new SharedArrayBuffer(8 * length)),
  ints: (length) => new Int32Array(new SharedArrayBuffer(4 * length)),
};
