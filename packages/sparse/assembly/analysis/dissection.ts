// Nested dissection (George 1973): order two halves, then the separator between them.
import { identity, ints, mark, nones, release } from "./arena";
import { Graph } from "./graph";
import { orderByMinimumFill } from "./minimum-fill";
import { SEPARATOR } from "./refinement";
import { findSeparator, restartRandom } from "./separator";

const LEAF_SIZE = 100;

export function dissect(whole: Graph): Ints {
  restartRandom();
  const order = identity(whole.size);
  dissectPart(whole, nones(whole.size), whole, order);
  return order;
}

/** Reorders `label`, which gives the vertex of the whole graph for each vertex of the part. */
function dissectPart(whole: Graph, local: Ints, part: Graph, label: Ints): void {
  const size = part.size;
  if (size <= LEAF_SIZE) {
    orderByMinimumFill(whole, local, label, size);
    return;
  }
  const scratch = mark();
  const side = ints(size);
  findSeparator(part, side, (size as f64) / (whole.size as f64));
  const oldLabel = ints(size);
  oldLabel.copy(label, size);
  const vertices = ints(size);
  for (let s = 0, done = 0; s <= SEPARATOR; s++) {
    let count = 0;
    for (let v = 0; v < size; v++) {
      if (side[v] !== s) continue;
      label[done + count] = oldLabel[v];
      vertices[count++] = v;
    }
    if (s !== SEPARATOR && count < size) {
      const half = mark();
      dissectPart(whole, local, part.induce(vertices, count), label.from(done));
      release(half);
    }
    done += count;
  }
  release(scratch);
}
