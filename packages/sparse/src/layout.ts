// Places a factor's arrays in its memory. assembly/numeric/layout.ts asks for them by these names.
import { MODULE_BYTES } from "./memory.ts";
import type { Schedule } from "./schedule.ts";
import type { Structure } from "./structure.ts";

export type Precision = "double" | "single";
export type Addresses = Record<string, number>;

export interface Layout {
  bytes: number;
  /** Arrays to copy in. */
  constants: Record<string, Int32Array>;
  shared: Addresses;
  threads: Addresses[];
}

const CACHE_LINE = 64;
const TILE_BYTES = 32;
/** More than the kernels ever pad a front's column or a row of strips by. */
const PADDING = 64;

export function layOut(
  plan: { symmetric: boolean; structure: Structure; schedule: Schedule },
  precision: Precision,
  threadCount: number,
): Layout {
  const { symmetric, structure } = plan;
  const { taskFirst, taskLast, taskOf, carryStart, carryLength } = plan.schedule;
  const real = precision === "double" ? 8 : 4;
  const size = structure.columnOrder.length;
  const { panelStart, stored, widest, tallest, largestFront } = measurePanels(structure, TILE_BYTES / real);

  let bytes = MODULE_BYTES;
  const reserve = (length: number, itemBytes: number): number => {
    const address = bytes;
    bytes += Math.ceil((length * itemBytes) / CACHE_LINE) * CACHE_LINE;
    return address;
  };
  const reservePair = (first: string, second: string, length: number, itemBytes: number): Addresses => {
    const address = reserve(length, itemBytes);
    return { [first]: address, [second]: symmetric ? address : reserve(length, itemBytes) };
  };

  const constants = { ...structure, taskFirst, taskLast, taskOf, carryStart, panelStart };
  const shared: Addresses = {
    ...Object.fromEntries(Object.entries(constants).map(([name, array]) => [name, reserve(array.length, 4)])),
    // The caller's values, then the shift.
    values: reserve(structure.entrySource.length, 8),
    ...reservePair("rowScale", "columnScale", size, 8),
    ...reservePair("rowLargest", "columnLargest", size, 8),
    // The right-hand side and then the answer, in the caller's order.
    vector: reserve(size, 8),
    finished: reserve(taskLast.length, 4),
    // D and its inverse are tridiagonal: a coupling joins the two columns of a 2×2 pivot.
    diagonal: reserve(size, real),
    coupling: reserve(size, real),
    inverseDiagonal: reserve(size, real),
    inverseCoupling: reserve(size, real),
    // Permutations within each panel.
    ...reservePair("rowPivot", "columnPivot", size, 1),
    pivotKind: reserve(size, 1),
    probes: reserve(symmetric && precision === "double" ? size : 0, 16),
    // The extra entry is the row that pads tiles.
    solution: reserve(size + 1, real),
    carry: reserve(carryLength, real),
    ...reservePair("lower", "upper", stored, real),
  };
  const threads = Array.from({ length: threadCount }, () => ({
    ...reservePair("lowerFront", "upperFront", largestFront, real),
    packed: reserve(widest * (widest + PADDING), real),
    tile: reserve(widest + PADDING, TILE_BYTES),
    local: reserve(widest, real),
    magnitude: reserve(widest, real),
    largestBelow: reserve(widest, real),
    pending: reserve(size + 1, real),
    frontRowOf: reserve(size, 4),
    targetRows: reserve(tallest + PADDING, 4),
    targetColumns: reserve(widest + PADDING, 4),
  }));
  return { bytes, constants, shared, threads };
}

interface PanelSizes {
  panelStart: Int32Array;
  stored: number;
  widest: number;
  tallest: number;
  largestFront: number;
}

function measurePanels({ columnFirst, rowCount }: Structure, tile: number): PanelSizes {
  const panelStart = new Int32Array(rowCount.length);
  let [stored, widest, tallest, largestFront] = [0, 0, 0, 0];
  for (let p = 0; p < rowCount.length; p++) {
    const width = columnFirst[p + 1] - columnFirst[p];
    panelStart[p] = stored;
    stored += tile * (Math.ceil(rowCount[p] / tile) * width + Math.ceil((width * (width - 1)) / 2 / tile));
    widest = Math.max(widest, width);
    tallest = Math.max(tallest, rowCount[p]);
    largestFront = Math.max(largestFront, width * (width + rowCount[p] + PADDING));
  }
  return { panelStart, stored, widest, tallest, largestFront };
}
