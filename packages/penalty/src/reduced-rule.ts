import type { Cell, Point } from "@isochor/kernel";
import { type Quadrature, quadrature, type ReferenceCell } from "@isochor/mesh";
import { isProduct } from "@isochor/terms";

/** For order k: k Gauss points a direction, or on another shape its centre (k = 1) or a point for each vertex. */
export function reducedRule(cell: ReferenceCell): Quadrature {
  return quadrature(cell.shape, isProduct(cell) ? 2 * cell.order - 1 : cell.order);
}

/** Carries a value that is only held at the reduced points to another point of the cell. */
export function fromReduced(
  reference: ReferenceCell,
  { extraPoints }: Cell,
  at: Point,
  value: (reduced: Point) => number,
): number {
  return extraPoints.reduce(
    (sum, reduced) => sum + lagrange(reference, reduced.xi, at.xi) * value(reduced),
    0,
  );
}

/** The polynomial that is 1 at one point of the reduced rule and 0 at the others. */
function lagrange(cell: ReferenceCell, own: readonly number[], at: readonly number[]): number {
  if (cell.order === 1) return 1;
  if (isProduct(cell)) return onCube(own, at);
  if (cell.shape !== "wedge") return onSimplex(own, at);
  return onSimplex(own.slice(0, 2), at.slice(0, 2)) * onCube(own.slice(2), at.slice(2));
}

function onCube(own: readonly number[], at: readonly number[]): number {
  return own.reduce((product, xi, i) => (product * (1 + at[i] / xi)) / 2, 1);
}

function onSimplex(own: readonly number[], at: readonly number[]): number {
  const vertexCount = own.length + 1;
  const mean = 1 / vertexCount;
  const offsets = (xi: readonly number[]): number[] =>
    [xi.reduce((rest, x) => rest - x, 1), ...xi].map((share) => share - mean);
  const [first, second] = [offsets(own), offsets(at)];
  return mean + (vertexCount + 1) * first.reduce((sum, offset, k) => sum + offset * second[k], 0);
}
