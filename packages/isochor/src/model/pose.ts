import type { Formulation, Load, Probe, Problem } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { locate, type Mesh, type MeshSet } from "@isochor/mesh";
import type { CheckedModel } from "./check.ts";

/** The kernel's view of a model. */
export function poseProblem(model: CheckedModel, formulation: Formulation): Problem {
  const { mesh, analysis, thickness } = model;
  return {
    mesh,
    analysis,
    thickness,
    formulation,
    parts: model.materials.map(({ set, spec }) => ({
      material: material(spec),
      cells: members(mesh, set).cells,
    })),
    constraints: model.constraints.flatMap(({ set, direction, displacement }) =>
      members(mesh, set).nodes.map((node) => ({ node, direction, displacement })),
    ),
    loads: model.loads.map((load): Load => {
      if ("force" in load) return load;
      const { cells, facets } = members(mesh, load.set);
      return "bodyForce" in load ? { ...load, cells } : { ...load, facets };
    }),
  };
}

/** The cells of each material. */
export function cellsOfParts({ mesh, materials }: CheckedModel): (readonly number[])[] {
  return materials.map(({ set }) => members(mesh, set).cells);
}

export function poseProbes({ mesh, probes }: CheckedModel): [name: string, probe: Probe][] {
  return probes.map((probe) => [
    probe.name,
    probe.quantity === "reaction"
      ? { quantity: probe.quantity, nodes: members(mesh, probe.set).nodes }
      : { quantity: probe.quantity, ...locate(mesh, probe.point) },
  ]);
}

function members(mesh: Mesh, set: string): MeshSet {
  return mesh.sets.get(set) as MeshSet;
}
