import type { Structure } from "./structure.ts";

/** No subtree task holds more than this share of the factor. It does not depend on the team, so nor do results. */
const SUBTREE_SHARE = 1 / 12;

/** Tasks are runs of panels: whole subtrees, largest first, and then the panels above them one by one. */
export interface Schedule {
  taskFirst: Int32Array;
  taskLast: Int32Array;
  taskOf: Int32Array;
  /** Where a subtree hands on its part of a forward substitution; -1 for a panel above the subtrees. */
  carryStart: Int32Array;
  subtrees: number;
  carryLength: number;
}

export function schedule({ columnFirst, panelParent, rowCount }: Structure): Schedule {
  const panels = rowCount.length;
  const entries = new Float64Array(panels);
  const descendants = new Int32Array(panels);
  let total = 0;
  for (let p = 0; p < panels; p++) {
    const width = columnFirst[p + 1] - columnFirst[p];
    const own = width * (rowCount[p] + width / 2);
    total += own;
    entries[p] += own;
    if (panelParent[p] < 0) continue;
    entries[panelParent[p]] += entries[p];
    descendants[panelParent[p]] += descendants[p] + 1;
  }

  const limit = SUBTREE_SHARE * total;
  const roots: number[] = [];
  const above: number[] = [];
  for (let p = 0; p < panels; p++) {
    if (entries[p] > limit) above.push(p);
    else if (panelParent[p] < 0 || entries[panelParent[p]] > limit) roots.push(p);
  }
  roots.sort((a, b) => entries[b] - entries[a]);

  const taskLast = Int32Array.from(roots.concat(above));
  const taskFirst = taskLast.map((p, task) => (task < roots.length ? p - descendants[p] : p));
  const taskOf = new Int32Array(panels);
  for (let task = 0; task < taskLast.length; task++) taskOf.fill(task, taskFirst[task], taskLast[task] + 1);
  const carryStart = new Int32Array(taskLast.length).fill(-1);
  let carryLength = 0;
  for (const [task, root] of roots.entries()) {
    carryStart[task] = carryLength;
    carryLength += rowCount[root];
  }
  return { taskFirst, taskLast, taskOf, carryStart, subtrees: roots.length, carryLength };
}
