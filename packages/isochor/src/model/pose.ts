import type { Formulation, Probe, Problem } from "@isochor/kernel";
import { locate } from "@isochor/mesh";
import type { CheckedModel } from "./checked.ts";
import { directionsAt } from "./fibres.ts";
import { lawOf } from "./law.ts";
import { poseStages } from "./pose-stages.ts";
import { facetsOf, members } from "./selections.ts";

/** The kernel's view of a model. */
export function poseProblem(model: CheckedModel, formulation: Formulation): Problem {
  const { mesh, analysis } = model;
  const [first, ...laterStages] = poseStages(model);
  const parts = model.materials.map(({ set, spec, thickness, fibres }) => {
    const { cells } = members(mesh, set);
    return {
      material: lawOf(spec),
      cells,
      thickness,
      fibres: fibres && directionsAt(fibres, { mesh, cells }),
    };
  });
  const obstacles = model.obstacles.map(({ set, shape, friction }) => ({
    shape,
    friction,
    facets: facetsOf(mesh, set),
  }));
  return { mesh, analysis, formulation, parts, obstacles, ...first, laterStages };
}

/** The cells of each material. */
export function cellsOfParts({ mesh, materials }: CheckedModel): (readonly number[])[] {
  return materials.map(({ set }) => members(mesh, set).cells);
}

export function poseProbes({ mesh, probes }: CheckedModel): [name: string, probe: Probe][] {
  return probes.map((probe) => {
    if ("point" in probe) return [probe.name, { quantity: probe.quantity, ...locate(mesh, probe.point) }];
    return [probe.name, "set" in probe ? { ...probe, nodes: members(mesh, probe.set).nodes } : probe];
  });
}
