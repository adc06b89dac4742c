import { referenceCell } from "@isochor/mesh";
import type { Body } from "./body.ts";
import { type FieldValues, fieldsAt } from "./fields.ts";

export type PointQuantity = "displacement" | keyof FieldValues;

export type Probe =
  /** At the reference coordinates `xi` of a cell, as `locate` gives them. */
  | { readonly quantity: PointQuantity; readonly cell: number; readonly xi: readonly number[] }
  /** Internal minus external force, summed over the nodes. */
  | { readonly quantity: "reaction"; readonly nodes: readonly number[] };

export function readProbe(probe: Probe, body: Body, state: Float64Array, residual: Float64Array): number[] {
  const { dimension, cells } = body.problem.mesh;
  if (probe.quantity === "reaction") {
    return Array.from({ length: dimension }, (_, i) =>
      probe.nodes.reduce((sum, node) => sum + residual[node * dimension + i], 0),
    );
  }
  if (probe.quantity === "displacement") {
    const displacement = new Float64Array(dimension);
    for (const region of body.regions.filter(({ cells }) => cells.includes(probe.cell))) {
      region.deform(region.cells.indexOf(probe.cell), state);
      region.addDisplacement(probe.xi, displacement, 0);
    }
    return [...displacement];
  }
  const shapeValues = referenceCell(cells[probe.cell].type).values(probe.xi);
  return [...(fieldsAt(body, state, probe.cell, shapeValues)[probe.quantity] ?? [])];
}
