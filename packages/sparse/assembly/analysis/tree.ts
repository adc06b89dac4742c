// Elimination trees, of graphs whose vertices are numbered in elimination order.
import { identity, ints, mark, NONE, nones, release, zeros } from "./arena";
import { Graph } from "./graph";

/** Each vertex's parent, or NONE (Liu 1990). */
export function eliminationTree(graph: Graph): Ints {
  const parent = nones(graph.size);
  const scratch = mark();
  const ancestor = nones(graph.size);
  for (let v = 0; v < graph.size; v++) {
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      let u = graph.adjacent[e];
      while (u !== NONE && u < v) {
        const next = ancestor[u];
        ancestor[u] = v;
        if (next === NONE) parent[u] = v;
        u = next;
      }
    }
  }
  release(scratch);
  return parent;
}

/** The vertices with each subtree in one run that ends at its root. */
export function postorder(parent: Ints, size: i32): Ints {
  const order = ints(size);
  const scratch = mark();
  const descendants = zeros(size);
  for (let v = 0; v < size; v++) if (parent[v] !== NONE) descendants[parent[v]] += descendants[v] + 1;
  const nextFree = ints(size);
  let nextRoot = size - 1;
  for (let v = size - 1; v >= 0; v--) {
    const slot = parent[v] === NONE ? nextRoot : nextFree[parent[v]];
    if (parent[v] === NONE) nextRoot -= descendants[v] + 1;
    else nextFree[parent[v]] -= descendants[v] + 1;
    order[slot] = v;
    nextFree[v] = slot - 1;
  }
  release(scratch);
  return order;
}

/**
 * The weight of the rows under each vertex in the factor (Gilbert, Ng and Peyton 1994). A row counts at each
 * of its entries and is taken off again where the paths from two successive entries meet.
 */
export function weightsBelow(graph: Graph, parent: Ints, post: Ints): Ints {
  const below = zeros(graph.size);
  const scratch = mark();
  const previous = nones(graph.size);
  const root = identity(graph.size);
  for (let i = 0; i < graph.size; i++) {
    const v = post[i];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      const row = graph.adjacent[e];
      if (row < v) continue;
      // A row's first entry is balanced at the row itself, where its paths end.
      const meeting = previous[row] === NONE ? row : findRoot(root, previous[row]);
      below[v] += graph.weight[row];
      below[meeting] -= graph.weight[row];
      previous[row] = v;
    }
    if (parent[v] === NONE) continue;
    root[v] = parent[v];
    below[parent[v]] += below[v];
  }
  release(scratch);
  return below;
}

function findRoot(root: Ints, from: i32): i32 {
  let v = from;
  while (root[v] !== v) {
    root[v] = root[root[v]];
    v = root[v];
  }
  return v;
}
