import type { State, Step } from "isochor";
import { type Box, boxOf, inSpace } from "./surface.ts";

/** A scalar over the body: each cell's mean if it has one, and the averages at the nodes. */
export interface Field {
  readonly cells?: Float32Array;
  readonly nodes: Float32Array;
  /** Without the outermost values, so that one singular corner does not set a scale. */
  readonly range: readonly [number, number];
}

/** What the page keeps of one step of one run. */
export interface Frame {
  readonly step: Step;
  readonly displacement: Float32Array;
  readonly fields: Readonly<Record<string, Field>>;
  readonly box: Box;
}

const OUTLIERS = 0.02;

export function frameOf(step: Step, { mesh, displacement: moved, fields: { cells, nodes } }: State): Frame {
  const displacement = inSpace(moved, mesh.dimension);
  const lengths = new Float32Array(displacement.length / 3).map((_, node) =>
    Math.hypot(...displacement.subarray(3 * node, 3 * node + 3)),
  );
  const fields: Record<string, Field> = {
    displacement: { nodes: lengths, range: [0, lengths.reduce((a, b) => Math.max(a, b))] },
  };
  for (const [name, values] of Object.entries(cells) as [keyof typeof cells, Float64Array][]) {
    if (values.length !== mesh.cells.length) continue;
    const sorted = values.toSorted();
    const skipped = Math.floor(OUTLIERS * sorted.length);
    fields[name] = {
      cells: Float32Array.from(values),
      nodes: Float32Array.from(nodes[name] as Float64Array),
      range: [sorted[skipped], sorted[sorted.length - 1 - skipped]],
    };
  }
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
