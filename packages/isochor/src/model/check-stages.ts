import { suggest } from "@isochor/formula";
import { checkVector } from "./check-probes.ts";
import type { CheckedConstraint, CheckedLoad, CheckedStage, Context } from "./checked.ts";
import { fault, formatPath, type Path, quote } from "./errors.ts";
import type { AmplitudeSpec, ConstraintSpec, LoadSpec, Model, StageSpec } from "./model.ts";
import { MOST_STEPS } from "./schema.ts";
import { surfaceWithin } from "./selections.ts";
import { stopsOf } from "./timetable.ts";

type Amplitudes = NonNullable<Model["amplitudes"]>;

/** The model's own constraints and loads begin with its first stage, whose own take their place where they meet. */
export function checkStages(model: Model, context: Context): CheckedStage[] {
  const { amplitudes = {}, stages = [{}], steps: common = 10 } = model;
  const changesOf = ({ constraints = [], loads = [] }: StageSpec, path: Path): Changes => ({
    constraints: checkConstraints(constraints, [...path, "constraints"], amplitudes, context),
    loads: loads.map((load, k) => checkLoad(load, [...path, "loads", k], amplitudes, context)),
  });
  const base = changesOf(model, []);
  let end = 0;
  const checked = stages.map((stage, k): CheckedStage => {
    const { name = `${k + 1}`, duration = 1, steps = common } = stage;
    const own = changesOf(stage, ["stages", k]);
    const start = end;
    end += duration;
    return { name, start, duration, steps, ...(k === 0 ? overlay(base, own) : own) };
  });
  let count = 0;
  for (const stops of stopsOf(checked)) {
    count += stops.length;
    if (count > MOST_STEPS)
      throw fault(
        ["stages"],
        `the stages and amplitudes make over ${MOST_STEPS} steps, the limit. Give fewer.`,
      );
  }
  return checked;
}

type Changes = Pick<CheckedStage, "constraints" | "loads">;

function overlay(base: Changes, own: Changes): Changes {
  const replaced = new Set(own.loads.map(({ key }) => key));
  return {
    constraints: [...base.constraints, ...own.constraints],
    loads: [...base.loads.filter(({ key }) => !replaced.has(key)), ...own.loads],
  };
}

function findAmplitude(
  name: string | undefined,
  path: Path,
  amplitudes: Amplitudes,
): AmplitudeSpec | undefined {
  if (name === undefined) return undefined;
  if (Object.hasOwn(amplitudes, name)) return amplitudes[name];
  const names = Object.keys(amplitudes);
  const cure = names.length > 0 ? suggest(name, names) : 'Define it under "amplitudes".';
  throw fault([...path, "amplitude"], `there is no amplitude ${quote(name)}. ${cure}`);
}

function checkConstraints(
  constraints: readonly ConstraintSpec[],
  base: Path,
  amplitudes: Amplitudes,
  { mesh, selections }: Context,
): CheckedConstraint[] {
  const held = new Map<number, { value: string; path: Path }>();
  return constraints
    .flatMap((constraint, k) => {
      const set = selections.add(constraint.on, "nodes", [...base, k, "on"]);
      const { nodes } = selections.get(set);
      const amplitude = findAmplitude(constraint.amplitude, [...base, k], amplitudes);
      const scaled = amplitude ? ` times ${quote(constraint.amplitude)}` : "";
      return (["x", "y", "z"] as const).flatMap((axis, direction) => {
        const displacement = constraint[axis];
        const path = [...base, k, axis];
        if (displacement === undefined || (direction >= mesh.dimension && displacement === 0)) return [];
        if (direction >= mesh.dimension)
          throw fault(path, "a 2D mesh has no displacement in z. Leave it out.");
        if (typeof displacement === "object") checkOneEach(displacement, nodes, path);
        // What is set free here may be held again in part.
        for (const [place, node] of displacement === "free" ? [] : nodes.entries()) {
          const own = typeof displacement === "object" ? displacement[place] : displacement;
          const value = `${own}${own === 0 || own === "stay" ? "" : scaled}`;
          const earlier = held.get(3 * node + direction);
          if (earlier && earlier.value !== value) {
            const position = [
              ...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension),
            ];
            throw fault(
              path,
              `${value} contradicts ${formatPath(earlier.path)} = ${earlier.value} at the node ${quote(position)}. Make them agree, or keep their sets apart.`,
            );
          }
          held.set(3 * node + direction, { value, path });
        }
        return [{ set, direction, displacement, amplitude }];
      });
    })
    .sort((a, b) => Number(b.displacement === "free") - Number(a.displacement === "free"));
}

function checkOneEach(values: readonly unknown[], nodes: readonly number[], path: Path): void {
  if (values.length === nodes.length) return;
  throw fault(
    path,
    `${values.length} values do not fit ${nodes.length} nodes. Give one for all, or one for each.`,
  );
}

function checkLoad(load: LoadSpec, path: Path, amplitudes: Amplitudes, context: Context): CheckedLoad {
  const { on, amplitude, ...given } = load;
  const [[kind, value]] = Object.entries(given).filter(([, value]) => value !== undefined);
  const place = typeof on === "object" ? [on.x, on.y, on.z] : on;
  return {
    key: JSON.stringify([kind, place]),
    amplitude: findAmplitude(amplitude, path, amplitudes),
    ...placeLoad({ on, [kind]: value } as LoadSpec, path, context),
  };
}

/** A load of any kind, less what `checkLoad` adds. */
type Placed<Load = CheckedLoad> = Load extends unknown ? Omit<Load, "key"> : never;

function placeLoad(load: LoadSpec, path: Path, { mesh, analysis, selections }: Context): Placed {
  const where = [...path, "on"];
  if ("bodyForce" in load) {
    const bodyForce = checkVector(load.bodyForce, [...path, "bodyForce"], mesh);
    if (load.on === undefined)
      return { set: selections.keep({ cells: [...mesh.cells.keys()] }, path), bodyForce };
    return { set: selections.add(load.on, "cells", where), bodyForce };
  }
  if (load.on === undefined) throw fault(where, "missing. Give a set's name, or ranges such as {x: 1}.");
  if ("traction" in load) {
    const traction = checkVector(load.traction, [...path, "traction"], mesh);
    return { set: selections.add(load.on, "facets", where), traction };
  }
  if ("force" in load) {
    const { nodes } = selections.get(selections.add(load.on, "nodes", where));
    const isList = typeof load.force[0] === "object";
    const forces = (isList ? load.force : nodes.map(() => load.force)) as readonly (readonly number[])[];
    checkOneEach(forces, nodes, [...path, "force"]);
    return {
      set: selections.keep({ facets: surfaceWithin(mesh, nodes) }, where),
      nodes,
      forces: forces.map((force) => checkVector(force, [...path, "force"], mesh)),
    };
  }
  if ("linePressure" in load && !analysis.startsWith("plane")) {
    throw fault([...path, "linePressure"], `it is for plane analyses, not ${quote(analysis)}. Use pressure.`);
  }
  const { on, ...pressure } = load;
  return { set: selections.add(on, "surface", where), ...pressure } as Placed;
}
