import { type Quadrature, type ReferenceCell, referenceCell } from "@isochor/mesh";
import { eliminate } from "./assembly/dense.ts";

/**
 * For each node of a cell, the weights that carry values there from the quadrature points: a
 * least-squares fit of the cell's own shape functions, or of its vertices' if the points are too few.
 */
export function extrapolation(cell: ReferenceCell, { points }: Quadrature): number[][] {
  const fitted = points.length >= cell.nodes.length ? cell : referenceCell(cell.linear);
  const atPoints = points.map((xi) => fitted.values(xi));
  const normalEquations = fitted.nodes.map((_, a) =>
    Float64Array.from([
      ...atPoints.map((values) => values[a]),
      ...fitted.nodes.map((_, b) => atPoints.reduce((sum, values) => sum + values[a] * values[b], 0)),
    ]),
  );
  eliminate(normalEquations, points.length);
  return cell.nodes.map((xi) => {
    const values = fitted.values(xi);
    return points.map((_, q) => normalEquations.reduce((sum, row, a) => sum + values[a] * row[q], 0));
  });
}
