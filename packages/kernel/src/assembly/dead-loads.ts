import { facetNodes } from "@isochor/mesh";
import type { Body } from "../body.ts";
import { surfacePoints } from "../cells/surface.ts";

/** The nodal forces, at full load, of every load that does not follow the body. */
export function deadLoads({ problem, regions, unknowns }: Body): Float64Array {
  const { mesh, loads = [] } = problem;
  const forces = new Float64Array(unknowns.displacements);
  const addAtNode = (node: number, force: readonly number[], factor: number): void => {
    for (let i = 0; i < mesh.dimension; i++) forces[node * mesh.dimension + i] += factor * force[i];
  };
  const spread = (
    nodes: readonly number[],
    shapeValues: Float64Array,
    density: readonly number[],
    size: number,
  ): void => {
    for (const [a, node] of nodes.entries()) addAtNode(node, density, size * shapeValues[a]);
  };

  for (const load of loads) {
    if ("force" in load) {
      for (const node of load.nodes) addAtNode(node, load.force, 1);
    } else if ("traction" in load) {
      for (const facet of load.facets) {
        for (const { shapeValues, area } of surfacePoints(problem, facet)) {
          spread(facetNodes(mesh, facet), shapeValues, load.traction, Math.hypot(...area));
        }
      }
    } else if ("bodyForce" in load) {
      const loaded = new Set(load.cells);
      for (const region of regions) {
        region.cells.forEach((cell, index) => {
          if (!loaded.has(cell)) return;
          region.moveTo(index);
          for (const point of region.points)
            spread(mesh.cells[cell].nodes, point.shapeValues, load.bodyForce, point.volume);
        });
      }
    }
  }
  return forces;
}
