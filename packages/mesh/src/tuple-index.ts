const width = 4;

/**
 * Numbers unordered tuples of up to four non-negative integers from 0, as they first appear.
 * An open-addressed hash table in typed arrays: meshes have millions of facets, and string keys are slow.
 */
export class TupleIndex {
  size = 0;
  #keys = new Int32Array(width * 256);
  /** A tuple's number plus one, or 0 when free. Never more than half full. */
  #slots = new Int32Array(512);

  /** The number of the tuple made of the first `length` values, or -1. */
  find(values: ArrayLike<number>, length: number): number {
    this.#stage(values, length);
    return this.#slots[this.#slotOf(this.size)] - 1;
  }

  /** As `find`, but a tuple not seen before takes the next number. */
  add(values: ArrayLike<number>, length: number): number {
    this.#stage(values, length);
    const slot = this.#slotOf(this.size);
    if (this.#slots[slot] > 0) return this.#slots[slot] - 1;
    this.#slots[slot] = ++this.size;
    if (2 * this.size === this.#slots.length) this.#grow();
    return this.size - 1;
  }

  /** Sorts the values into the first unused key. */
  #stage(values: ArrayLike<number>, length: number): void {
    const keys = this.#keys;
    const start = width * this.size;
    for (let i = 0; i < length; i++) {
      let at = start + i;
      for (; at > start && keys[at - 1] > values[i]; at--) keys[at] = keys[at - 1];
      keys[at] = values[i];
    }
    for (let i = length; i < width; i++) keys[start + i] = -1;
  }

  /** The slot that holds a key equal to that of `tuple`, or else the free slot where it belongs. */
  #slotOf(tuple: number): number {
    const keys = this.#keys;
    const slots = this.#slots;
    const start = width * tuple;
    let hash = 0;
    for (let i = 0; i < width; i++) {
      hash = Math.imul(hash ^ keys[start + i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      if (slots[slot] === 0) return slot;
      const other = width * (slots[slot] - 1);
      let same = 0;
      while (same < width && keys[other + same] === keys[start + same]) same++;
      if (same === width) return slot;
    }
  }

  #grow(): void {
    const keys = new Int32Array(2 * this.#keys.length);
    keys.set(this.#keys);
    this.#keys = keys;
    this.#slots = new Int32Array(2 * this.#slots.length);
    for (let tuple = 0; tuple < this.size; tuple++) this.#slots[this.#slotOf(tuple)] = tuple + 1;
  }
}
