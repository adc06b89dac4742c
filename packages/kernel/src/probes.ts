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
  const sum = (vectors: Float64Array, nodes: readonly number[], weights?: Float64Array): number[] =>
    Array.from({ length: dimension }, (_, i) =>
      nodes.reduce((total, node, a) => total + (weights?.[a] ?? 1) * vectors[node * dimension + i], 0),
    );
  if (probe.quantity === "reaction") return sum(residual, probe.nodes);
  const { type, nodes } = cells[probe.cell];
  const shapeValues = referenceCell(type).values(probe.xi);
  if (probe.quantity === "displacement") return sum(state, nodes, shapeValues);
  return [...(fieldsAt(body, state, probe.cell, shapeValues)[probe.quantity] ?? [])];
}
