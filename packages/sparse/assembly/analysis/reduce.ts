// What can be taken out of a graph, at no cost in fill, before it is ordered.
import { ints, mark, NONE, nones, release } from "./arena";
import { Graph } from "./graph";

/** A supervariable is never split between panels, so it must stay well under a panel's width. */
const MAX_SUPERVARIABLE = 16;
/** Bounds the cost of testing for a clique. */
const MAX_SIMPLICIAL_DEGREE = 200;

function scramble(v: i32): i32 {
  const mixed = (v + 1) * 0x2c1b3c6d;
  return (mixed ^ (mixed >>> 15)) * 0x297a2d39;
}

/** Groups vertices that have the same closed neighbourhood (Ashcraft 1995). Returns the number of groups. */
export function findSupervariables(graph: Graph, groupOf: Ints): i32 {
  const start = graph.start;
  const adjacent = graph.adjacent;
  const scratch = mark();
  const hash = ints(graph.size);
  for (let v = 0; v < graph.size; v++) {
    let sum = scramble(v);
    for (let e = start[v], end = start[v + 1]; e < end; e++) sum += scramble(adjacent[e]);
    hash[v] = sum;
    groupOf[v] = NONE;
  }
  const near = nones(graph.size);
  let groups = 0;
  for (let v = 0; v < graph.size; v++) {
    if (groupOf[v] !== NONE) continue;
    groupOf[v] = groups;
    markNeighbourhood(graph, v, near);
    let weight = graph.weight[v];
    for (let e = start[v], end = start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (hash[u] !== hash[v] || groupOf[u] !== NONE || graph.degree(u) !== graph.degree(v)) continue;
      if (weight + graph.weight[u] > MAX_SUPERVARIABLE) break;
      if (countNear(graph, u, near, v) !== graph.degree(v)) continue;
      groupOf[u] = groups;
      weight += graph.weight[u];
    }
    groups++;
  }
  release(scratch);
  return groups;
}

function markNeighbourhood(graph: Graph, v: i32, near: Ints): void {
  const adjacent = graph.adjacent;
  near[v] = v;
  for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) near[adjacent[e]] = v;
}

/** How many neighbours of `u` are marked as near `v`. */
function countNear(graph: Graph, u: i32, near: Ints, v: i32): i32 {
  const adjacent = graph.adjacent;
  let count = 0;
  for (let e = graph.start[u], end = graph.start[u + 1]; e < end; e++) {
    count += (near[adjacent[e]] === v) as i32;
  }
  return count;
}

/** Whether the neighbours of `v` form a clique, so that eliminating it adds no fill. */
export function isSimplicial(graph: Graph, v: i32, near: Ints): bool {
  const degree = graph.degree(v);
  if (degree > MAX_SIMPLICIAL_DEGREE) return false;
  const neighbours = graph.adjacent.from(graph.start[v]);
  for (let i = 0; i < degree; i++) if (graph.degree(neighbours[i]) < degree) return false;
  markNeighbourhood(graph, v, near);
  for (let i = 0; i < degree; i++) if (countNear(graph, neighbours[i], near, v) < degree) return false;
  return true;
}
