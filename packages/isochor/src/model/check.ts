import { type Analysis, dimensionOf, type Formulation } from "@isochor/kernel";
import { MaterialError, type MaterialSpec } from "@isochor/materials";
import { isSurface, type Mesh } from "@isochor/mesh";
import { checkArcLength } from "./check-arc-length.ts";
import { checkHistory } from "./check-history.ts";
import { checkObstacles } from "./check-obstacles.ts";
import { checkProbe } from "./check-probes.ts";
import { checkStages } from "./check-stages.ts";
import type { CheckedModel, Context, Structure } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import { checkFibres } from "./fibres.ts";
import { structureOf } from "./formulation.ts";
import { historiesOf, lawOf } from "./law.ts";
import { loadMesh } from "./mesh.ts";
import type { Model } from "./model.ts";
import { isLoading, isMoving } from "./pose-stages.ts";
import { Selections } from "./selections.ts";
import type { Origin } from "./source.ts";
import { amplitudesIn } from "./timetable.ts";

/** `formulation` is the one that is chosen, if any is. */
export async function checkModel(
  model: Model,
  origin: Origin = {},
  formulation?: Formulation,
): Promise<CheckedModel> {
  const inSpace = formulation?.forSurfaces && (model.analysis ?? "3d") === "3d";
  const { mesh, warnings } = await loadMesh(model.mesh, origin, inSpace);
  warnings.push(...(origin.job?.warnings ?? []));
  const analysis = checkAnalysis(model, mesh);
  const selections = new Selections(mesh);
  const structure = isSurface(mesh) ? checkStructure(model, formulation) : undefined;
  const context = { model, mesh, analysis, structure, selections, warnings };
  const materials = checkMaterials(model, context);
  const obstacles = checkObstacles(model, context);
  const stages = checkStages(model, context);
  const probes = Object.entries(model.probes ?? {}).map(([name, probe]) => checkProbe(name, probe, context));
  const arcLength = checkArcLength(stages, probes, context);
  const histories = historiesOf({ materials });
  checkHistory(histories, { probes, stages, arcLength });
  const isDriven = stages.some(
    ({ loads, constraints }) => loads.some(isLoading) || constraints.some(isMoving),
  );
  if (!isDriven && obstacles.length === 0) {
    warnings.push("The model has no load and no prescribed movement, so nothing deforms.");
  }
  const timed =
    stages.length > 1 ||
    amplitudesIn(stages[0]).length > 0 ||
    histories.some(({ rateDependent }) => rateDependent);
  const { tolerance, smoothPressure, stability = arcLength !== undefined } = model;
  return {
    mesh: selections.mesh,
    analysis,
    structure,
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

/** A surface with no thickness is more often a solid whose volume was not saved. */
function checkStructure({ thickness, materials }: Model, formulation?: Formulation): Structure {
  if (formulation?.forSurfaces) return structureOf(formulation);
  if (thickness !== undefined || materials.every((entry) => entry.thickness !== undefined)) return "membrane";
  throw fault(
    ["mesh"],
    "it has only surface cells, and they are not flat in x-y. For a thin sheet, give its thickness, and formulation: membrane or shell. For a solid, save its volume cells: in Gmsh, add a Physical Volume and mesh with -3. For a 2D model, put it in the x-y plane.",
  );
}

function checkThickness(thickness: number, path: Path, { analysis, structure }: Context): number {
  if (thickness === 1 || structure || analysis.startsWith("plane")) return thickness;
  throw fault(
    [...path, "thickness"],
    `${thickness} has no meaning in the analysis ${quote(analysis)}. Leave it out.`,
  );
}

function checkMaterials(
  { materials, thickness: given = 1 }: Model,
  context: Context,
): CheckedModel["materials"] {
  const { mesh, analysis, selections } = context;
  const common = checkThickness(given, [], context);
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
    return { set, spec, thickness: checkThickness(thickness, path, context), fibres: fibres?.families };
  });
  if (unclaimed.length > 0) {
    throw fault(
      ["materials"],
      `${unclaimed.length} of the cells, such as cell ${label(unclaimed[0])}, have no material. Add one without "on" to take them.`,
    );
  }
  return checked;
}

export function checkConstants(spec: MaterialSpec, path: Path): void {
  try {
    lawOf(spec);
  } catch (error) {
    throw error instanceof MaterialError ? fault([...path, error.key], error.message) : error;
  }
}
