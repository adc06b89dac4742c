import { identity, ints, mark, nones, release } from "./arena";
import { dissect } from "./dissection";
import { Graph } from "./graph";
import { isSimplicial } from "./reduce";

/** Peeling can uncover more: a cell's interior node is simplicial once the cell's pressures have gone. */
const PEELING_ROUNDS = 2;

/** The vertices in elimination order: simplicial ones, then the rest by nested dissection, then dense ones. */
export function orderVertices(whole: Graph): Ints {
  const order = ints(whole.size);
  const scratch = mark();
  const denseDegree = max(200, (10 * sqrt(whole.size as f64)) as i32);
  const label = identity(whole.size);
  const kept = ints(whole.size);
  let count = 0;
  for (let v = 0, last = whole.size; v < whole.size; v++) {
    if (whole.degree(v) > denseDegree) order[--last] = v;
    else kept[count++] = v;
  }
  let graph = keep(whole, label, kept, count);

  let peeled = 0;
  for (let round = 0; round < PEELING_ROUNDS; round++) {
    const near = nones(graph.size);
    count = 0;
    for (let v = 0; v < graph.size; v++) {
      if (isSimplicial(graph, v, near)) order[peeled++] = label[v];
      else kept[count++] = v;
    }
    if (count === graph.size) break;
    graph = keep(graph, label, kept, count);
  }

  const rest = dissect(graph);
  for (let i = 0; i < graph.size; i++) order[peeled + i] = label[rest[i]];
  release(scratch);
  return order;
}

function keep(graph: Graph, label: Ints, kept: Ints, count: i32): Graph {
  if (count === graph.size) return graph;
  for (let i = 0; i < count; i++) label[i] = label[kept[i]];
  return graph.induce(kept, count);
}
