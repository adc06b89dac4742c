// Where everything is in memory. The host supplies these; src/structure.ts and src/layout.ts describe them.
export declare const size: i32;
export declare const symmetric: bool;
declare function addressOf(name: string, length: i32): usize;

function locate<T>(name: string): T {
  return changetype<T>(addressOf(name, name.length));
}

export const columnOrder = locate<Ints>("columnOrder");
export const rowOrder = locate<Ints>("rowOrder");
export const columnFirst = locate<Ints>("columnFirst");
export const panelOf = locate<Ints>("panelOf");
export const rowStart = locate<Ints>("rowStart");
export const rowCount = locate<Ints>("rowCount");
export const rows = locate<Ints>("rows");
export const updateStart = locate<Ints>("updateStart");
export const updateSource = locate<Ints>("updateSource");
export const updateRow = locate<Ints>("updateRow");
export const entryStart = locate<Ints>("entryStart");
export const entryOther = locate<Ints>("entryOther");
export const entrySource = locate<Ints>("entrySource");
export const taskOf = locate<Ints>("taskOf");
export const taskFirst = locate<Ints>("taskFirst");
export const taskLast = locate<Ints>("taskLast");
export const carryStart = locate<Ints>("carryStart");

export const values = locate<Doubles>("values");
export const rowScale = locate<Doubles>("rowScale");
export const columnScale = locate<Doubles>("columnScale");
export const rowLargest = locate<Doubles>("rowLargest");
export const columnLargest = locate<Doubles>("columnLargest");
export const vector = locate<Doubles>("vector");
export const finished = locate<Ints>("finished");
export const panelStart = locate<Ints>("panelStart");
export const lower = locate<Reals>("lower");
export const upper = locate<Reals>("upper");
export const diagonal = locate<Reals>("diagonal");
export const coupling = locate<Reals>("coupling");
export const inverseDiagonal = locate<Reals>("inverseDiagonal");
export const inverseCoupling = locate<Reals>("inverseCoupling");
export const rowPivot = locate<Span<u8>>("rowPivot");
export const columnPivot = locate<Span<u8>>("columnPivot");
export const pivotKind = locate<Span<u8>>("pivotKind");
export const probes = locate<Span<v128>>("probes");
export const solution = locate<Reals>("solution");
export const carry = locate<Reals>("carry");

// Each thread has its own copy of these.
export const lowerFront = locate<Reals>("lowerFront");
export const upperFront = locate<Reals>("upperFront");
export const packed = locate<Reals>("packed");
export const tile = locate<Reals>("tile");
export const local = locate<Reals>("local");
export const magnitude = locate<Reals>("magnitude");
export const largestBelow = locate<Reals>("largestBelow");
export const pending = locate<Reals>("pending");
export const frontRowOf = locate<Ints>("frontRowOf");
export const targetRows = locate<Ints>("targetRows");
export const targetColumns = locate<Ints>("targetColumns");

/** Returns once another thread has finished the task. */
export declare function awaitTask(task: i32): void;
