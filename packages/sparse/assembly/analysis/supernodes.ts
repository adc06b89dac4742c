import { advance, allocate, countsToStarts, ints, inverse, NONE, nones, sortByKey, zeros } from "./arena";
import { Graph } from "./graph";
import { eliminationTree, postorder, weightsBelow } from "./tree";

/** What a supernode costs beyond its entries, counted in entries: once, and for each row's index and scatter. */
const SUPERNODE_OVERHEAD = 16;
const ROW_OVERHEAD = 1;

/** Runs of vertices that share their rows in the factor, in postorder. */
@unmanaged
export class Supernodes {
  count: i32;
  /** The vertices in their final order. The arrays below hold positions in it. */
  order: Ints;
  first: Ints;
  parent: Ints;
  rowStart: Ints;
  /** Ascending, and below the supernode. */
  rows: Ints;
}

/** `graph` is numbered in elimination order. The final order differs from that, but not in fill. */
export function findSupernodes(graph: Graph): Supernodes {
  const size = graph.size;
  const parent = eliminationTree(graph);
  const post = postorder(parent, size);
  const below = weightsBelow(graph, parent, post);
  const top = amalgamate(graph, parent, post, below);

  const supernodeOf = ints(size);
  let count = 0;
  for (let i = 0; i < size; i++) if (top[post[i]] === post[i]) supernodeOf[post[i]] = count++;
  const nodes = changetype<Supernodes>(allocate(offsetof<Supernodes>()));
  nodes.count = count;
  nodes.first = zeros(count + 1);
  nodes.parent = ints(count);
  for (let v = size - 1; v >= 0; v--) {
    const s = supernodeOf[top[v]];
    supernodeOf[v] = s;
    advance(nodes.first, s);
    if (top[v] === v) nodes.parent[s] = parent[v] === NONE ? NONE : supernodeOf[parent[v]];
  }
  countsToStarts(nodes.first, count);
  nodes.order = sortByKey(sortByFirstNeighbour(graph, post), size, supernodeOf, count);

  nodes.rowStart = zeros(count + 1);
  visitRows(graph, nodes, supernodeOf, nodes.rowStart, false);
  const cursors = countsToStarts(nodes.rowStart, count);
  nodes.rows = ints(nodes.rowStart[count]);
  visitRows(graph, nodes, supernodeOf, cursors, true);
  return nodes;
}

/**
 * Merges a child into its parent when the zeros that this stores cost less than a supernode does
 * (after Ashcraft and Grimes 1989). Returns the top vertex of each vertex's supernode.
 */
function amalgamate(graph: Graph, parent: Ints, post: Ints, below: Ints): Ints {
  const size = graph.size;
  const width = ints(size);
  width.copy(graph.weight, size);
  // Children with the most rows go first: they fit their parent best.
  const byRows = sortByKey(post, size, below, graph.totalWeight() + 1);
  const firstChild = nones(size);
  const sibling = ints(size);
  for (let i = 0; i < size; i++) {
    const v = byRows[i];
    if (parent[v] === NONE) continue;
    sibling[v] = firstChild[parent[v]];
    firstChild[parent[v]] = v;
  }
  const top = ints(size);
  for (let v = 0; v < size; v++) {
    top[v] = v;
    for (let child = firstChild[v]; child !== NONE; child = sibling[child]) {
      const addedZeros = (width[child] as i64) * (width[v] + below[v] - below[child]);
      if (addedZeros > SUPERNODE_OVERHEAD + ROW_OVERHEAD * below[child]) continue;
      width[v] += width[child];
      top[child] = v;
    }
  }
  for (let v = size - 1; v >= 0; v--) top[v] = top[top[v]];
  return top;
}

/**
 * Vertices met by the same subtree end up side by side, so that its updates land in runs of rows.
 * A leaf, such as a cell's pressure, stays ahead of its neighbours.
 */
function sortByFirstNeighbour(graph: Graph, post: Ints): Ints {
  const rank = inverse(post, graph.size);
  const key = ints(graph.size);
  for (let v = 0; v < graph.size; v++) {
    let first = rank[v];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      first = min(first, rank[graph.adjacent[e]]);
    }
    key[v] = first === rank[v] ? 0 : first;
  }
  return sortByKey(post, graph.size, key, graph.size);
}

/** A row belongs to every supernode on the paths from its entries up to its own. Counts them, or lists them. */
function visitRows(graph: Graph, nodes: Supernodes, supernodeOf: Ints, cursors: Ints, list: bool): void {
  const lastRow = nones(nodes.count);
  for (let row = 0; row < graph.size; row++) {
    const v = nodes.order[row];
    const own = supernodeOf[v];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      for (let s = supernodeOf[graph.adjacent[e]]; s < own && lastRow[s] !== row; s = nodes.parent[s]) {
        lastRow[s] = row;
        const slot = advance(cursors, s);
        if (list) nodes.rows[slot] = row;
      }
    }
  }
}
