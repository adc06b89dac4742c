// Multilevel vertex separators (Karypis and Kumar 1998): coarsen, cut the small graph, refine on the way back.
import { identity, ints, mark, NONE, release } from "./arena";
import { Graph } from "./graph";
import { refine, SEPARATOR } from "./refinement";

const COARSEST_SIZE = 60;
const SEEDS = 3;
/** Vertices are matched in an order that is random only within blocks, to stay in cache. */
const SHUFFLE_BLOCK = 1024;

let randomState: u32 = 0;

export function restartRandom(): void {
  randomState = 1;
}

function randomBelow(bound: i32): i32 {
  randomState = randomState * 1664525 + 1013904223;
  return (((randomState as u64) * (bound as u64)) >> 32) as i32;
}

/** Sets each vertex's side to 0, 1 or SEPARATOR. `share` is the graph's part of the whole problem. */
export function findSeparator(graph: Graph, side: Ints, share: f64): void {
  // The few separators at the top decide most of the work, so they get more attempts.
  const attempts = share > 0.2 ? 5 : 1;
  separateBelow(graph, side, attempts, max(graph.size / 8, 1000));
}

/** Coarsens down to `branchSize` vertices once, and takes the best of several attempts from there. */
function separateBelow(graph: Graph, side: Ints, attempts: i32, branchSize: i32): f64 {
  const scratch = mark();
  let cost: f64 = Infinity;
  if (attempts > 1 && graph.size <= branchSize) {
    const trial = ints(graph.size);
    for (let i = 0; i < attempts; i++) {
      cost = keepBetter(graph, side, cost, trial, separateBelow(graph, trial, 1, 0));
    }
  } else {
    const groupOf = ints(graph.size);
    const groups = graph.size > COARSEST_SIZE ? matchHeavyEdges(graph, groupOf) : graph.size;
    if (groups < graph.size - graph.size / 10) {
      const coarseSide = ints(groups);
      separateBelow(graph.contract(groupOf, groups), coarseSide, attempts, branchSize);
      for (let v = 0; v < graph.size; v++) side[v] = coarseSide[groupOf[v]];
      cost = refine(graph, side);
    } else {
      const trial = ints(graph.size);
      for (let i = 0; i < SEEDS; i++) {
        growHalf(graph, trial);
        cost = keepBetter(graph, side, cost, trial, refine(graph, trial));
      }
    }
  }
  release(scratch);
  return cost;
}

function keepBetter(graph: Graph, side: Ints, cost: f64, trial: Ints, trialCost: f64): f64 {
  if (trialCost >= cost) return cost;
  side.copy(trial, graph.size);
  return trialCost;
}

/** Pairs each vertex with the free neighbour it is most tied to. Returns the number of groups. */
function matchHeavyEdges(graph: Graph, groupOf: Ints): i32 {
  const size = graph.size;
  const adjacent = graph.adjacent;
  const weight = graph.weight;
  const weighted = graph.hasEdgeWeights;
  const edgeWeight = graph.edgeWeight;
  const scratch = mark();
  const visit = identity(size);
  for (let i = 0; i < size; i++) visit.swap(i, i - randomBelow((i & (SHUFFLE_BLOCK - 1)) + 1));
  const heaviest = (2 * graph.totalWeight()) / COARSEST_SIZE;
  const mate = ints(size);
  // Zero once a vertex is matched, which takes it out of the running without a branch.
  const appeal = changetype<Span<f32>>(ints(size));
  for (let v = 0; v < size; v++) appeal[v] = weight[v] < heaviest ? 1 / (weight[v] as f32) : 0;
  for (let v = 0; v < size; v++) mate[v] = NONE;
  for (let i = 0; i < size; i++) {
    const v = visit[i];
    if (mate[v] !== NONE) continue;
    let best = v;
    let strongest: f32 = 0;
    if (appeal[v] > 0) {
      for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
        const tie = appeal[adjacent[e]] * (weighted ? (edgeWeight[e] as f32) : 1);
        if (tie <= strongest) continue;
        strongest = tie;
        best = adjacent[e];
      }
    }
    mate[v] = best;
    mate[best] = v;
    appeal[v] = 0;
    appeal[best] = 0;
  }
  let groups = 0;
  for (let v = 0; v < size; v++) groupOf[v] = mate[v] < v ? groupOf[mate[v]] : groups++;
  release(scratch);
  return groups;
}

/** Grows side 0 breadth first from a random vertex until it outweighs side 1. Its frontier separates them. */
function growHalf(graph: Graph, side: Ints): void {
  const scratch = mark();
  const queue = ints(graph.size);
  for (let v = 0; v < graph.size; v++) side[v] = 1;
  let lead = -graph.totalWeight();
  let seed = randomBelow(graph.size);
  for (let head = 0, tail = 0; lead < 0; head++) {
    if (head === tail) {
      while (side[seed] !== 1) seed = (seed + 1) % graph.size;
      queue[tail++] = seed;
      lead += graph.weight[seed];
    }
    const v = queue[head];
    side[v] = 0;
    lead += graph.weight[v];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      const u = graph.adjacent[e];
      if (side[u] !== 1) continue;
      side[u] = SEPARATOR;
      queue[tail++] = u;
      lead += graph.weight[u];
    }
  }
  release(scratch);
}
