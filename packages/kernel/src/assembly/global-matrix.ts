import { type FastMatrix, fastMatrix, type Team } from "@isochor/sparse";
import type { Body } from "../body.ts";
import type { Region } from "../cells/region.ts";

/** The global tangent, and the place in it of every entry of every cell, found once. */
export interface GlobalMatrix {
  readonly matrix: FastMatrix;
  /** By region; -1 in the rows and columns of prescribed unknowns. */
  readonly slots: readonly Int32Array[];
}

export function globalMatrix(body: Body, symmetric: boolean, team?: Team): GlobalMatrix {
  const size = body.unknowns.equations;
  const incidence = cellsOfEquations(body);
  const columnStart = new Int32Array(size + 1);
  const lastRow = new Int32Array(size).fill(-1);
  const { start, cell, local, equations, cellStart } = incidence;
  for (let row = 0; row < size; row++) {
    for (let k = start[row]; k < start[row + 1]; k++) {
      for (let j = cellStart[cell[k]]; j < cellStart[cell[k] + 1]; j++) {
        const column = equations[j];
        if (column < 0 || (symmetric && column > row) || lastRow[column] === row) continue;
        lastRow[column] = row;
        columnStart[column + 1]++;
      }
    }
  }
  for (let column = 0; column < size; column++) columnStart[column + 1] += columnStart[column];
  const entries = columnStart[size];

  const cellCount = cellStart.length - 1;
  const slotStart = new Float64Array(cellCount + 1);
  for (let c = 0; c < cellCount; c++) {
    slotStart[c + 1] = slotStart[c] + entryCount(cellStart[c + 1] - cellStart[c], symmetric);
  }
  const slots = body.memory.ints(slotStart[cellCount]).fill(-1);
  // Rows are visited in order, so each column comes out sorted and no entry is searched for.
  const rowIndex = new Int32Array(entries);
  const next = columnStart.slice();
  lastRow.fill(-1);
  for (let row = 0; row < size; row++) {
    for (let k = start[row]; k < start[row + 1]; k++) {
      const first = cellStart[cell[k]];
      const width = cellStart[cell[k] + 1] - first;
      const base = slotStart[cell[k]];
      const i = local[k];
      for (let j = 0; j < width; j++) {
        const column = equations[first + j];
        if (column < 0 || (symmetric && column > row)) continue;
        if (lastRow[column] !== row) rowIndex[next[column]++] = lastRow[column] = row;
        const entry = symmetric ? entryCount(Math.max(i, j), true) + Math.min(i, j) : i * width + j;
        slots[base + entry] = next[column] - 1;
      }
    }
  }

  let firstCell = 0;
  return {
    matrix: fastMatrix({ size, symmetric, columnStart, rowIndex }, { team }),
    slots: body.regions.map(({ cells }) => {
      firstCell += cells.length;
      return slots.subarray(slotStart[firstCell - cells.length]);
    }),
  };
}

/** Adds `region.tangent` as that of the region's `index`th cell: its lower triangle, if symmetric. */
export function addCellMatrix(
  { tangent, layout }: Region,
  index: number,
  slots: Int32Array,
  symmetric: boolean,
  sums: Float64Array,
): void {
  const { kept, size } = layout;
  let at = index * entryCount(kept, symmetric);
  for (let i = 0; i < kept; i++) {
    const end = i * size + (symmetric ? i + 1 : kept);
    for (let k = i * size; k < end; k++) {
      const slot = slots[at++];
      if (slot >= 0) sums[slot] += tangent[k];
    }
  }
}

function entryCount(width: number, symmetric: boolean): number {
  return symmetric ? (width * (width + 1)) >> 1 : width * width;
}

/** Cells are counted region by region. */
interface Incidence {
  /** The equations of each cell's kept unknowns, from `cellStart`. */
  readonly equations: Int32Array;
  readonly cellStart: Int32Array;
  /** The cells of each equation, and its place in each, from `start`. */
  readonly start: Int32Array;
  readonly cell: Int32Array;
  readonly local: Int32Array;
}

function cellsOfEquations({ regions, unknowns, problem }: Body): Incidence {
  const cellStart = new Int32Array(problem.mesh.cells.length + 1);
  const equations = new Int32Array(regions.reduce((sum, r) => sum + r.cells.length * r.layout.kept, 0));
  const start = new Int32Array(unknowns.equations + 1);
  let cellCount = 0;
  for (const region of regions) {
    const { kept, size } = region.layout;
    for (let index = 0; index < region.cells.length; index++, cellCount++) {
      cellStart[cellCount + 1] = cellStart[cellCount] + kept;
      for (let k = 0; k < kept; k++) {
        const equation = unknowns.equation[region.unknowns[index * size + k]];
        equations[cellStart[cellCount] + k] = equation;
        if (equation >= 0) start[equation + 1]++;
      }
    }
  }
  for (let row = 0; row < unknowns.equations; row++) start[row + 1] += start[row];

  const cell = new Int32Array(start[unknowns.equations]);
  const local = new Int32Array(cell.length);
  const next = start.slice();
  for (let c = 0; c < cellCount; c++) {
    for (let k = cellStart[c]; k < cellStart[c + 1]; k++) {
      if (equations[k] < 0) continue;
      const at = next[equations[k]]++;
      cell[at] = c;
      local[at] = k - cellStart[c];
    }
  }
  return { equations, cellStart, start, cell, local };
}
