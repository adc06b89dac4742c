import { allocate, ints } from "./arena";

/** A binary max-heap of vertices whose keys can rise. */
@unmanaged
export class Heap {
  count: i32;
  private vertex: Ints;
  private key: Ints;
  private slotOf: Ints;

  static create(capacity: i32): Heap {
    const heap = changetype<Heap>(allocate(offsetof<Heap>()));
    heap.count = 0;
    heap.vertex = ints(capacity);
    heap.key = ints(capacity);
    heap.slotOf = ints(capacity);
    return heap;
  }

  push(v: i32, key: i32): void {
    this.siftUp(this.count++, v, key);
  }

  raise(v: i32, by: i32): void {
    const slot = this.slotOf[v];
    this.siftUp(slot, v, this.key[slot] + by);
  }

  pop(): i32 {
    const top = this.vertex[0];
    const last = --this.count;
    const key = this.key[last];
    let slot = 0;
    for (let child = 1; child < last; child = 2 * slot + 1) {
      child += (this.key[child + 1] > this.key[child]) as i32;
      if (this.key[child] <= key) break;
      this.place(slot, this.vertex[child], this.key[child]);
      slot = child;
    }
    this.place(slot, this.vertex[last], key);
    return top;
  }

  /** The newest of equal keys comes out first, which keeps a run of moves in one place. */
  private siftUp(from: i32, v: i32, key: i32): void {
    let slot = from;
    while (slot > 0) {
      const above = (slot - 1) >> 1;
      if (this.key[above] > key) break;
      this.place(slot, this.vertex[above], this.key[above]);
      slot = above;
    }
    this.place(slot, v, key);
  }

  @inline
  private place(slot: i32, v: i32, key: i32): void {
    this.vertex[slot] = v;
    this.key[slot] = key;
    this.slotOf[v] = slot;
  }
}
