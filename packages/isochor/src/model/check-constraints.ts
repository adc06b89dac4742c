import { cross, dot } from "@isochor/tensor";
import { unit } from "./bases.ts";
import { checkAgreement } from "./check-agreement.ts";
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
  const checked = constraints.map((given, k) => {
    const constraint = spellOut(given);
    checkBasisIsUsed(constraint, [...base, k]);
    const set = selections.add(constraint.on, "nodes", [...base, k, "on"]);
    const { nodes } = selections.get(set);
    const amplitude = findAmplitude(constraint.amplitude, [...base, k], context);
    const scaled = amplitude ? ` times ${quote(constraint.amplitude)}` : "";
    const moves = constraintKeys.flatMap((key): CheckedConstraint[] => {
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
    const all = [
      ...moves,
      ...slopesOf(constraint, moves, set),
      ...mirrorOf(constraint, set, [...base, k], context),
    ];
    return all.filter(({ director }) => !director || context.structure === "shell");
  });
  checkAgreement(checked, base, context);
  return checked.flat().sort((a, b) => Number(b.displacement === "free") - Number(a.displacement === "free"));
}

/** A clamp holds at zero what it does not name, and a plane of symmetry the displacement across it. */
function spellOut(constraint: ConstraintSpec): ConstraintSpec {
  const { clamped, symmetry, rotation, radial, hoop, axial } = constraint;
  const isCylindrical = (radial ?? hoop ?? axial) !== undefined;
  const whole =
    rotation !== undefined ? ["axial"] : isCylindrical ? ["radial", "hoop", "axial"] : ["x", "y", "z"];
  const zeros = [...(clamped ? whole : []), ...(typeof symmetry === "string" ? [symmetry] : [])];
  const given = Object.entries(constraint).filter(([, value]) => value !== undefined);
  return Object.fromEntries([...zeros.map((key) => [key, 0]), ...given]);
}

/** A basis or an axis that no key refers to would be ignored. */
function checkBasisIsUsed(constraint: ConstraintSpec, path: Path): void {
  const { x, y, z, radial, hoop, axial, rotation } = constraint;
  if (constraint.basis && (x ?? y ?? z) === undefined)
    throw fault([...path, "basis"], "it turns only x, y and z. Give one of them, or leave it out.");
  for (const key of ["axis", "through"] as const) {
    if (constraint[key] && (radial ?? hoop ?? axial ?? rotation) === undefined)
      throw fault(
        [...path, key],
        "it is for radial, hoop, axial and rotation. Give one of them, or turn x, y and z with basis.",
      );
  }
}

/** What a clamp holds of a shell's directors. They turn with a rotation, and stay where the nodes do. */
function slopesOf(
  { clamped }: ConstraintSpec,
  moves: readonly CheckedConstraint[],
  set: string,
): CheckedConstraint[] {
  if (clamped === undefined) return [];
  const stays = moves.some(({ displacement }) => displacement === "stay");
  const still = { set, director: "clamped", displacement: !clamped ? "free" : stays ? "stay" : 0 } as const;
  for (const move of moves) {
    const { direction } = move;
    if (typeof direction === "object" && "component" in direction && direction.component === "rotation")
      return [
        { ...still, direction: { along: direction.axis } },
        { ...move, ...(!clamped && still), director: "clamped" },
      ];
  }
  return [0, 1, 2].map((direction) => ({ ...still, direction }));
}

/** What a plane of symmetry holds that no other key names. */
function mirrorOf(
  constraint: ConstraintSpec,
  set: string,
  path: Path,
  context: Context,
): CheckedConstraint[] {
  const { symmetry } = constraint;
  if (symmetry === undefined) return [];
  const isNamed = typeof symmetry === "string";
  const direction = isNamed
    ? bearingOf(constraint, symmetry, path, context)
    : { along: checkDirection(symmetry, [...path, "symmetry"], context) };
  if (direction === undefined) return [];
  const across = { set, direction, displacement: 0 };
  return [...(isNamed ? [] : [across]), { ...across, director: "mirrored" }];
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
