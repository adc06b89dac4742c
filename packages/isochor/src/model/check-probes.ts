import type { PointQuantity } from "@isochor/kernel";
import { bounds, locate, type Mesh } from "@isochor/mesh";
import type { CheckedProbe, Context } from "./checked.ts";
import { fault, type Path, quote } from "./errors.ts";
import type { ProbeSpec } from "./model.ts";
import { pointQuantities } from "./schema.ts";
import { describeSpan } from "./selections.ts";

/** A probe may miss the body by this share of a cell, as a point on a curved, faceted boundary does. */
const PROBE_REACH = 0.15;

export function checkProbe(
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
export function checkVector(vector: readonly number[], path: Path, { dimension }: Mesh): readonly number[] {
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
