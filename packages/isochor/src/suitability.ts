// Which formulations suit a model, and what a model needs to suit one.
import { type Formulation, misfitOf } from "@isochor/kernel";
import { type CellType, elevate, MeshError, referenceCell } from "@isochor/mesh";
import { build, formulations } from "./built-in.ts";
import { describeCrowding } from "./crowding.ts";
import type { CheckedModel } from "./model/checked.ts";
import { fault, list, placing } from "./model/errors.ts";
import { structureOf } from "./model/formulation.ts";
import { flows, lawOf } from "./model/law.ts";
import { remesh } from "./model/remesh.ts";

/** Those that do not lock, in the order that they are tried when a model names none. */
const LOCKING_FREE = ["plane-stress", "q1p0", "q2q1", "p2p1"].map((name) => build({ name }));

/** The best first. A discontinuous pressure keeps the volume of each cell, so q2p1 leads. */
const CURES: readonly Formulation[] = ["plane-stress", "q2p1", "q2q1", "p2p1", "q1p0"].map((name) =>
  build({ name }),
);
/** For either purpose, where plastic flow could make the quadratic pairs unstable. */
const FOR_FLOW = ["plane-stress", "q1p0", "augmented-lagrangian"].map((name) => build({ name }));
/** Too stiff to serve as a reference, but all that linear simplices have. */
const MINI = build({ name: "mini" });

/** The best first. A surface has only the formulation of its structure. */
export function curesOf(model: CheckedModel): readonly Formulation[] {
  if (model.structure) return [build({ name: model.structure })];
  return flows(model) ? FOR_FLOW : CURES;
}

const RAISED: Partial<Record<CellType, CellType>> = {
  tri3: "tri6",
  quad4: "quad9",
  tet4: "tet10",
  hex8: "hex27",
  wedge6: "wedge18",
};

export function cellTypesOf({ mesh }: Pick<CheckedModel, "mesh">): CellType[] {
  const types = new Set<CellType>();
  for (const { type } of mesh.cells) types.add(type);
  return [...types];
}

/** Why a formulation cannot solve a model on cells of these types; nothing if it can. */
export function misfit(
  formulation: Formulation,
  model: CheckedModel,
  types = cellTypesOf(model),
): string | undefined {
  const { analysis, structure } = model;
  if (structure && formulation.forSurfaces && structureOf(formulation) !== structure)
    return `${structure === "shell" ? "does not resist" : "resists"} bending, and this model is of a ${structure}`;
  const mix = types.map((type) => referenceCell(type));
  return model.materials
    .flatMap(({ spec }) => mix.map((cell) => ({ cell, analysis, material: lawOf(spec) })))
    .map((setting) => misfitOf(formulation, setting, mix))
    .find(Boolean);
}

/** The linear cells of a model that a formulation takes only beside others, and does not cure. */
export function fillersOf(formulation: Formulation, model: CheckedModel): CellType[] {
  const types = cellTypesOf(model);
  if (referenceCell(types[0]).order > 1 || misfit(formulation, model, types)) return [];
  return types.filter((type) => misfit(formulation, model, [type]));
}

/** Why a formulation is likely to lock on a model's fillers; nothing if it is not. */
function crowding(formulation: Formulation, model: CheckedModel): string | undefined {
  const fillers = fillersOf(formulation, model);
  return fillers.length > 0 ? describeCrowding(model, fillers) : undefined;
}

function lockingFreeFor(model: CheckedModel): Formulation[] {
  return (model.structure || flows(model) ? curesOf(model) : LOCKING_FREE).filter(
    (formulation) => !misfitAtAnyOrder(formulation, model) && !crowding(formulation, model),
  );
}

/** Why a formulation cannot solve a model, on its own cells or on quadratic ones; nothing if it can. */
export function misfitAtAnyOrder(formulation: Formulation, model: CheckedModel): string | undefined {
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
  return [...curesOf(model), MINI].find((cure) => !misfit(cure, model) && !crowding(cure, model));
}

export function raiseOrder(model: CheckedModel): CheckedModel {
  return placing(["mesh"], MeshError, () => remesh(model, elevate));
}

/** The model as the formulation needs it: with quadratic cells, if it takes no others. */
export function adapt(model: CheckedModel, formulation: Formulation): CheckedModel {
  const warned = (own: CheckedModel, warning: string): CheckedModel => ({
    ...own,
    warnings: [...own.warnings, warning],
  });
  const crowd = crowding(formulation, model);
  if (crowd)
    return warned(
      model,
      `${crowd}, so ${formulation.name} may well lock. Use q2q1, which makes them quadratic.`,
    );
  if (!misfit(formulation, model)) return model;
  const cells = list(cellTypesOf(model));
  const reason = misfitAtAnyOrder(formulation, model);
  if (reason && formulation.forSurfaces)
    throw fault(["formulation"], `${formulation.name} ${reason}. ${surfaceCure(model)}.`);
  if (reason) {
    const cures = lockingFreeFor(model);
    const all = formulations.filter((other) => !misfitAtAnyOrder(other, model));
    const others = (cures.length > 0 ? cures : all).map(({ name }) => name);
    const cure =
      others.length > 0
        ? `Use ${list(others, "disjunction")}`
        : "No other formulation will do either: use tri6 cells";
    throw fault(
      ["formulation"],
      `${formulation.name} ${reason}. ${cure} for this ${model.analysis} model of ${cells} cells.`,
    );
  }
  const raised = raiseOrder(model);
  const warning = `${formulation.name} needs quadratic cells, so the mesh's order was raised from ${cells} to ${list(cellTypesOf(raised))}. Its edges stay straight.`;
  return warned(raised, warning);
}

function surfaceCure({ structure, analysis }: CheckedModel): string {
  if (structure) return "Change that, use membrane if bending does not matter, or mesh it as a solid";
  return analysis === "3d"
    ? "Mesh the sheet's middle surface, with triangles or quadrilaterals"
    : "Leave out analysis, and the 2D mesh is taken as one";
}

export function defaultFormulation(model: CheckedModel): Formulation {
  const [found] = lockingFreeFor(model);
  if (found) return found;
  if (model.structure) return curesOf(model)[0];
  // Only cubic and quartic triangles get this far.
  const cells = list(cellTypesOf(model));
  throw fault(
    ["mesh"],
    `no locking-free formulation takes ${cells} cells outside plane stress. Use tri6 cells, or solve with formulation: displacement, which compare cannot judge on them.`,
  );
}
