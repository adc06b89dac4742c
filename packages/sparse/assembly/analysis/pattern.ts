import { advance, allocate, countsToStarts, ints, mark, nones, release, zeros } from "./arena";
import { Graph } from "./graph";

/**
 * The caller's pattern, with row i moved to `rowTarget[i]`. Each column has one more entry, on the caller's
 * diagonal, which holds the shift; those entries are numbered after all the others.
 */
@unmanaged
export class Pattern {
  size: i32;
  symmetric: bool;
  columnStart: Ints;
  rowIndex: Ints;
  rowTarget: Ints;

  static create(size: i32, symmetric: bool, columnStart: Ints, rowIndex: Ints, rowTarget: Ints): Pattern {
    const pattern = changetype<Pattern>(allocate(offsetof<Pattern>()));
    pattern.size = size;
    pattern.symmetric = symmetric;
    pattern.columnStart = columnStart;
    pattern.rowIndex = rowIndex;
    pattern.rowTarget = rowTarget;
    return pattern;
  }

  /** The row of entry `k` of a column that ends at `end`, where `k = end` is the shift. */
  @inline
  row(column: i32, k: i32, end: i32): i32 {
    return this.rowTarget[k < end ? this.rowIndex[k] : column];
  }

  /** The graph of A + Aᵀ. */
  toGraph(): Graph {
    const size = this.size;
    const start = zeros(size + 1);
    for (let j = 0; j < size; j++) {
      let count = 0;
      for (let k = this.columnStart[j], end = this.columnStart[j + 1]; k <= end; k++) {
        const i = this.row(j, k, end);
        if (i === j) continue;
        advance(start, i);
        count++;
      }
      start[j] += count;
    }
    const cursors = countsToStarts(start, size);
    const graph = Graph.create(size, start[size]);
    const adjacent = graph.adjacent;
    graph.start = start;
    for (let j = 0; j < size; j++) {
      graph.weight[j] = 1;
      let own = cursors[j];
      for (let k = this.columnStart[j], end = this.columnStart[j + 1]; k <= end; k++) {
        const i = this.row(j, k, end);
        if (i === j) continue;
        const slot = advance(cursors, i);
        adjacent[slot] = j;
        adjacent[own++] = i;
      }
      cursors[j] = own;
    }
    if (!this.symmetric) dropRepeatedEdges(graph);
    return graph;
  }
}

function dropRepeatedEdges(graph: Graph): void {
  const scratch = mark();
  const seenFrom = nones(graph.size);
  const adjacent = graph.adjacent;
  let kept = 0;
  for (let v = 0, e = 0; v < graph.size; v++) {
    for (const end = graph.start[v + 1]; e < end; e++) {
      const other = adjacent[e];
      if (seenFrom[other] !== v) adjacent[kept++] = other;
      seenFrom[other] = v;
    }
    graph.start[v + 1] = kept;
  }
  release(scratch);
}

export let entryStart!: Ints;
export let entryOther!: Ints;
export let entrySource!: Ints;

/**
 * Lists each entry under the earlier of its permuted row and column. `entryOther` is the later of the two,
 * complemented for an entry above the diagonal of an unsymmetric matrix.
 */
export function listEntries(pattern: Pattern, position: Ints): void {
  const size = pattern.size;
  const columnStart = pattern.columnStart;
  const stored = columnStart[size];
  const start = zeros(size + 1);
  for (let j = 0; j < size; j++) {
    const column = position[j];
    for (let k = columnStart[j], end = columnStart[j + 1]; k <= end; k++) {
      advance(start, min(position[pattern.row(j, k, end)], column));
    }
  }
  const cursors = countsToStarts(start, size);
  const other = ints(stored + size);
  const source = ints(stored + size);
  for (let j = 0; j < size; j++) {
    const column = position[j];
    for (let k = columnStart[j], end = columnStart[j + 1]; k <= end; k++) {
      const row = position[pattern.row(j, k, end)];
      const slot = advance(cursors, min(row, column));
      other[slot] = row >= column || pattern.symmetric ? max(row, column) : ~column;
      source[slot] = k < end ? k : stored + j;
    }
  }
  entryStart = start;
  entryOther = other;
  entrySource = source;
}
