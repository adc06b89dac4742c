import { areaVector, type Facet, type Mesh } from "@isochor/mesh";
import { dot } from "@isochor/tensor";
import { unit } from "./bases.ts";
import { checkAxis, checkOneEach, checkVector, findAmplitude } from "./check-values.ts";
import type { CheckedLoad, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import type { LoadSpec, Selection } from "./model.ts";
import { surfaceWithin } from "./selections.ts";

export function checkLoad(load: LoadSpec, path: Path, context: Context): CheckedLoad {
  const { on, amplitude, ...given } = load;
  const [[kind, value]] = Object.entries(given).filter(([, value]) => value !== undefined);
  const place = typeof on === "object" ? [on.x, on.y, on.z] : on;
  return {
    key: JSON.stringify([kind, place]),
    amplitude: findAmplitude(amplitude, path, context),
    ...placeLoad({ on, [kind]: value } as LoadSpec, path, context),
  };
}

/** A load of any kind, less what `checkLoad` adds. */
type Placed<Load = CheckedLoad> = Load extends unknown ? Omit<Load, "key"> : never;

function placeLoad(load: LoadSpec, path: Path, context: Context): Placed {
  const { mesh, analysis, structure, selections } = context;
  const where = [...path, "on"];
  const cellsOf = (on?: Selection): string =>
    on === undefined
      ? selections.keep({ cells: [...mesh.cells.keys()] }, path)
      : selections.add(on, "cells", where);
  if ("bodyForce" in load)
    return { set: cellsOf(load.on), bodyForce: checkVector(load.bodyForce, [...path, "bodyForce"], mesh) };
  if ("centrifugal" in load) {
    const { density, speed } = load.centrifugal;
    const spin = checkAxis(load.centrifugal, [...path, "centrifugal"], context);
    if (analysis === "axisymmetric" && (Math.abs(spin.axis[1]) < 1 || spin.through[0] !== 0))
      throw fault(
        [...path, "centrifugal"],
        "an axisymmetric body can spin only about its own axis. Leave out axis and through.",
      );
    return { set: cellsOf(load.on), centrifugal: density * speed ** 2, ...spin };
  }
  if (structure && "pressure" in load)
    return { set: selections.addFaces(load.on, "cells", path), pressure: load.pressure };
  if (structure && "traction" in load) {
    const traction = checkVector(load.traction, [...path, "traction"], mesh);
    return { set: selections.addFaces(load.on, "facets", path), traction };
  }
  if (load.on === undefined) throw fault(where, "missing. Give a set's name, or ranges such as {x: 1}.");
  if ("traction" in load) {
    const traction = checkVector(load.traction, [...path, "traction"], mesh);
    return { set: selections.add(load.on, "facets", where), traction };
  }
  if ("moment" in load) {
    if (structure !== "shell")
      throw fault(
        [...path, "moment"],
        "only a shell takes a moment. Use formulation: shell, or opposite tractions.",
      );
    const moment = checkVector(load.moment, [...path, "moment"], mesh);
    const { facets } = selections.get(selections.add(load.on, "facets", where));
    checkBending(moment, facets, [...path, "moment"], mesh);
    return { set: selections.keep({ facets }, where), moment };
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

/** A shell has no stiffness about its normal, so such a moment would be lost. */
function checkBending(moment: readonly number[], facets: readonly Facet[], path: Path, mesh: Mesh): void {
  const drills = ({ cell }: Facet): boolean =>
    Math.abs(dot(unit(moment), unit(areaVector(mesh, cell, [0, 0])))) > 0.1;
  if (facets.every(drills))
    throw fault(
      path,
      `${quote(moment)} is partly about the shell's normal, and that part would be lost. Give it an axis in the surface.`,
    );
}
