import { expect } from "vitest";
import { box, facetNodes, quadrature, referenceCell } from "../src/index.ts";

export const sum = (values) => [...values].reduce((total, x) => total + x, 0);
export const dot = (a, b) => sum(a.map((x, d) => x * b[d]));
export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const dimensionOf = (cell) => referenceCell(cell).dimension;
export const at = (mesh, node) => [
  ...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension),
];
export const allPoints = (mesh) =>
  range(mesh.coordinates.length / mesh.dimension).map((node) => at(mesh, node));
export const cellPoints = (mesh, cell) => mesh.cells[cell].nodes.map((node) => at(mesh, node));
export const distance = (a, b) => Math.hypot(...a.map((x, d) => x - b[d]));

export function expectClose(actual, expected, tolerance = 1e-12) {
  expect(actual.length).toBe(expected.length);
  expect(distance([...actual], expected)).toBeLessThan(tolerance);
}

export function interpolate(type, points, xi) {
  const values = referenceCell(type).values(xi);
  return points[0].map((_, d) => sum(points.map((point, node) => values[node] * point[d])));
}

function tangents(type, points, xi) {
  const gradients = referenceCell(type).gradients(xi);
  return xi.map((_, j) =>
    points[0].map((_, d) => sum(points.map((x, n) => gradients[n * xi.length + j] * x[d]))),
  );
}

/** The area vector of one tangent in 2D, or of two in 3D. */
function normal([a, b]) {
  return b
    ? range(3).map((d) => a[(d + 1) % 3] * b[(d + 2) % 3] - a[(d + 2) % 3] * b[(d + 1) % 3])
    : [a[1], -a[0]];
}

export function jacobian(type, points, xi) {
  const [first, ...rest] = tangents(type, points, xi);
  return dot(first, normal(rest));
}

/** Exact for the volume of any cell, and for the flux of x through its sides. */
function integrate(type, integrand) {
  const { shape, order } = referenceCell(type);
  const { points, weights } = quadrature(shape, Math.max(5, 2 * order));
  return dot(points.map(integrand), weights);
}

export function volume(mesh, cells = range(mesh.cells.length)) {
  return sum(
    cells.map((cell) => {
      const [{ type }, points] = [mesh.cells[cell], cellPoints(mesh, cell)];
      return integrate(type, (xi) => jacobian(type, points, xi));
    }),
  );
}

/** The integral of `integrand(x, area vector)` over facets. */
export function overFacets(mesh, facets, integrand) {
  return sum(
    facets.map((facet) => {
      const { type } = referenceCell(mesh.cells[facet.cell].type).facets[facet.side];
      const points = facetNodes(mesh, facet).map((node) => at(mesh, node));
      return integrate(type, (xi) =>
        integrand(interpolate(type, points, xi), normal(tangents(type, points, xi))),
      );
    }),
  );
}

/** By the divergence theorem, the volume that closed, outward facets enclose. */
export const flux = (mesh, facets) => overFacets(mesh, facets, dot) / mesh.dimension;
export const area = (mesh, facets) => overFacets(mesh, facets, (_, n) => Math.hypot(...n));

export const moved = (mesh, move) => ({
  ...mesh,
  coordinates: Float64Array.from(allPoints(mesh).flatMap(move)),
});

export function unitBox(cell, count = 2) {
  const each = (value) => new Array(dimensionOf(cell)).fill(value);
  return box({ size: each(1), divisions: each(count), cell });
}

/** A box with no flat side and no two cells alike. */
export const warpedBox = (cell) =>
  moved(unitBox(cell), (x) =>
    x.map((value, d) => value + 0.1 * Math.sin(3 * x[(d + 1) % x.length] + value + d)),
  );

export const meshOf = (type, points, ...cells) => ({
  dimension: points[0].length,
  coordinates: Float64Array.from(points.flat()),
  cells: cells.map((nodes) => ({ type, nodes })),
  sets: new Map(),
});

/** Takes a point of the unit cube to one of the reference cell, boundary included. */
export function intoCell(type, unit) {
  const { shape, dimension } = referenceCell(type);
  const point = unit.slice(0, dimension);
  if (shape === "wedge") return [...intoCell("tri3", point), 2 * point[2] - 1];
  if (shape !== "triangle" && shape !== "tetrahedron") return point.map((x) => 2 * x - 1);
  return point.map((x) => x / Math.max(1, sum(point)));
}
