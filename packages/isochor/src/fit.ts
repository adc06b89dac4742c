import type { Formulation } from "@isochor/kernel";
import { material } from "@isochor/materials";
import { type CellType, elevate, MeshError, referenceCell } from "@isochor/mesh";
import { build, formulations } from "./built-in.ts";
import type { CheckedModel } from "./model/checked.ts";
import { fault, list, placing } from "./model/errors.ts";
import { remesh } from "./model/remesh.ts";

/** Those that do not lock, in the order that they are tried when a model names none. */
const LOCKING_FREE = ["plane-stress", "q1p0", "q2q1", "p2p1"].map((name) => build({ name }));

/** The best first. A discontinuous pressure keeps the volume of each cell, so q2p1 leads. */
export const CURES: readonly Formulation[] = ["plane-stress", "q2p1", "q2q1", "p2p1", "q1p0"].map((name) =>
  build({ name }),
);
/** Too stiff to serve as a reference, but all that linear simplices have. */
const MINI = build({ name: "mini" });

const RAISED: Partial<Record<CellType, CellType>> = {
  tri3: "tri6",
  quad4: "quad9",
  tet4: "tet10",
  hex8: "hex27",
};

export function cellTypesOf({ mesh }: Pick<CheckedModel, "mesh">): CellType[] {
  const types = new Set<CellType>();
  for (const { type } of mesh.cells) types.add(type);
  return [...types];
}

function isAboveQuadratic({ mesh }: CheckedModel): boolean {
  return referenceCell(mesh.cells[0].type).order > 2;
}

/** Why a formulation cannot solve a model on cells of these types; nothing if it can. */
export function misfit(
  formulation: Formulation,
  model: CheckedModel,
  types = cellTypesOf(model),
): string | undefined {
  const { analysis } = model;
  return model.materials
    .flatMap(({ spec }) =>
      types.map((type) => ({ cell: referenceCell(type), analysis, material: material(spec) })),
    )
    .map((setting) => formulation.misfit(setting))
    .find(Boolean);
}

/** Why a formulation cannot solve a model, on its own cells or on quadratic ones; nothing if it can. */
export function obstacle(formulation: Formulation, model: CheckedModel): string | undefined {
  const own = misfit(formulation, model);
  const raised =
    own &&
    misfit(
      formulation,
      model,
      cellTypesOf(model).map((type) => RAISED[type] ?? type),
    );
  // Where raising the order would mend the cells, what is left is the true reason.
  return own?.endsWith("cells") ? raised : raised && own;
}

/** The best cure that takes a model's cells as they are. */
export function cureFor(model: CheckedModel): Formulation | undefined {
  return [...CURES, MINI].find((cure) => !misfit(cure, model));
}

export function raiseOrder(model: CheckedModel): CheckedModel {
  return placing(["mesh"], MeshError, () => remesh(model, elevate));
}

/** The model as the formulation needs it: with quadratic cells, if it takes no others. */
export function adapt(model: CheckedModel, formulation: Formulation): CheckedModel {
  if (!misfit(formulation, model)) return model;
  const cells = list(cellTypesOf(model));
  const reason = obstacle(formulation, model);
  if (reason) {
    const [cures, all] = [LOCKING_FREE, formulations].map((some) =>
      some.filter((other) => !obstacle(other, model)),
    );
    const others = (cures.length > 0 ? cures : all).map(({ name }) => name);
    const cure =
      others.length > 0
        ? `Use ${list(others, "disjunction")}`
        : `No other formulation will do either: use ${isAboveQuadratic(model) ? "tri6 cells" : "one type of cell"}`;
    throw fault(
      ["formulation"],
      `${formulation.name} ${reason}. ${cure} for this ${model.analysis} model of ${cells} cells.`,
    );
  }
  const raised = raiseOrder(model);
  const warning = `${formulation.name} needs quadratic cells, so the mesh's order was raised from ${cells} to ${list(cellTypesOf(raised))}. Its edges stay straight.`;
  return { ...raised, warnings: [...model.warnings, warning] };
}

export function defaultFormulation(model: CheckedModel): Formulation {
  const found = LOCKING_FREE.find((formulation) => !obstacle(formulation, model));
  if (found) return found;
  const cells = list(cellTypesOf(model));
  throw fault(
    ["mesh"],
    isAboveQuadratic(model)
      ? `no locking-free formulation takes ${cells} cells outside plane stress. Use tri6 cells, or solve with formulation: displacement, which compare cannot judge on them.`
      : `no locking-free formulation takes ${cells} cells together. Mesh the body with one type of cell.`,
  );
}
