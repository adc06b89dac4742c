import { allocate, ints, mark, NONE, nones, release } from "./arena";

/** Undirected, without loops. A vertex's weight is the number of unknowns it stands for. */
@unmanaged
export class Graph {
  size: i32;
  start: Ints;
  adjacent: Ints;
  weight: Ints;
  /** Only a contracted graph has edge weights; they are otherwise all 1. */
  hasEdgeWeights: bool;
  edgeWeight: Ints;

  static create(size: i32, edges: i32): Graph {
    const graph = changetype<Graph>(allocate(offsetof<Graph>()));
    graph.size = size;
    graph.start = ints(size + 1);
    graph.start[0] = 0;
    graph.weight = ints(size);
    graph.adjacent = ints(edges);
    graph.hasEdgeWeights = false;
    return graph;
  }

  @inline
  degree(v: i32): i32 {
    return this.start[v + 1] - this.start[v];
  }

  totalWeight(): i32 {
    let total = 0;
    for (let v = 0; v < this.size; v++) total += this.weight[v];
    return total;
  }

  /** Merges the vertices of each group into one. */
  contract(groupOf: Ints, groups: i32): Graph {
    const start = this.start;
    const adjacent = this.adjacent;
    const weighted = this.hasEdgeWeights;
    const edgeWeight = this.edgeWeight;
    const coarse = Graph.create(groups, start[this.size] + 1);
    const coarseAdjacent = coarse.adjacent;
    const coarseWeight = ints(start[this.size] + 2);
    coarse.hasEdgeWeights = true;
    coarse.edgeWeight = coarseWeight;

    const scratch = mark();
    const head = nones(groups);
    const next = ints(this.size);
    for (let v = this.size - 1; v >= 0; v--) {
      next[v] = head[groupOf[v]];
      head[groupOf[v]] = v;
    }
    const slotOf = nones(groups);
    const discard = start[this.size] + 1;
    let edges = 0;
    for (let group = 0; group < groups; group++) {
      const first = edges;
      let weight = 0;
      slotOf[group] = discard;
      for (let v = head[group]; v !== NONE; v = next[v]) {
        weight += this.weight[v];
        for (let e = start[v], end = start[v + 1]; e < end; e++) {
          // Without branches, because whether an edge is new cannot be predicted.
          const other = groupOf[adjacent[e]];
          const known = slotOf[other];
          const isNew = (known < first) as i32;
          const slot = known + ((edges - known) & -isNew);
          coarseAdjacent[edges] = other;
          coarseWeight[edges] = 0;
          coarseWeight[slot] += weighted ? edgeWeight[e] : 1;
          slotOf[other] = slot;
          edges += isNew;
        }
      }
      slotOf[group] = NONE;
      coarse.weight[group] = weight;
      coarse.start[group + 1] = edges;
    }
    release(scratch);
    return coarse;
  }

  /** The graph on the listed vertices, numbered as listed. */
  induce(vertices: Ints, count: i32): Graph {
    const start = this.start;
    const adjacent = this.adjacent;
    let edges = 0;
    for (let i = 0; i < count; i++) edges += this.degree(vertices[i]);
    const part = Graph.create(count, edges + 1);
    const partAdjacent = part.adjacent;
    const scratch = mark();
    const local = nones(this.size);
    for (let i = 0; i < count; i++) local[vertices[i]] = i;
    edges = 0;
    for (let i = 0; i < count; i++) {
      const v = vertices[i];
      for (let e = start[v], end = start[v + 1]; e < end; e++) {
        const other = local[adjacent[e]];
        partAdjacent[edges] = other;
        edges += (other !== NONE) as i32;
      }
      part.start[i + 1] = edges;
      part.weight[i] = this.weight[v];
    }
    release(scratch);
    return part;
  }
}
