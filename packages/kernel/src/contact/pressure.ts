import { type Facet, facetNodes, type Mesh, nodeCount } from "@isochor/mesh";
import type { Problem } from "../problem.ts";
import { facingArea, sideOf, spotsOn } from "./spots.ts";
import type { Touch } from "./touch.ts";

/** At each node, per deformed area. `touches` are by obstacle. */
export function contactPressure(
  { mesh, analysis, obstacles = [] }: Problem,
  touches: readonly Touch[][],
  state: Float64Array,
  thicknessOf: (cell: number) => number,
): Float64Array {
  const deformed = { analysis, mesh: { ...mesh, coordinates: mesh.coordinates.map((x, k) => x + state[k]) } };
  const pressure = new Float64Array(nodeCount(mesh));
  obstacles.forEach(({ facets }, obstacle) => {
    const spots = spotsOn(deformed, facets, thicknessOf);
    const own = new Map<number | undefined, number>(
      touches[obstacle].map((touch, k) => [
        touch.spot.node,
        (touch.pressure * touch.area) / facingArea(spots[k], touch.normal),
      ]),
    );
    for (const [node, value] of withVertices(mesh, facets, own))
      if (node !== undefined) pressure[node] += Math.max(value, 0);
  });
  return pressure;
}

/** A vertex of a six-node face has next to no area of its own, so it takes the mean of the pressures beside it. */
function withVertices(
  mesh: Mesh,
  facets: readonly Facet[],
  values: ReadonlyMap<number | undefined, number>,
): ReadonlyMap<number | undefined, number> {
  const beside = new Map<number, number[]>();
  for (const facet of facets.filter((facet) => sideOf(mesh, facet).type === "tri6")) {
    const nodes = facetNodes(mesh, facet);
    for (const [a, vertex] of nodes.slice(0, 3).entries()) {
      const own = [a, (a + 2) % 3].map((edge) => values.get(nodes[3 + edge]) ?? 0);
      if (own.every((value) => value > 0)) beside.set(vertex, [...(beside.get(vertex) ?? []), ...own]);
    }
  }
  return new Map([
    ...values,
    ...[...beside].map(([node, all]) => [node, all.reduce((a, b) => a + b) / all.length] as const),
  ]);
}
