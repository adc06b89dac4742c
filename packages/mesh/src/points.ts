export type Point = readonly number[];

/** Σ weights[i] points[i]. */
export function combine(weights: ArrayLike<number>, points: readonly Point[]): number[] {
  return points[0].map((_, d) => points.reduce((sum, point, i) => sum + weights[i] * point[d], 0));
}

export function dot(a: Point, b: Point): number {
  return a.reduce((sum, x, d) => sum + x * b[d], 0);
}

export function mean(points: readonly Point[]): number[] {
  return points[0].map((_, d) => points.reduce((sum, point) => sum + point[d], 0) / points.length);
}

/** Reference coordinates are simple fractions, so only round-off can part two that are this close. */
export const referenceRoundOff = 1e-12;

export function indexOfPoint(points: readonly Point[], point: Point): number {
  return points.findIndex((other) => other.every((x, d) => Math.abs(x - point[d]) < referenceRoundOff));
}

/** Of a matrix of size 1, 2 or 3, stored flat. */
export function determinant(m: ArrayLike<number>): number {
  if (m.length === 1) return m[0];
  if (m.length === 4) return m[0] * m[3] - m[1] * m[2];
  return (
    m[0] * (m[4] * m[8] - m[5] * m[7]) -
    m[1] * (m[3] * m[8] - m[5] * m[6]) +
    m[2] * (m[3] * m[7] - m[4] * m[6])
  );
}

/** A simplex's vertices, in an order that gives it a positive volume. */
export function oriented(vertices: readonly Point[]): readonly Point[] {
  const [first, second, third, ...rest] = vertices;
  const spokes = vertices.slice(1).flatMap((vertex) => vertex.map((x, d) => x - first[d]));
  return determinant(spokes) > 0 ? vertices : [first, third, second, ...rest];
}

/** Every index below `counts`, the first direction running fastest. */
export function gridIndices(counts: readonly number[]): number[][] {
  return counts.reduce<number[][]>(
    (indices, count) => Array.from({ length: count }, (_, i) => indices.map((index) => [...index, i])).flat(),
    [[]],
  );
}
