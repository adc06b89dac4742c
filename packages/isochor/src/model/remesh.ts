// Carries a model to a finer mesh. Sets follow by themselves; what is given node by node has to be led.

import { surfacePoints } from "@isochor/kernel";
import { facetNodes, type Mesh } from "@isochor/mesh";
import { gmres } from "@isochor/sparse";
import type { CheckedConstraint, CheckedLoad, CheckedModel, NodalForces } from "./checked.ts";
import { members } from "./selections.ts";

/** `change` must keep the nodes' indices, and place new ones by the cells' shape functions. */
export function remesh(model: CheckedModel, change: (mesh: Mesh) => Mesh): CheckedModel {
  const finer = { ...model, mesh: change(model.mesh) };
  if (finer.mesh === model.mesh) return model;
  const { dimension, coordinates } = model.mesh;
  // A field with a component for each axis is interpolated as the coordinates are.
  const interpolate = (field: Float64Array): Float64Array =>
    change({ ...model.mesh, coordinates: field, sets: new Map() }).coordinates;

  const carry = (constraint: CheckedConstraint): CheckedConstraint => {
    const { set, displacement } = constraint;
    if (typeof displacement !== "object") return constraint;
    const field = new Float64Array(coordinates.length);
    for (const [k, node] of members(model.mesh, set).nodes.entries())
      field[dimension * node] = displacement[k];
    const values = interpolate(field);
    return {
      ...constraint,
      displacement: members(finer.mesh, set).nodes.map((node) => values[dimension * node]),
    };
  };

  /** Forces that cover a surface stand for a traction on it: the one whose nodal forces they are. */
  const spread = (load: CheckedLoad & NodalForces): NodalForces => {
    const covered = new Set(members(model.mesh, load.set).nodes);
    if (covered.size === 0) return load;
    const [b, traction] = [0, 1].map(() => new Float64Array(coordinates.length));
    const lone = [...load.nodes.keys()].filter((k) => !covered.has(load.nodes[k]));
    for (const [k, node] of load.nodes.entries())
      if (covered.has(node)) b.set(load.forces[k], dimension * node);
    const operator = surfaceMass(model, load.set);
    gmres({
      operator,
      precondition: (r, out) => out.set(r),
      b,
      x: traction,
      tolerance: 1e-12,
      maxIterations: 2000,
    });
    const forces = new Float64Array(finer.mesh.coordinates.length);
    surfaceMass(finer, load.set)(interpolate(traction), forces);
    const { nodes } = members(finer.mesh, load.set);
    return {
      nodes: [...lone.map((k) => load.nodes[k]), ...nodes],
      forces: [
        ...lone.map((k) => load.forces[k]),
        ...nodes.map((node) => [...forces.subarray(dimension * node, dimension * (node + 1))]),
      ],
    };
  };

  const stages = model.stages.map((stage) => ({
    ...stage,
    constraints: stage.constraints.map(carry),
    loads: stage.loads.map((load) => ("forces" in load ? { ...load, ...spread(load) } : load)),
  }));
  return { ...finer, stages };
}

/** From a traction's values at the nodes of a surface to its nodal forces. */
function surfaceMass(
  model: CheckedModel,
  set: string,
): (traction: Float64Array, forces: Float64Array) => void {
  const { dimension } = model.mesh;
  const points = members(model.mesh, set).facets.flatMap((facet) => {
    const nodes = facetNodes(model.mesh, facet);
    return surfacePoints(model, facet).map(({ shapeValues, area }) => ({
      nodes,
      shapeValues,
      size: Math.hypot(...area),
    }));
  });
  return (traction, forces) => {
    forces.fill(0);
    for (const { nodes, shapeValues, size } of points) {
      for (let i = 0; i < dimension; i++) {
        const value = nodes.reduce(
          (sum, node, a) => sum + shapeValues[a] * traction[dimension * node + i],
          0,
        );
        for (const [a, node] of nodes.entries())
          forces[dimension * node + i] += size * shapeValues[a] * value;
      }
    }
  };
}
