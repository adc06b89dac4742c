// Fiduccia–Mattheyses refinement of a vertex separator, towards one side at a time (Ashcraft and Liu 1994).
import { allocate, ints, mark, release, zeros } from "./arena";
import { Graph } from "./graph";
import { Heap } from "./heap";

export const SEPARATOR = 2;
const MAX_PASSES = 20;
const MAX_FRUITLESS_MOVES = 300;
/** No side may hold more of the weight than this, which bounds the depth of the dissection. */
const MAX_SHARE = 0.7;

/** Improves the separator in place, and returns its cost. */
export function refine(graph: Graph, side: Ints): f64 {
  const scratch = mark();
  const cut = Cut.create(graph, side);
  let towards = cut.weight[0] < cut.weight[1] ? 0 : 1;
  for (let pass = 0, failures = 0; pass < MAX_PASSES && failures < 2; pass++) {
    failures = cut.push(towards) ? 0 : failures + 1;
    towards ^= 1;
  }
  const cost = cut.cost();
  release(scratch);
  return cost;
}

@unmanaged
class Cut {
  graph: Graph;
  side: Ints;
  /** Of each side and of the separator. */
  weight: Ints;
  /** The separator, followed during a pass by the vertices drawn into it. */
  members: Ints;
  count: i32;
  moved: Ints;
  heap: Heap;

  static create(graph: Graph, side: Ints): Cut {
    const cut = changetype<Cut>(allocate(offsetof<Cut>()));
    cut.graph = graph;
    cut.side = side;
    cut.weight = zeros(3);
    cut.members = ints(graph.size);
    cut.count = 0;
    cut.moved = ints(graph.size);
    cut.heap = Heap.create(graph.size);
    for (let v = 0; v < graph.size; v++) {
      cut.weight[side[v]] += graph.weight[v];
      if (side[v] === SEPARATOR) cut.members[cut.count++] = v;
    }
    return cut;
  }

  /** The separator's weight over the product of the sides', so that balance is traded for size. */
  cost(): f64 {
    return ((this.weight[SEPARATOR] + 1) as f64) / (((this.weight[0] + 1) as f64) * (this.weight[1] + 1));
  }

  /** Moves separator vertices to one side, uphill too, and keeps the best state met. Returns whether it gained. */
  push(towards: i32): bool {
    const heap = this.heap;
    const weight = this.weight;
    const heaviest = (MAX_SHARE * (weight[0] + weight[1] + weight[SEPARATOR])) as i32;
    const patience = min(3 * this.count, MAX_FRUITLESS_MOVES);
    heap.count = 0;
    for (let i = 0; i < this.count; i++) this.enqueue(this.members[i], towards ^ 1, 0);

    let bestCost = this.cost();
    let bestMoves = 0;
    let bestCount = this.count;
    let moves = 0;
    while (heap.count > 0 && moves - bestMoves < patience) {
      const v = heap.pop();
      if (weight[towards] + this.graph.weight[v] > heaviest) break;
      this.moved[moves++] = v;
      this.move(v, towards);
      const cost = this.cost();
      if (cost >= bestCost) continue;
      bestCost = cost;
      bestMoves = moves;
      bestCount = this.count;
    }

    while (moves > bestMoves) this.assign(this.moved[--moves], SEPARATOR);
    while (this.count > bestCount) this.assign(this.members[--this.count], towards ^ 1);
    this.count = 0;
    for (let i = 0; i < bestCount; i++) {
      const v = this.members[i];
      if (this.side[v] === SEPARATOR) this.members[this.count++] = v;
    }
    return bestMoves > 0;
  }

  @inline
  private assign(v: i32, to: i32): void {
    const weight = this.graph.weight[v];
    this.weight[this.side[v]] -= weight;
    this.weight[to] += weight;
    this.side[v] = to;
  }

  /** The neighbours of `v` on the far side take its place in the separator. */
  private move(v: i32, towards: i32): void {
    const graph = this.graph;
    const adjacent = graph.adjacent;
    const side = this.side;
    const far = towards ^ 1;
    this.assign(v, towards);
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      if (side[u] !== far) continue;
      this.assign(u, SEPARATOR);
      this.members[this.count++] = u;
      this.enqueue(u, far, graph.weight[u]);
    }
  }

  /** Queues `v` by what moving it would save, and passes `relief` to its neighbours in the separator. */
  private enqueue(v: i32, far: i32, relief: i32): void {
    const graph = this.graph;
    const adjacent = graph.adjacent;
    const weight = graph.weight;
    const side = this.side;
    let gain = weight[v];
    for (let e = graph.start[v], end = graph.start[v + 1]; e < end; e++) {
      const u = adjacent[e];
      gain -= weight[u] & -((side[u] === far) as i32);
      if (relief > 0 && side[u] === SEPARATOR) this.heap.raise(u, relief);
    }
    this.heap.push(v, gain);
  }
}
