import type { PointQuantity } from "@isochor/kernel";
import { bounds, cellDimension, locate, type Mesh } from "@isochor/mesh";
import { findObstacle } from "./check-obstacles.ts";
import { checkPoint, checkVector } from "./check-values.ts";
import type { CheckedProbe, Context } from "./checked.ts";
import { fault, quote } from "./errors.ts";
import type { ProbeSpec, Selection } from "./model.ts";
import { pointQuantities } from "./schema.ts";
import { describeSpan } from "./selections.ts";

/** A probe may miss the body by this share of a cell, as a point on a curved, faceted boundary does. */
const PROBE_REACH = 0.15;

export function checkProbe(name: string, probe: ProbeSpec, context: Context): CheckedProbe {
  const { mesh, analysis, selections, warnings } = context;
  const given = probe as Partial<
    Record<PointQuantity | "about", readonly number[]> &
      Record<"reaction" | "moment", Selection> & { contactForce: string }
  >;
  const nodesOf = (key: "reaction" | "moment"): string =>
    selections.add(given[key] as Selection, "nodes", ["probes", name, key]);
  if (given.moment !== undefined) {
    if (analysis === "axisymmetric")
      throw fault(["probes", name], "an axisymmetric body has no moment. Remove this probe.");
    const about = checkPoint(given.about ?? [0, 0, 0], ["probes", name, "about"], context);
    return { name, quantity: "moment", set: nodesOf("moment"), about };
  }
  if (given.about) throw fault(["probes", name, "about"], "only a moment is about a point. Leave it out.");
  if (given.reaction !== undefined) return { name, quantity: "reaction", set: nodesOf("reaction") };
  if (given.contactForce !== undefined)
    return {
      name,
      quantity: "contactForce",
      obstacle: findObstacle(given.contactForce, ["probes", name, "contactForce"], context),
    };
  const quantity = pointQuantities.find((key) => given[key]) as PointQuantity;
  const path = ["probes", name, quantity];
  if (quantity === "thickness" && analysis !== "plane-stress" && !context.structure) {
    throw fault(
      path,
      `the thickness changes only in plane stress, membranes and shells, and the analysis is ${quote(analysis)}. Remove this probe.`,
    );
  }
  if (quantity === "contactPressure" && Object.keys(context.model.obstacles ?? {}).length === 0)
    throw fault(path, 'there is nothing to touch. Define it under "obstacles".');
  const point = checkVector(given[quantity] as readonly number[], path, mesh);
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

/** The shortest side of a cell's bounding box; on a surface, the middle one. */
function cellSize(mesh: Mesh, cell: number): number {
  const { dimension, coordinates } = mesh;
  const own = mesh.cells[cell].nodes.flatMap((node) => [
    ...coordinates.subarray(node * dimension, (node + 1) * dimension),
  ]);
  const { min, max } = bounds({ ...mesh, coordinates: Float64Array.from(own) });
  return max.map((high, axis) => high - min[axis]).sort((a, b) => b - a)[cellDimension(mesh) - 1];
}
