import { facetNodes } from "@isochor/mesh";
import { type Amplitude, RAMP } from "../amplitude.ts";
import { dimensionOf } from "../analysis.ts";
import type { Body } from "../body.ts";
import { interpolate } from "../cells/interpolate.ts";
import type { Region } from "../cells/region.ts";
import { surfacePoints } from "../cells/surface.ts";
import type { Density } from "../problem.ts";

/** For each amplitude, the full forces on every unknown of its loads that do not follow the body. */
export function deadLoads({ problem, regions, unknowns }: Body): Map<Amplitude, Float64Array> {
  const { mesh, loads = [] } = problem;
  const { dimension } = mesh;
  const thickness = new Float64Array(mesh.cells.length);
  for (const { cells, tables } of regions) for (const cell of cells) thickness[cell] = tables.thickness;

  const patterns = new Map<Amplitude, Float64Array>();
  for (const load of loads) {
    if ("pressure" in load || "linePressure" in load || "centrifugal" in load || "moment" in load) continue;
    const { amplitude = RAMP } = load;
    const forces = patterns.get(amplitude) ?? new Float64Array(unknowns.count);
    patterns.set(amplitude, forces);
    const addAtNode = (node: number, force: readonly number[], factor: number): void => {
      for (let i = 0; i < dimension; i++) forces[node * dimension + i] += factor * force[i];
    };
    if ("force" in load) {
      for (const node of load.nodes) addAtNode(node, load.force, 1);
    } else if ("traction" in load) {
      for (const facet of load.facets) {
        const nodes = facetNodes(mesh, facet);
        for (const { shapeValues, position, area } of surfacePoints(problem, facet, thickness[facet.cell])) {
          const traction = valueAt(load.traction, position);
          for (const [a, node] of nodes.entries())
            addAtNode(node, traction, Math.hypot(...area) * shapeValues[a]);
        }
      }
    } else {
      const loaded = new Set(load.cells);
      for (const region of regions) {
        for (const [index, cell] of region.cells.entries())
          if (loaded.has(cell)) addBodyForce(region, index, load.bodyForce, forces);
      }
    }
  }
  return patterns;
}

function valueAt(density: Density, position: readonly number[]): readonly number[] {
  return typeof density === "function" ? density(position) : density;
}

function addBodyForce(region: Region, index: number, density: Density, forces: Float64Array): void {
  const dimension = dimensionOf(region.setting.analysis);
  const { size, displacements, fields } = region.layout;
  const own = region.unknowns.subarray(index * size);
  region.moveTo(index);
  for (const { shapeValues, volume, xi } of region.points) {
    const position = new Float64Array(dimension);
    interpolate(shapeValues, region.coordinates, dimension, position, 0);
    const force = valueAt(density, [...position]);
    for (let k = 0; k < displacements; k++)
      forces[own[k]] += volume * shapeValues[Math.floor(k / dimension)] * force[k % dimension];
    for (const { displaces, start } of fields) {
      if (displaces) forces[own[start]] += volume * displaces.shape(xi) * force[displaces.direction];
    }
  }
}
