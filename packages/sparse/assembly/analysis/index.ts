// The ordering and symbolic step. Its results are the exported arrays.
import { countsToStarts, identity, ints, inverse, mark, release, sortByKey } from "./arena";
import { orderVertices } from "./order";
import { makePanels } from "./panels";
import { listEntries, Pattern } from "./pattern";
import { findSupervariables } from "./reduce";
import { findSupernodes } from "./supernodes";

export { ints } from "./arena";
export {
  columnFirst,
  panelOf,
  panelParent,
  rowCount,
  rowStart,
  rows,
  updateRow,
  updateSource,
  updateStart,
} from "./panels";
export { entryOther, entrySource, entryStart } from "./pattern";

export let columnOrder!: Ints;
export let rowOrder!: Ints;

/** Unknowns with the same `groupOf`, which is below `groups`, stay in one panel. */
export function analyse(
  size: i32,
  symmetric: bool,
  columnStart: Ints,
  rowIndex: Ints,
  rowTarget: Ints,
  groupOf: Ints,
  groups: i32,
): void {
  const pattern = Pattern.create(size, symmetric, columnStart, rowIndex, rowTarget);
  columnOrder = ints(size);
  let graph = pattern.toGraph();
  const grouped = groups < size;
  if (grouped) graph = graph.contract(groupOf, groups);
  const supervariableOf = ints(groups);
  const vertices = findSupervariables(graph, supervariableOf);
  graph = graph.contract(supervariableOf, vertices);

  const order = orderVertices(graph);
  graph = graph.induce(order, vertices);
  const nodes = findSupernodes(graph);
  const unknownStart = ints(vertices + 1);
  for (let i = 0; i < vertices; i++) unknownStart[i] = graph.weight[nodes.order[i]];
  countsToStarts(unknownStart, vertices);
  makePanels(nodes, unknownStart);

  const scratch = mark();
  const positionOf = ints(vertices);
  for (let i = 0; i < vertices; i++) positionOf[order[nodes.order[i]]] = i;
  const key = ints(size);
  for (let j = 0; j < size; j++) key[j] = positionOf[supervariableOf[grouped ? groupOf[j] : j]];
  columnOrder.copy(sortByKey(identity(size), size, key, vertices), size);
  release(scratch);

  const position = inverse(columnOrder, size);
  rowOrder = ints(size);
  for (let i = 0; i < size; i++) rowOrder[position[rowTarget[i]]] = i;
  listEntries(pattern, position);
}
