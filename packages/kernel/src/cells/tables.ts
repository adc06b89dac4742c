import { directorsOf } from "../directors.ts";
import type { Allocator } from "../memory.ts";
import type { Part, Problem } from "../problem.ts";
import type { CellKind } from "./kind.ts";

/** All that a region keeps for each of its cells: plain data, which threads can share. */
export interface RegionTables {
  /** Index into the problem's parts. */
  readonly part: number;
  /** Indices into the mesh's cells. */
  readonly cells: Int32Array;
  /** The mesh's. */
  readonly coordinates: Float64Array;
  /** At each node of the mesh, if the element has a director. */
  readonly directors?: Float64Array;
  readonly thickness: number;
  /** Each cell's, if the part has its own. */
  readonly fibres?: Float64Array;
  /** The global index of each unknown of each cell. */
  readonly unknowns: Int32Array;
  /** For each point: the element's, then the law's. */
  readonly committedHistory: Float64Array;
  readonly trialHistory: Float64Array;
  /** One number: the time from the committed history to the trial one. */
  readonly timeStep: Float64Array;
}

/** Leaves `unknowns` to be numbered. */
export function tabulate(
  kind: CellKind,
  problem: Problem,
  part: number,
  cells: Int32Array,
  memory: Allocator,
): RegionTables {
  const { mesh, parts, thickness: common = 1 } = problem;
  const history = [...(kind.element.history ?? []), ...(kind.setting.material.history?.atRest ?? [])];
  const { thickness = common } = parts[part];
  const [committedHistory, trialHistory] = [0, 1].map(() => {
    const values = memory.doubles(cells.length * kind.standard.points.length * history.length);
    for (let k = 0; k < values.length; k++) values[k] = history[k % history.length];
    return values;
  });
  const unknowns = memory.ints(cells.length * kind.layout.size);
  return {
    part,
    cells,
    coordinates: mesh.coordinates,
    directors: kind.layout.vectors > kind.layout.displacements ? directorsOf(problem) : undefined,
    thickness,
    fibres: fibresOf(parts[part], cells),
    unknowns,
    committedHistory,
    trialHistory,
    timeStep: memory.doubles(1),
  };
}

function fibresOf({ fibres, cells: all, material }: Part, cells: Int32Array): Float64Array | undefined {
  if (!fibres) return undefined;
  const width = material.fibres.length;
  const places = new Map(all.map((cell, place) => [cell, place]));
  const own = new Float64Array(width * cells.length);
  for (const [index, cell] of cells.entries())
    own.set(fibres.subarray(width * (places.get(cell) as number)).subarray(0, width), width * index);
  return own;
}
