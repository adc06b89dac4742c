import { referenceCell } from "@isochor/mesh";
import { cross } from "@isochor/tensor";
import type { Body } from "./body.ts";
import { type FieldValues, fieldsAt } from "./fields.ts";

export type PointQuantity = "displacement" | "contactPressure" | keyof FieldValues;

export type Probe =
  /** At the reference coordinates `xi` of a cell, as `locate` gives them. */
  | { readonly quantity: PointQuantity; readonly cell: number; readonly xi: readonly number[] }
  /** Internal minus external force, summed over the nodes. */
  | { readonly quantity: "reaction"; readonly nodes: readonly number[] }
  /** The moment of those forces, where they now act, about a point, with any on directors. In 2D it is one number, about z. */
  | { readonly quantity: "moment"; readonly nodes: readonly number[]; readonly about: readonly number[] }
  /** What an obstacle exerts on the body. */
  | { readonly quantity: "contactForce"; readonly obstacle: number };

export function readProbe(probe: Probe, body: Body, state: Float64Array, residual: Float64Array): number[] {
  const { dimension, cells } = body.problem.mesh;
  if (probe.quantity === "reaction") {
    return Array.from({ length: dimension }, (_, i) =>
      probe.nodes.reduce((sum, node) => sum + residual[node * dimension + i], 0),
    );
  }
  if (probe.quantity === "moment") return momentOf(probe, body, state, residual);
  if (probe.quantity === "contactForce") return body.contact.force(probe.obstacle);
  if (probe.quantity === "displacement") {
    const displacement = new Float64Array(dimension);
    for (const region of body.regions.filter(({ cells }) => cells.includes(probe.cell))) {
      region.deform(region.cells.indexOf(probe.cell), state);
      region.addDisplacement(probe.xi, displacement, 0);
    }
    return [...displacement];
  }
  const shapeValues = referenceCell(cells[probe.cell].type).values(probe.xi);
  if (probe.quantity === "contactPressure") {
    const pressure = body.contact.pressure(state);
    return [cells[probe.cell].nodes.reduce((sum, node, a) => sum + shapeValues[a] * pressure[node], 0)];
  }
  return [...(fieldsAt(body, state, probe.cell, shapeValues)[probe.quantity] ?? [])];
}

function momentOf(
  { nodes, about }: Extract<Probe, { quantity: "moment" }>,
  { problem, regions }: Body,
  state: Float64Array,
  residual: Float64Array,
): number[] {
  const { dimension, coordinates } = problem.mesh;
  const { directors } = regions[0].tables;
  const sum = [0, 0, 0];
  for (const node of nodes) {
    const vector = (value: (k: number, i: number) => number): number[] =>
      [0, 1, 2].map((i) => (i < dimension ? value(node * dimension + i, i) : 0));
    const moment = cross(
      vector((k, i) => coordinates[k] + state[k] - about[i]),
      vector((k) => residual[k]),
    );
    const couple =
      directors &&
      cross(
        vector((k) => directors[k] + state[directors.length + k]),
        vector((k) => residual[directors.length + k]),
      );
    for (let i = 0; i < 3; i++) sum[i] += moment[i] + (couple?.[i] ?? 0);
  }
  return dimension === 3 ? sum : [sum[2]];
}
