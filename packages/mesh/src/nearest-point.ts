import { combine, determinant, dot, type Point } from "./points.ts";
import { quadrature } from "./quadrature.ts";
import { type ReferenceCell, referenceCell } from "./reference-cell.ts";
import { isSimplex, type Shape } from "./shapes.ts";

export interface Nearest {
  readonly xi: number[];
  readonly distance: number;
}

function measure(reference: ReferenceCell, nodes: readonly Point[], xi: Point): Nearest {
  return { xi: [...xi], distance: Math.hypot(...combine(reference.values(xi), nodes)) };
}

function nearer(a: Nearest, b: Nearest): Nearest {
  return b.distance < a.distance ? b : a;
}

function clamp(shape: Shape, xi: Point): Point {
  if (shape === "wedge") return [...clamp("triangle", xi.slice(0, 2)), ...clamp("line", xi.slice(2))];
  if (!isSimplex(shape)) return xi.map((x) => Math.min(Math.max(x, -1), 1));
  const positive = xi.map((x) => Math.max(x, 0));
  const sum = positive.reduce((total, x) => total + x);
  return positive.map((x) => x / Math.max(sum, 1));
}

/** Cramer's rule; `columns` is square. */
function solve(columns: readonly Point[], right: Point): Point {
  const volume = determinant(columns.flat());
  return columns.map((_, i) => determinant(columns.with(i, right).flat()) / volume);
}

/** The change of xi that would cancel the position, or on a side as much of it as can be (Gauss-Newton). */
function newtonStep(reference: ReferenceCell, nodes: readonly Point[], xi: Point): Point {
  const gradients = reference.gradients(xi);
  const tangents = xi.map((_, d) =>
    combine(
      nodes.map((_, node) => gradients[node * xi.length + d]),
      nodes,
    ),
  );
  const toOrigin = combine(reference.values(xi), nodes).map((x) => -x);
  if (xi.length === toOrigin.length) return solve(tangents, toOrigin);
  const project = (v: Point): Point => tangents.map((tangent) => dot(v, tangent));
  return solve(tangents.map(project), project(toOrigin));
}

/** Goes downhill without leaving the cell, since a curved cell's map has false roots outside it. */
function descend(reference: ReferenceCell, nodes: readonly Point[], start: Nearest): Nearest {
  let best = start;
  for (let iteration = 0; iteration < 50; iteration++) {
    const from = best;
    const step = newtonStep(reference, nodes, from.xi);
    // Halve the step for as long as that helps: far from a curved side, the whole step overshoots.
    for (let length = 1; length > 1e-3; length /= 2) {
      const xi = from.xi.map((x, d) => x + length * step[d]);
      const trial = measure(reference, nodes, clamp(reference.shape, xi));
      if (trial.distance < best.distance) best = trial;
      else if (best !== from) break;
    }
    if (best.xi.every((x, d) => Math.abs(x - from.xi[d]) < 1e-14)) break;
  }
  return best;
}

function starts(reference: ReferenceCell, nodes: readonly Point[]): Nearest[] {
  const { points } = quadrature(reference.shape, 2 * reference.order);
  return points.map((xi) => measure(reference, nodes, xi));
}

/** A quick search that finds the origin in a cell that holds it, unless the cell is very distorted. */
export function searchInterior(reference: ReferenceCell, nodes: readonly Point[]): Nearest {
  return descend(reference, nodes, starts(reference, nodes).reduce(nearer));
}

/** The point of a cell that is nearest to the origin, be it inside, on a side, on an edge or at a node. */
export function nearestPoint(reference: ReferenceCell, nodes: readonly Point[]): Nearest {
  const onSides = reference.facets.map((facet) => {
    const side = referenceCell(facet.type);
    const pick = (points: readonly Point[]): Point[] => facet.nodes.map((local) => points[local]);
    const { xi, distance } = nearestPoint(side, pick(nodes));
    return { xi: combine(side.values(xi), pick(reference.nodes)), distance };
  });
  const atNodes = reference.nodes.map((xi, node) => ({ xi: [...xi], distance: Math.hypot(...nodes[node]) }));
  const known = [...atNodes, ...onSides].reduce(nearer);
  return [known, ...starts(reference, nodes)].map((start) => descend(reference, nodes, start)).reduce(nearer);
}
