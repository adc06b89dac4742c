import { type Analysis, dimensionOf, type PointQuantity } from "@isochor/kernel";
import { MaterialError, type MaterialSpec, material } from "@isochor/materials";
import { bounds, locate, type Mesh } from "@isochor/mesh";
import { fault, formatPath, type Path, quote } from "./errors.ts";
import { loadMesh } from "./mesh.ts";
import type { ConstraintSpec, LoadSpec, Model, ProbeSpec } from "./model.ts";
import { pointQuantities } from "./schema.ts";
import { describeSpan, Selections } from "./selections.ts";

/** A model that makes sense on its mesh, as plain data. Each `set` names one of `mesh.sets`. */
export interface CheckedModel {
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  readonly thickness: number;
  readonly steps: number;
  readonly tolerance?: number;
  readonly smoothPressure?: boolean;
  readonly materials: readonly { readonly set: string; readonly spec: MaterialSpec }[];
  readonly constraints: readonly {
    readonly set: string;
    readonly direction: number;
    readonly displacement: number;
  }[];
  readonly loads: readonly CheckedLoad[];
  readonly probes: readonly CheckedProbe[];
  readonly warnings: readonly string[];
}

export type CheckedLoad =
  | { readonly set: string; readonly traction: readonly number[] }
  | { readonly set: string; readonly pressure: number }
  | { readonly set: string; readonly bodyForce: readonly number[] }
  /** Nodes, not a set: those that refinement adds must not add to the force. */
  | { readonly nodes: readonly number[]; readonly force: readonly number[] };

export type CheckedProbe = { readonly name: string } & (
  | { readonly quantity: PointQuantity; readonly point: readonly number[] }
  | { readonly quantity: "reaction"; readonly set: string }
);

/** A probe may miss the body by this share of a cell, as a point on a curved, faceted boundary does. */
const PROBE_REACH = 0.15;

export async function checkModel(model: Model, modelFile?: string): Promise<CheckedModel> {
  const { mesh, warnings } = await loadMesh(model.mesh, modelFile);
  const analysis = checkAnalysis(model, mesh);
  const selections = new Selections(mesh);
  const context = { mesh, analysis, selections, warnings };
  const checked = {
    materials: checkMaterials(model.materials, context),
    constraints: checkConstraints(model.constraints ?? [], context),
    loads: (model.loads ?? []).map((load, k) => checkLoad(load, ["loads", k], context)),
    probes: Object.entries(model.probes ?? {}).map(([name, probe]) => checkProbe(name, probe, context)),
  };
  if (checked.loads.length === 0 && checked.constraints.every(({ displacement }) => displacement === 0)) {
    warnings.push("The model has no load and no prescribed movement, so nothing deforms.");
  }
  const { thickness = 1, steps = 10, tolerance, smoothPressure } = model;
  return {
    mesh: selections.mesh,
    analysis,
    thickness,
    steps,
    tolerance,
    smoothPressure,
    ...checked,
    warnings,
  };
}

interface Context {
  readonly mesh: Mesh;
  readonly analysis: Analysis;
  readonly selections: Selections;
  readonly warnings: string[];
}

function checkAnalysis({ analysis: given, thickness }: Model, { dimension }: Mesh): Analysis {
  const analysis = given ?? "3d";
  if (dimensionOf(analysis) !== dimension) {
    const cure = dimension === 3 ? '"3d"' : '"plane-strain", "plane-stress" or "axisymmetric"';
    throw fault(
      ["analysis"],
      `${given ? `${quote(given)} does not fit` : "missing for"} a ${dimension}D mesh. Give ${cure}.`,
    );
  }
  if (thickness !== undefined && thickness !== 1 && !analysis.startsWith("plane")) {
    throw fault(
      ["thickness"],
      `${thickness} has no meaning in the analysis ${quote(analysis)}. Leave it out.`,
    );
  }
  return analysis;
}

function checkMaterials(
  materials: Model["materials"],
  { mesh, selections }: Context,
): CheckedModel["materials"] {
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

  let unclaimed = [...owner.keys()].filter((cell) => owner[cell] < 0);
  const checked = materials.map(({ on: _, ...spec }, k) => {
    checkConstants(spec, ["materials", k]);
    if (sets[k] !== undefined) return { set: sets[k], spec };
    if (unclaimed.length === 0)
      throw fault(["materials", k], 'no cells are left for this material. Say where it is with "on".');
    const set = selections.addCells(unclaimed, ["materials", k]);
    unclaimed = [];
    return { set, spec };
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

function checkConstraints(
  constraints: readonly ConstraintSpec[],
  { mesh, selections }: Context,
): CheckedModel["constraints"] {
  const held = new Map<number, { displacement: number; path: Path }>();
  return constraints.flatMap((constraint, k) => {
    const set = selections.add(constraint.on, "nodes", ["constraints", k, "on"]);
    return (["x", "y", "z"] as const).flatMap((axis, direction) => {
      const displacement = constraint[axis];
      const path = ["constraints", k, axis];
      if (displacement === undefined || (direction >= mesh.dimension && displacement === 0)) return [];
      if (direction >= mesh.dimension) throw fault(path, "a 2D mesh has no displacement in z. Leave it out.");
      for (const node of selections.get(set).nodes) {
        const earlier = held.get(3 * node + direction);
        if (earlier && earlier.displacement !== displacement) {
          const position = [...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension)];
          throw fault(
            path,
            `${displacement} contradicts ${formatPath(earlier.path)} = ${earlier.displacement} at the node ${quote(position)}. Make them agree, or keep their sets apart.`,
          );
        }
        held.set(3 * node + direction, { displacement, path });
      }
      return [{ set, direction, displacement }];
    });
  });
}

function checkLoad(load: LoadSpec, path: Path, { mesh, selections }: Context): CheckedLoad {
  const given = load as Partial<Record<"traction" | "force" | "bodyForce", number[]> & { pressure: number }>;
  const [traction, force, bodyForce] = (["traction", "force", "bodyForce"] as const).map(
    (key) => given[key] && checkVector(given[key], [...path, key], mesh),
  );
  const where = [...path, "on"];
  if (load.on === undefined) {
    if (bodyForce) return { set: selections.addCells([...mesh.cells.keys()], path), bodyForce };
    throw fault(where, "missing. Give a set's name, or ranges such as {x: 1}.");
  }
  if (bodyForce) return { set: selections.add(load.on, "cells", where), bodyForce };
  if (traction) return { set: selections.add(load.on, "facets", where), traction };
  if (force) return { nodes: selections.get(selections.add(load.on, "nodes", where)).nodes, force };
  return { set: selections.add(load.on, "surface", where), pressure: given.pressure as number };
}

function checkProbe(
  name: string,
  probe: ProbeSpec,
  { mesh, analysis, selections, warnings }: Context,
): CheckedProbe {
  const points = probe as Partial<Record<PointQuantity, readonly number[]>>;
  const quantity = pointQuantities.find((key) => points[key]);
  if (!quantity) {
    const { reaction } = probe as Extract<ProbeSpec, { reaction: unknown }>;
    return {
      name,
      quantity: "reaction",
      set: selections.add(reaction, "nodes", ["probes", name, "reaction"]),
    };
  }
  const path = ["probes", name, quantity];
  if (quantity === "thickness" && analysis !== "plane-stress") {
    throw fault(
      path,
      `the thickness changes only in plane stress, and the analysis is ${quote(analysis)}. Remove this probe.`,
    );
  }
  const point = checkVector(points[quantity] as readonly number[], path, mesh);
  const { cell, distance } = locate(mesh, point);
  const size = cellSize(mesh, cell);
  const miss = `${quote(point)} lies ${distance.toPrecision(3)} outside the body`;
  if (distance > PROBE_REACH * size) {
    throw fault(path, `${miss}. Give a point of the undeformed mesh; it spans ${describeSpan(mesh)}.`);
  }
  if (distance > 1e-3 * size)
    warnings.push(`The probe ${quote(name)} at ${miss}, and reads the nearest point of it.`);
  return { name, quantity, point };
}

/** A 2D model may spell out z, if it is zero. */
function checkVector(vector: readonly number[], path: Path, { dimension }: Mesh): readonly number[] {
  if (vector.length === dimension || (vector.length === 3 && vector[2] === 0))
    return vector.slice(0, dimension);
  throw fault(path, `${quote(vector)} does not fit a ${dimension}D mesh. Give ${dimension} numbers.`);
}

/** The shortest side of a cell's bounding box. */
function cellSize(mesh: Mesh, cell: number): number {
  const { dimension, coordinates } = mesh;
  const own = mesh.cells[cell].nodes.flatMap((node) => [
    ...coordinates.subarray(node * dimension, (node + 1) * dimension),
  ]);
  const { min, max } = bounds({ ...mesh, coordinates: Float64Array.from(own) });
  return Math.min(...max.map((high, axis) => high - min[axis]));
}
