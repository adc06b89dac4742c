import type { State, Step } from "isochor";
import { type Box, boxOf, inSpace } from "./surface.ts";

export interface Values {
  readonly values: Float32Array;
  /** Without the outermost, so that one singular corner does not set a scale. */
  readonly range: readonly [number, number];
}

/** A scalar over the body: each cell's mean if it has one, and the averages at the nodes. */
export interface Field {
  readonly cells?: Values;
  readonly nodes: Values;
}

/** What the page keeps of one step of one run. */
export interface Frame {
  readonly step: Step;
  readonly displacement: Float32Array;
  readonly fields: Readonly<Record<string, Field>>;
  readonly box: Box;
}

const OUTLIERS = 0.02;

function valuesOf(all: ArrayLike<number>, outliers = OUTLIERS): Values {
  const values = Float32Array.from(all);
  const sorted = values.toSorted();
  const skipped = Math.floor(outliers * sorted.length);
  return { values, range: [sorted[skipped], sorted[sorted.length - 1 - skipped]] };
}

export function frameOf(step: Step, { mesh, displacement: moved, fields: { cells, nodes } }: State): Frame {
  const displacement = inSpace(moved, mesh.dimension);
  const lengths = new Float32Array(displacement.length / 3).map((_, node) =>
    Math.hypot(...displacement.subarray(3 * node, 3 * node + 3)),
  );
  const fields: Record<string, Field> = { displacement: { nodes: valuesOf(lengths, 0) } };
  for (const [name, own] of Object.entries(cells) as [keyof typeof cells, Float64Array][])
    if (own.length === mesh.cells.length)
      fields[name] = { cells: valuesOf(own), nodes: valuesOf(nodes[name] as Float64Array) };
  return {
    step,
    displacement,
    fields,
    box: boxOf(
      mesh,
      mesh.coordinates.map((x, k) => x + moved[k]),
    ),
  };
}
