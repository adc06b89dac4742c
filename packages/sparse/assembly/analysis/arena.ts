// A stack allocator: take a mark, allocate, and release back to the mark.

/** Throws. */
declare function outOfMemory(bytes: f64): void;

const BASE: usize = 1024;
const PAGE_BITS: u64 = 16;
let top: usize = BASE;

export function mark(): usize {
  return top;
}

export function release(to: usize): void {
  top = to;
}

export function allocate(bytes: u64): usize {
  const address = top;
  const end = ((address as u64) + bytes + 7) & ~7;
  if (end >= (memory.size() as u64) << PAGE_BITS) outOfMemory(end as f64);
  top = end as usize;
  return address;
}

/** Uninitialised. The length is stored just before the array, where the host reads it. */
export function ints(length: i64): Ints {
  const address = allocate(8 + 4 * length) + 8;
  store<i32>(address - 4, length as i32);
  return changetype<Ints>(address);
}

export function zeros(length: i32): Ints {
  const array = ints(length);
  array.clear(length);
  return array;
}

export const NONE = -1;

export function nones(length: i32): Ints {
  const array = ints(length);
  memory.fill(array.at(0), 0xff, (length as usize) << 2);
  return array;
}

export function identity(length: i32): Ints {
  const array = ints(length);
  for (let i = 0; i < length; i++) array[i] = i;
  return array;
}

export function inverse(permutation: Ints, length: i32): Ints {
  const array = ints(length);
  for (let i = 0; i < length; i++) array[permutation[i]] = i;
  return array;
}

/** Turns `length` counts into `length + 1` starts, and returns a copy to use as write cursors. */
export function countsToStarts(counts: Ints, length: i32): Ints {
  let total = 0;
  for (let i = 0; i < length; i++) {
    const count = counts[i];
    counts[i] = total;
    total += count;
  }
  counts[length] = total;
  const cursors = ints(length);
  cursors.copy(counts, length);
  return cursors;
}

export function advance(cursors: Ints, index: i32): i32 {
  const slot = cursors[index];
  cursors[index] = slot + 1;
  return slot;
}

/** The items in ascending order of `key[item]`, which is below `keys`. Stable. */
export function sortByKey(items: Ints, length: i32, key: Ints, keys: i32): Ints {
  const sorted = ints(length);
  const scratch = mark();
  const start = zeros(keys + 1);
  for (let i = 0; i < length; i++) advance(start, key[items[i]]);
  const cursors = countsToStarts(start, keys);
  for (let i = 0; i < length; i++) {
    const slot = advance(cursors, key[items[i]]);
    sorted[slot] = items[i];
  }
  release(scratch);
  return sorted;
}
