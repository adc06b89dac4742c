import type { Mesh } from "@isochor/mesh";
import type { Memory } from "../memory.ts";
import { gatherCoordinates, measure } from "./geometry.ts";
import type { CellKind } from "./kind.ts";
import { Kinematics } from "./kinematics.ts";

/** All that a region keeps for each of its cells: plain data, which threads can share. */
export interface RegionTables {
  /** Index into the problem's parts. */
  readonly part: number;
  /** Indices into the mesh's cells. */
  readonly cells: Int32Array;
  /** The mesh's. */
  readonly coordinates: Float64Array;
  /** The global index of each unknown of each cell. */
  readonly unknowns: Int32Array;
  /** What `measure` gives at each point. */
  readonly geometry: Float64Array;
  readonly committedHistory: Float64Array;
  readonly trialHistory: Float64Array;
}

/** Leaves `unknowns` to be numbered. */
export function tabulate(
  kind: CellKind,
  { mesh, thickness = 1 }: { mesh: Mesh; thickness?: number },
  part: number,
  cells: Int32Array,
  memory: Memory,
): RegionTables {
  const { history = [] } = kind.element;
  const [committedHistory, trialHistory] = [0, 1].map(() => {
    const values = memory.doubles(cells.length * kind.standard.points.length * history.length);
    for (let k = 0; k < values.length; k++) values[k] = history[k % history.length];
    return values;
  });
  return {
    part,
    cells,
    coordinates: mesh.coordinates,
    unknowns: memory.ints(cells.length * kind.layout.size),
    geometry: measureCells(kind, mesh, cells, thickness, memory),
    committedHistory,
    trialHistory,
  };
}

function measureCells(
  { setting, layout, standard, extra }: CellKind,
  mesh: Mesh,
  cells: Int32Array,
  thickness: number,
  memory: Memory,
): Float64Array {
  const points = [...standard.points, ...extra.points].map(
    (xi) => new Kinematics(setting.cell, setting.analysis, xi),
  );
  const weights = [...standard.weights, ...extra.weights];
  const { geometrySize } = points[0];
  const geometry = memory.doubles(cells.length * points.length * geometrySize);
  const coordinates = new Float64Array(layout.displacements);
  let start = 0;
  for (const cell of cells) {
    gatherCoordinates(mesh, cell, coordinates);
    for (let q = 0; q < points.length; q++, start += geometrySize) {
      measure(points[q], weights[q], coordinates, thickness, geometry, start);
    }
  }
  return geometry;
}
