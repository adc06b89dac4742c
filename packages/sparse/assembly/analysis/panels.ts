// Cuts supernodes into panels, the units of storage and of work. src/structure.ts describes the arrays.
import { advance, countsToStarts, ints, NONE, zeros } from "./arena";
import { Supernodes } from "./supernodes";

/** A packed square of this width stays in the second-level cache. */
const MAX_WIDTH = 128;
/** Row lists are padded to whole tiles of either precision. */
const ROW_PADDING = 8;

export let columnFirst!: Ints;
export let panelOf!: Ints;
export let panelParent!: Ints;
export let rowStart!: Ints;
export let rowCount!: Ints;
export let rows!: Ints;
export let updateStart!: Ints;
export let updateSource!: Ints;
export let updateRow!: Ints;

/** `unknownStart` gives the first unknown of the vertex at each position. */
export function makePanels(nodes: Supernodes, unknownStart: Ints): void {
  const vertices = nodes.first[nodes.count];
  const size = unknownStart[vertices];
  const firstPanel = ints(nodes.count + 1);
  const cuts = ints(vertices + 1);
  let panels = 0;
  for (let s = 0; s < nodes.count; s++) {
    firstPanel[s] = panels;
    const end = nodes.first[s + 1];
    for (let v = nodes.first[s]; v < end; ) {
      const first = unknownStart[v];
      const left = unknownStart[end] - first;
      const pieces = (left + MAX_WIDTH - 1) / MAX_WIDTH;
      cuts[panels++] = first;
      while (v < end && unknownStart[v] - first < left / pieces && unknownStart[v + 1] - first <= MAX_WIDTH)
        v++;
    }
  }
  firstPanel[nodes.count] = panels;
  cuts[panels] = size;
  columnFirst = ints(panels + 1);
  columnFirst.copy(cuts, panels + 1);
  panelOf = ints(size);
  for (let p = 0; p < panels; p++) for (let j = cuts[p]; j < cuts[p + 1]; j++) panelOf[j] = p;

  panelParent = ints(panels);
  rowCount = ints(panels);
  rowStart = ints(panels + 1);
  let total: i64 = 0;
  for (let s = 0; s < nodes.count; s++) {
    let below = 0;
    for (let i = nodes.rowStart[s]; i < nodes.rowStart[s + 1]; i++) {
      below += unknownStart[nodes.rows[i] + 1] - unknownStart[nodes.rows[i]];
    }
    const end = firstPanel[s + 1];
    for (let p = firstPanel[s]; p < end; p++) {
      panelParent[p] = p + 1;
      rowCount[p] = cuts[end] - cuts[p + 1] + below;
      rowStart[p] = total as i32;
      total += (rowCount[p] + ROW_PADDING - 1) & -ROW_PADDING;
    }
    panelParent[end - 1] = nodes.parent[s] === NONE ? NONE : firstPanel[nodes.parent[s]];
  }
  rowStart[panels] = total as i32;
  rows = ints(total);
  for (let s = 0; s < nodes.count; s++) {
    for (let p = firstPanel[s]; p < firstPanel[s + 1]; p++) listRows(nodes, unknownStart, s, p, size);
  }

  updateStart = zeros(panels + 1);
  visitUpdates(panels, updateStart, false);
  const cursors = countsToStarts(updateStart, panels);
  updateSource = ints(updateStart[panels]);
  updateRow = ints(updateStart[panels]);
  visitUpdates(panels, cursors, true);
}

function listRows(nodes: Supernodes, unknownStart: Ints, s: i32, panel: i32, padding: i32): void {
  let slot = rowStart[panel];
  for (let j = columnFirst[panel + 1]; j < unknownStart[nodes.first[s + 1]]; j++) rows[slot++] = j;
  for (let i = nodes.rowStart[s]; i < nodes.rowStart[s + 1]; i++) {
    for (let j = unknownStart[nodes.rows[i]], end = unknownStart[nodes.rows[i] + 1]; j < end; j++)
      rows[slot++] = j;
  }
  while (slot < rowStart[panel + 1]) rows[slot++] = padding;
}

/** A panel updates each panel that owns one of its rows. Counts those updates, or lists them. */
function visitUpdates(panels: i32, cursors: Ints, list: bool): void {
  for (let source = 0; source < panels; source++) {
    const own = rows.from(rowStart[source]);
    for (let i = 0, target = NONE; i < rowCount[source]; i++) {
      if (panelOf[own[i]] === target) continue;
      target = panelOf[own[i]];
      const slot = advance(cursors, target);
      if (!list) continue;
      updateSource[slot] = source;
      updateRow[slot] = i;
    }
  }
}
