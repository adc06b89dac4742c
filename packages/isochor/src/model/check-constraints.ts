import { cross, dot } from "@isochor/tensor";
import { unit } from "./bases.ts";
import { checkAxis, checkDirection, checkOneEach, findAmplitude } from "./check-values.ts";
import type { Bearing, CheckedConstraint, Context } from "./checked.ts";
import { fault, formatPath, type Path, quote } from "./errors.ts";
import type { ConstraintSpec } from "./model.ts";
import { constraintKeys } from "./schema.ts";

/** Those that set free come first, so that a part of what they free may be held again. */
export function checkConstraints(
  constraints: readonly ConstraintSpec[],
  base: Path,
  context: Context,
): CheckedConstraint[] {
  const { mesh, selections } = context;
  const held = new Map<string, { value: string; path: Path }>();
  const checked = constraints.flatMap((constraint, k) => {
    const set = selections.add(constraint.on, "nodes", [...base, k, "on"]);
    const { nodes } = selections.get(set);
    const amplitude = findAmplitude(constraint.amplitude, [...base, k], context);
    const scaled = amplitude ? ` times ${quote(constraint.amplitude)}` : "";
    return constraintKeys.flatMap((key) => {
      const displacement = constraint[key];
      const path = [...base, k, key];
      const direction =
        displacement === undefined ? undefined : bearingOf(constraint, key, [...base, k], context);
      if (displacement === undefined || (direction === undefined && displacement === 0)) return [];
      if (direction === undefined) throw fault(path, "a 2D mesh has no displacement in z. Leave it out.");
      if (typeof displacement === "object") checkOneEach(displacement, nodes, path);
      const bearing = JSON.stringify(direction);
      for (const [place, node] of displacement === "free" ? [] : nodes.entries()) {
        const own = typeof displacement === "object" ? displacement[place] : displacement;
        const value = `${own}${own === 0 || own === "stay" ? "" : scaled}`;
        const earlier = held.get(`${node} ${bearing}`);
        if (earlier && earlier.value !== value) {
          const position = [...mesh.coordinates.subarray(node * mesh.dimension, (node + 1) * mesh.dimension)];
          throw fault(
            path,
            `${value} contradicts ${formatPath(earlier.path)} = ${earlier.value} at the node ${quote(position)}. Make them agree, or keep their sets apart.`,
          );
        }
        held.set(`${node} ${bearing}`, { value, path });
      }
      return [{ set, direction, displacement, amplitude }];
    });
  });
  return checked.sort((a, b) => Number(b.displacement === "free") - Number(a.displacement === "free"));
}

/** Nothing for a direction that leaves the plane of a 2D mesh. */
function bearingOf(
  constraint: ConstraintSpec,
  key: (typeof constraintKeys)[number],
  path: Path,
  context: Context,
): Bearing | undefined {
  const { dimension } = context.mesh;
  if (key === "x" || key === "y" || key === "z") {
    const index = "xyz".indexOf(key);
    if (index >= dimension) return undefined;
    return constraint.basis
      ? { along: checkBasis(constraint.basis, [...path, "basis"], context)[index] }
      : index;
  }
  if (context.analysis === "axisymmetric")
    throw fault([...path, key], "in axisymmetry x is radial and y axial, and nothing turns. Use x and y.");
  const { axis, through } = checkAxis(constraint, path, context);
  if (dimension === 2 && Math.abs(axis[2]) < 1)
    throw fault([...path, "axis"], `${quote(constraint.axis)} is not square to a 2D mesh. Leave it out.`);
  if (key !== "axial") return { axis, through, component: key };
  return dimension === 3 ? { along: axis } : undefined;
}

/** The second axis is made square to the first, and the third is their cross product. */
function checkBasis(
  [first, second]: NonNullable<ConstraintSpec["basis"]>,
  path: Path,
  context: Context,
): number[][] {
  const x = checkDirection(first, [...path, 0], context);
  if (!second && context.mesh.dimension === 3)
    throw fault(path, "a 3D basis needs its x and its y. Give both.");
  const toward = second ? checkDirection(second, [...path, 1], context) : [-x[1], x[0], 0];
  const y = toward.map((value, i) => value - dot(toward, x) * x[i]);
  if (Math.hypot(...y) < 1e-6) throw fault(path, "its two axes are parallel. Give a y that is square to x.");
  return [x, unit(y), [...cross(x, unit(y))]];
}
