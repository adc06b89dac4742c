import { type Analysis, dimensionOf } from "@isochor/kernel";
import { MaterialError, type MaterialSpec, material } from "@isochor/materials";
import type { Mesh } from "@isochor/mesh";
import { checkArcLength } from "./check-arc-length.ts";
import { checkObstacles } from "./check-obstacles.ts";
import { checkProbe } from "./check-probes.ts";
import { checkStages } from "./check-stages.ts";
import type { CheckedModel, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import { checkFibres } from "./fibres.ts";
import { isLoading, isMoving } from "./history.ts";
import { loadMesh } from "./mesh.ts";
import type { Model } from "./model.ts";
import { Selections } from "./selections.ts";
import type { Origin } from "./source.ts";
import { amplitudesIn } from "./timetable.ts";

export async function checkModel(model: Model, { file, job }: Origin = {}): Promise<CheckedModel> {
  const { mesh, warnings } = await loadMesh(model.mesh, file);
  warnings.push(...(job?.warnings ?? []));
  const analysis = checkAnalysis(model, mesh);
  const selections = new Selections(mesh);
  const context = { model, mesh, analysis, selections, warnings };
  const materials = checkMaterials(model, context);
  const obstacles = checkObstacles(model, context);
  const stages = checkStages(model, context);
  const probes = Object.entries(model.probes ?? {}).map(([name, probe]) => checkProbe(name, probe, context));
  const arcLength = checkArcLength(stages, probes, context);
  const isDriven = stages.some(
    ({ loads, constraints }) => loads.some(isLoading) || constraints.some(isMoving),
  );
  if (!isDriven && obstacles.length === 0) {
    warnings.push("The model has no load and no prescribed movement, so nothing deforms.");
  }
  const timed = stages.length > 1 || amplitudesIn(stages[0]).length > 0;
  const { tolerance, smoothPressure, stability = arcLength !== undefined } = model;
  return {
    mesh: selections.mesh,
    analysis,
    tolerance,
    smoothPressure,
    materials,
    obstacles,
    stages,
    arcLength,
    stability: stability || (arcLength?.buckle ?? false),
    timed,
    probes,
    warnings,
  };
}

function checkAnalysis({ analysis: given }: Model, { dimension }: Mesh): Analysis {
  const analysis = given ?? "3d";
  if (dimensionOf(analysis) !== dimension) {
    const cure = dimension === 3 ? '"3d"' : '"plane-strain", "plane-stress" or "axisymmetric"';
    throw fault(
      ["analysis"],
      `${given ? `${quote(given)} does not fit` : "missing for"} a ${dimension}D mesh. Give ${cure}.`,
    );
  }
  return analysis;
}

function checkThickness(thickness: number, path: Path, analysis: Analysis): number {
  if (thickness === 1 || analysis.startsWith("plane")) return thickness;
  throw fault(
    [...path, "thickness"],
    `${thickness} has no meaning in the analysis ${quote(analysis)}. Leave it out.`,
  );
}

function checkMaterials(
  { materials, thickness: given = 1 }: Model,
  { mesh, analysis, selections }: Context,
): CheckedModel["materials"] {
  const common = checkThickness(given, [], analysis);
  const owner = new Int32Array(mesh.cells.length).fill(-1);
  const label = (cell: number): number => mesh.cellLabels?.[cell] ?? cell + 1;
  const sets = materials.map(({ on }, k) => {
    if (on === undefined) return undefined;
    const path = ["materials", k, "on"];
    const set = selections.add(on, "cells", path);
    for (const cell of selections.get(set).cells) {
      if (owner[cell] >= 0) {
        throw fault(
          path,
          `${quote(on)} holds cell ${label(cell)}, which materials[${owner[cell]}] has already. Give each cell one material.`,
        );
      }
      owner[cell] = k;
    }
    return set;
  });

  const unclaimed = [...owner.keys()].filter((cell) => owner[cell] < 0);
  const checked = materials.map(({ on: _, thickness = common, ...law }, k) => {
    const path = ["materials", k];
    if (sets[k] === undefined && unclaimed.length === 0)
      throw fault(path, 'no cells are left for this material. Say where it is with "on".');
    const set = sets[k] ?? selections.keep({ cells: unclaimed.splice(0) }, path);
    const place = { mesh, cells: selections.get(set).cells };
    const fibres =
      "fibres" in law && law.fibres !== undefined
        ? checkFibres(law.fibres, place, analysis, [...path, "fibres"])
        : undefined;
    const spec = { ...law, ...(fibres && { fibres: fibres.first }) } as MaterialSpec;
    checkConstants(spec, path);
    return { set, spec, thickness: checkThickness(thickness, path, analysis), fibres: fibres?.families };
  });
  if (unclaimed.length > 0) {
    throw fault(
      ["materials"],
      `${unclaimed.length} of the cells, such as cell ${label(unclaimed[0])}, have no material. Add one without "on" to take them.`,
    );
  }
  return checked;
}

function checkConstants(spec: MaterialSpec, path: Path): void {
  try {
    material(spec);
  } catch (error) {
    throw error instanceof MaterialError ? fault([...path, error.key], error.message) : error;
  }
}
