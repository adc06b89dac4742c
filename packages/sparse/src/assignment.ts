import type { SparsePattern } from "./matrix.ts";

export interface Assignment {
  /** The row given to each column, or -1 where there are too few entries. */
  rowOf: Int32Array;
  /** No entry costs less than the prices of its row and column, and an assigned one costs exactly that. */
  rowPrice: Float64Array;
  columnPrice: Float64Array;
}

/** The cheapest assignment of rows to columns, by shortest augmenting paths. A cost may be Infinity. */
export function assign({ size, columnStart, rowIndex }: SparsePattern, cost: Float64Array): Assignment {
  const rowOf = new Int32Array(size).fill(-1);
  const columnOf = new Int32Array(size).fill(-1);
  const rowPrice = new Float64Array(size);
  const columnPrice = new Float64Array(size);
  const distance = new Float64Array(size).fill(Infinity);
  const reachedFrom = new Int32Array(size);
  const isSettled = new Uint8Array(size);

  for (let j = 0; j < size; j++) {
    let cheapest = Infinity;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) cheapest = Math.min(cheapest, cost[k]);
    if (cheapest === Infinity) continue;
    columnPrice[j] = cheapest;
    for (let k = columnStart[j]; k < columnStart[j + 1] && rowOf[j] < 0; k++) {
      if (cost[k] > cheapest || columnOf[rowIndex[k]] >= 0) continue;
      rowOf[j] = rowIndex[k];
      columnOf[rowIndex[k]] = j;
    }
  }

  /** Dijkstra's search from a column, through assigned rows. Returns the nearest free row, or -1. */
  function search(start: number, reached: number[]): number {
    const queue = new Queue();
    let free = -1;
    let bound = Infinity;
    for (let j = start, base = 0; ; ) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        const i = rowIndex[k];
        const length = base + Math.max(0, cost[k] - rowPrice[i] - columnPrice[j]);
        if (length >= distance[i] || length >= bound) continue;
        if (distance[i] === Infinity) reached.push(i);
        distance[i] = length;
        reachedFrom[i] = j;
        if (columnOf[i] < 0) [free, bound] = [i, length];
        else queue.push(i, length);
      }
      let next = queue.pop();
      while (next >= 0 && isSettled[next]) next = queue.pop();
      if (next < 0 || distance[next] >= bound) return free;
      isSettled[next] = 1;
      j = columnOf[next];
      base = distance[next];
    }
  }

  for (let start = 0; start < size; start++) {
    if (rowOf[start] >= 0) continue;
    const reached: number[] = [];
    const free = search(start, reached);
    if (free >= 0) {
      columnPrice[start] += distance[free];
      for (const i of reached) {
        if (!isSettled[i]) continue;
        rowPrice[i] -= distance[free] - distance[i];
        columnPrice[columnOf[i]] += distance[free] - distance[i];
      }
      for (let i = free; i >= 0; ) {
        const j = reachedFrom[i];
        columnOf[i] = j;
        [rowOf[j], i] = [i, rowOf[j]];
      }
    }
    for (const i of reached) {
      distance[i] = Infinity;
      isSettled[i] = 0;
    }
  }
  return { rowOf, rowPrice, columnPrice };
}

/** A binary min-heap. */
class Queue {
  readonly #entries: { item: number; key: number }[] = [];

  push(item: number, key: number): void {
    const entries = this.#entries;
    let slot = entries.length;
    for (; slot > 0 && entries[(slot - 1) >> 1].key > key; slot = (slot - 1) >> 1) {
      entries[slot] = entries[(slot - 1) >> 1];
    }
    entries[slot] = { item, key };
  }

  /** Returns -1 when empty. */
  pop(): number {
    const entries = this.#entries;
    const [top] = entries;
    const last = entries.pop();
    if (!last || last === top) return last?.item ?? -1;
    let slot = 0;
    for (let child = 1; child < entries.length; child = 2 * slot + 1) {
      if (child + 1 < entries.length && entries[child + 1].key < entries[child].key) child++;
      if (entries[child].key >= last.key) break;
      entries[slot] = entries[child];
      slot = child;
    }
    entries[slot] = last;
    return top.item;
  }
}
